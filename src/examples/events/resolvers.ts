import { access } from '../../index.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { Event } from './models.ts';
import { slugFor } from './slug.ts';

export const resolvers: Resolvers = {
  Query: {
    events: (_, page, { view }) => view(Event).page(page),
    myEventRoles: (_, page, ctx) => access(ctx).roles(Event, page),
  },
  Mutation: {
    createEvent: (_, { input }, { view }) =>
      view(Event).create({ ...input, slug: slugFor(input.name, input.slug) }),
    updateEvent: (_, { id, input }, { view }) => view(Event).update(id, input),
    updateRegistration: (_, { id, open, notes }, { view }) =>
      view(Event).update(id, { registrationOpen: open, registrationNotes: notes }),
    updateSubmissions: (_, { id, open }, { view }) =>
      view(Event).update(id, { submissionsOpen: open }),
    deleteEvent: async (_, { id }, { view }) => (await view(Event).delete(id)).id,
    assignEventRole: (_, { eventId, userId, role }, ctx) =>
      access(ctx).assignRole({ userId }, role, Event, eventId),
    removeEventRole: (_, { eventId, userId, role }, ctx) =>
      access(ctx).removeRole({ userId }, role, Event, eventId),
  },
  Event: {
    myRoles: (event, _, ctx) => access(ctx).rolesOn(Event, event),
    myPermissions: (event, _, ctx) => access(ctx).permissionsOn(Event, event),
  },
  EventRole: {
    event: ({ objectId }, _, { view }) => view(Event).find(objectId),
  },
};
