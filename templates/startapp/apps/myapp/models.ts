import { field, model, User } from 'gatewright';

export const MyThing = model('myapp.mything', {
  fields: {
    title: field.text({ min: 1, max: 200 }),
    owner: field.ref(() => User, { nullable: true, onDelete: 'set null' }),
  },
});
