import type { ApolloServerOptionsWithGateway } from '@apollo/server';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import type { DocumentNode, ExecutionArgs, ExecutionResult, GraphQLSchema } from 'graphql';
import type { Context } from '../gate/context.ts';

export type Executor = (args: ExecutionArgs) => Promise<ExecutionResult> | ExecutionResult;

type Options = Pick<
  ApolloServerOptionsWithGateway<Context>,
  'gateway' | 'documentStore' | 'persistedQueries'
>;

/** In characters of source. A parsed document takes some sixty times as much memory. */
const DOCUMENTS_KEPT = 300_000;
const PERSISTED_QUERIES_KEPT = 2_000_000;
/** Counted on top for each entry, so that many tiny ones cannot add up either. */
const ENTRY = 200;

/**
 * Apollo Server takes another executor by way of its gateway interface. Unlike a plugin's
 * `responseForOperation`, that leaves errors, their formatting and every plugin hook with Apollo.
 */
export function executingWith(execute: Executor, schema: GraphQLSchema): Options {
  return {
    gateway: {
      onSchemaLoadOrUpdate(announce) {
        announce({ apiSchema: schema, coreSupergraphSdl: '' });
        return () => {};
      },
      load: async () => ({
        executor: async ({ document, request, context }) =>
          execute({
            schema,
            document,
            contextValue: context,
            variableValues: request.variables,
            operationName: request.operationName,
            // Each such error prints the whole variable, which may be as large as the body.
            options: { maxCoercionErrors: 3 },
          }),
      }),
      stop: async () => {},
    },
    documentStore: new InMemoryLRUCache<DocumentNode>({
      maxSize: DOCUMENTS_KEPT,
      sizeCalculation: (document) => ENTRY + (document.loc?.end ?? 0),
    }),
    persistedQueries: {
      cache: new InMemoryLRUCache<string>({
        maxSize: PERSISTED_QUERIES_KEPT,
        sizeCalculation: (text) => ENTRY + text.length,
      }),
    },
  };
}
