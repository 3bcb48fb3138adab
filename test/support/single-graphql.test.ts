import { createRequire } from 'node:module';
import { ApolloServer } from '@apollo/server';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { GraphQLError, GraphQLSchema } from 'graphql';
import { expect, it } from 'vitest';

it('gives the tests, graphql-tools and Apollo one copy of graphql', async () => {
  expect(GraphQLSchema).toBe(createRequire(import.meta.url)('graphql').GraphQLSchema);
  const schema = makeExecutableSchema({ typeDefs: 'type Query { ok: Boolean }' });
  expect(schema).toBeInstanceOf(GraphQLSchema);

  let seen;
  const apollo = new ApolloServer({
    schema,
    formatError: (shown, error) => ((seen = error), shown),
  });
  await apollo.executeOperation({ query: '{ missing }' });
  await apollo.stop();
  expect(seen).toBeInstanceOf(GraphQLError);
});
