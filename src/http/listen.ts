import { randomUUID } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import type { ApolloServerPlugin } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyRequest,
  LogController,
} from 'fastify';
import { type Context, contextOf } from '../gate/context.ts';
import { Operation } from '../gate/operation.ts';
import type { Runtime } from '../gate/runtime.ts';
import { StartupError } from '../rules/startup-error.ts';
import { createApollo } from './apollo.ts';
import { addConsoleRoutes } from './console.ts';
import { credentialsOf, transportOf } from './credentials.ts';
import { addHealthRoutes } from './health.ts';
import type { Settings } from './settings.ts';

export interface HttpConfig {
  /** Apollo Server plugins. They see every request and every error. */
  readonly plugins?: readonly ApolloServerPlugin<Context>[];
}

export interface Listening {
  /** With no path, such as `http://127.0.0.1:4000`. */
  readonly origin: string;
  close(): Promise<void>;
}

export async function listen(
  runtime: Runtime,
  config: HttpConfig,
  settings: Settings,
  log: FastifyBaseLogger,
): Promise<Listening> {
  const apollo = createApollo(runtime, log, config.plugins ?? []);
  await apollo.start();
  const http = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: settings.trustProxy,
    genReqId: () => randomUUID(),
  });
  addHealthRoutes(http, runtime.database);
  addConsoleRoutes(http, runtime);

  const secure = settings.publicUrl?.startsWith('https:') === true;
  const operations = new WeakMap<FastifyRequest, Operation>();
  const handle = fastifyApolloHandler(apollo, {
    async context(request, reply) {
      const operation = new Operation(runtime, {
        credentials: credentialsOf(request),
        requestId: request.id,
        log: request.log,
        transport: transportOf(request, reply, secure),
      });
      operations.set(request, operation);
      return contextOf(operation);
    },
  });
  http.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    async handler(request, reply) {
      void reply.header('cache-control', 'no-store').header('x-request-id', request.id);
      try {
        return await handle.call(this, request, reply);
      } finally {
        // A plugin that throws makes Apollo skip the rest, and the connection must still go back.
        await operations.get(request)?.finish();
      }
    },
  });

  const close = async (): Promise<void> => {
    await http.close();
    await apollo.stop();
  };
  try {
    return { origin: await bind(http, settings), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function bind(http: FastifyInstance, { host, port }: Settings): Promise<string> {
  try {
    await http.listen({ host, port, listenTextResolver: (address) => `Listening at ${address}` });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      throw new StartupError(`Port ${port} on ${host} is in use. Stop what uses it, or set PORT.`);
    if (syscall)
      throw new StartupError(
        `Cannot listen on ${host}, port ${port} (${code}). Check HOST and PORT.`,
      );
    throw error;
  }
  const shown = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return `http://${shown.includes(':') ? `[${shown}]` : shown}:${(http.server.address() as AddressInfo).port}`;
}
