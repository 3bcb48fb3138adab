import type { Resolvers } from 'gatewright';
import { MyThing } from './models.ts';

export const resolvers: Resolvers = {
  Query: {
    myThings: (_, page, { view }) => view(MyThing).page(page),
  },
  Mutation: {
    createMyThing: (_, { title }, { view, actor }) =>
      view(MyThing).create({ title, owner: actor.id }),
    updateMyThing: (_, { id, title }, { view }) => view(MyThing).update(id, { title }),
  },
};
