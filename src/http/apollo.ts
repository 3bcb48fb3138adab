import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloServerPluginLandingPageLocalDefault } from '@apollo/server/plugin/landingPage/default';
import type { FastifyBaseLogger } from 'fastify';
import { type Context, placeOf } from '../gate/context.ts';
import { enforce } from '../gate/enforce.ts';
import type { Runtime } from '../gate/runtime.ts';
import { formatError, INTERNAL, meantForCaller } from './errors.ts';
import { execute } from './execute.ts';
import { executingWith } from './execute-in-apollo.ts';

export function createApollo(
  runtime: Runtime,
  logger: FastifyBaseLogger,
  plugins: readonly ApolloServerPlugin<Context>[],
): ApolloServer<Context> {
  const { production } = runtime;
  return new ApolloServer<Context>({
    ...executingWith(execute, enforce(runtime.guards)),
    logger,
    nodeEnv: production ? 'production' : 'development',
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: (formatted, error) => formatError(formatted, error, runtime.translateError),
    plugins: [
      operationPlugin(runtime),
      production
        ? ApolloServerPluginLandingPageDisabled()
        : ApolloServerPluginLandingPageLocalDefault({ footer: false }),
      // It would wrap every field, and no answer here may be cached.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ...plugins,
    ],
  });
}

function operationPlugin({ translateError }: Runtime): ApolloServerPlugin<Context> {
  return {
    async requestDidStart({ contextValue }) {
      const { operation } = placeOf(contextValue);
      return {
        async didResolveOperation({ request }) {
          operation.sentVariables = request.variables ?? {};
        },
        async didEncounterErrors({ errors }) {
          for (const error of errors.filter((each) => !meantForCaller(each, translateError))) {
            operation.log.error(
              { err: error.originalError ?? error, path: error.path },
              'A request failed.',
            );
          }
        },
        async willSendResponse({ response: { body } }) {
          await operation.finish();
          for (const { extensions } of (body.kind === 'single' && body.singleResult.errors) || []) {
            if (extensions?.code === INTERNAL)
              Object.assign(extensions, { requestId: operation.requestId });
          }
        },
      };
    },
  };
}
