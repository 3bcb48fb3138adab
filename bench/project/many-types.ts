import { type App, defineApp, field, model, policy, User } from '../../src/index.ts';
import type { Context, Row } from '../../src/index.ts';

/** Each type has a table, a read rule, a guarded field, two queries, a mutation and a `@can`. */
export function manyTypes(count: number): App {
  const things = Array.from({ length: count }, (_, n) => thing(n));
  return defineApp({
    label: 'many',
    models: things.map(({ Thing }) => Thing),
    schema: things.map(({ sdl }) => sdl).join('\n'),
    policies: Object.fromEntries(things.map(({ visible }, n) => [`visible${n}`, visible])),
    resolvers: things.map(({ resolvers }) => resolvers),
  });
}

function thing(n: number) {
  const Thing = model(`many.thing${n}`, {
    fields: {
      title: field.text({ max: 200 }),
      notes: field.text({ nullable: true }),
      status: field.enum(['DRAFT', 'PUBLISHED']),
      owner: field.ref(() => User, { nullable: true, onDelete: 'set null' }),
    },
  });
  const visible = policy(Thing).require('hidden', 'This is not published.', ({ actor }) => ({
    $or: [{ status: 'PUBLISHED' }, { owner: actor.id }],
  }));
  const sdl = `
    extend type Query {
      things${n}: [Thing${n}!] @signedIn
      thing${n}(id: ID! @resource): Thing${n} @signedIn
    }
    extend type Mutation {
      rename${n}(id: ID! @resource, title: String!): Thing${n} @hasPerm(perm: "many.change_thing${n}")
    }
    type Thing${n} @model(name: "many.thing${n}")
      @hasPerm(perm: "many.view_thing${n}") @policy(name: "many.visible${n}") {
      id: ID!
      title: String!
      owner: User
      notes: String @hasPerm(perm: "many.change_thing${n}")
      canRename: Decision! @can(mutation: "rename${n}")
    }`;
  const resolvers = {
    Query: { [`things${n}`]: (_: unknown, __: unknown, { view }: Context) => view(Thing).all() },
    Mutation: {
      [`rename${n}`]: (_: unknown, { id, title }: Row<typeof Thing>, { view }: Context) =>
        view(Thing).update(id, { title }),
    },
  };
  return { Thing, visible, sdl, resolvers };
}
