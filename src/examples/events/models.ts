import { field, model, type Row } from '../../index.ts';

export const Event = model('events.event', {
  fields: {
    name: field.text({ min: 1, max: 200 }),
    slug: field.text({ min: 1, max: 80 }),
    description: field.text({ default: '' }),
    startsAt: field.dateTime({ nullable: true }),
    registrationOpen: field.boolean({ default: false }),
    registrationNotes: field.text({ default: '' }),
    submissionsOpen: field.boolean({ default: false }),
  },
  permissions: {
    change_registration: 'Can change registration',
    change_submission: 'Can change submission',
    view_registration_admin: 'Can view registration admin',
    add_users: 'Can add users',
  },
  grants: {
    roles: {
      Admin: {
        creator: true,
        permissions: [
          'change_event',
          'change_registration',
          'change_submission',
          'view_registration_admin',
          'add_users',
        ],
      },
      Delegate: { permissions: [] },
    },
    rolesAssignedWith: 'add_users',
  },
  invariants: {
    event_slug_taken: {
      unique: ['slug'],
      message: 'An event has this slug already. Choose another.',
    },
  },
});

export type EventRow = Row<typeof Event>;
