import { defineApp } from '../../src/index.ts';

/** Fields that nest, wait and fail on demand. */
export function probeApp() {
  const held: (() => void)[] = [];
  const sql = (ctx, text) => ctx.em.execute(text).then(() => true);
  const app = defineApp({
    label: 'probe',
    schema: /* GraphQL */ `
      extend type Query {
        tree: Tree @public
        sql(text: String!): Boolean @public
        broken: Boolean @public
        held: Boolean @public
      }
      extend type Mutation {
        sql(texts: [String!]!): Tree @signedIn
      }
      type Tree {
        name: String
        parent: Tree
        siblings: [Tree!]
        children(first: Int = 20): TreePage
        sql(text: String!): Boolean
      }
      type TreePage {
        nodes: [Tree!]
        totalCount: Int
      }
    `,
    resolvers: {
      Query: {
        tree: () => ({ name: 'root' }),
        sql: (_, { text }, ctx) => sql(ctx, text),
        broken() {
          throw new Error('the secret cause');
        },
        held: () => new Promise((resolve) => held.push(() => resolve(true))),
      },
      Mutation: {
        async sql(_, { texts }, ctx) {
          for (const text of texts) await sql(ctx, text);
          return {};
        },
      },
      Tree: { sql: (_, { text }, ctx) => sql(ctx, text) },
    },
  });
  return { app, held, release: () => held.splice(0).forEach((resolve) => resolve()) };
}
