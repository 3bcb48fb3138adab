import { randomUUID } from 'node:crypto';
import { maxHeaderSize } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { ApolloServerPlugin } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import type { ExecutionResult, FormattedExecutionResult } from 'graphql';
import { execute as ownExecute } from '../executor/execute.ts';
import { routesOf } from '../gate/compile/ways-in/ways-in.ts';
import { type Context, contextOf } from '../gate/request/context.ts';
import { inTurn } from '../gate/request/in-turn.ts';
import { onReplicas } from '../gate/request/on-replicas.ts';
import { Operation } from '../gate/request/operation.ts';
import type { Runtime } from '../gate/request/runtime.ts';
import type { Hub } from '../live/hub.ts';
import { StartupError } from '../support/startup-error.ts';
import { createApollo } from './apollo.ts';
import { restrictCaching } from './caching.ts';
import { addConsoleRoutes } from './console/routes.ts';
import { type Authenticate, callerReader } from './credentials.ts';
import { allowOrigins } from './cross-origin.ts';
import { Drain } from './drain.ts';
import type { Executor } from './execute-in-apollo.ts';
import { addHealthRoutes } from './monitoring/health.ts';
import { Budgets } from './limits/rate.ts';
import { checkRequest } from './limits/request.ts';
import { addMetricsRoute, type Metrics } from './monitoring/metrics.ts';
import { addReplicaMetrics } from './monitoring/replica-metrics.ts';
import { Reporter } from './outcome.ts';
import { QuickWay } from './quick-way.ts';
import { answerFailure, readJsonStrictly } from './request-errors.ts';
import type { RouteServices } from './routes/route-call.ts';
import type { Settings } from './settings.ts';
import type { Sockets } from './sockets/sockets.ts';

export interface HttpConfig {
  /** Apollo Server plugins. They see every request and every error. */
  readonly plugins?: readonly ApolloServerPlugin<Context>[];
  readonly authenticate?: Authenticate;
}

/** All that answers requests, before any can reach it. */
export interface Http {
  readonly fastify: FastifyInstance;
  readonly sockets: Sockets | undefined;
  readonly services: RouteServices;
  close(): Promise<void>;
}

/** To send a whole request, in milliseconds. */
const REQUEST_TIMEOUT = 30_000;

export async function createHttp(
  runtime: Runtime,
  config: HttpConfig,
  settings: Settings,
  log: FastifyBaseLogger,
  metrics: Metrics,
  hub: Hub | undefined,
  executor: Executor = (args) => ownExecute(args, settings.limits.answer),
): Promise<Http> {
  const execute = onReplicas(runtime, inTurn(executor));
  const quickWay = config.plugins?.length ? undefined : new QuickWay(execute, settings.limits);
  const plugins = quickWay ? [quickWay.plugin()] : (config.plugins ?? []);
  const apollo = createApollo(runtime, settings, log, plugins, execute);
  await apollo.start();
  const http = Fastify({
    loggerInstance: log,
    logController: new LogController({
      disableRequestLogging: true,
      requestIdLogLabel: 'requestId',
    }),
    trustProxy: settings.trustProxy,
    genReqId: () => randomUUID(),
    bodyLimit: settings.limits.body,
    requestTimeout: REQUEST_TIMEOUT,
    // Node takes the shorter of its two limits for the headers, and the longer for the whole.
    http: { headersTimeout: REQUEST_TIMEOUT, connectionsCheckingInterval: 5000 },
    // A request that was on its way when the server began to stop is still answered.
    return503OnClosing: false,
    // A slug or a signed link is often longer than the usual 100. Node limits the whole address.
    routerOptions: { maxParamLength: maxHeaderSize },
    frameworkErrors: (error, request, reply): void =>
      answerFailure(error, request, reply, reporter),
  });
  const drain = new Drain(http);
  const budgets = new Budgets(settings.rateLimit, { sharing: runtime.sharedCounts });
  const reporter = new Reporter(metrics);
  await allowOrigins(http, settings.corsOrigins);
  addHealthRoutes(http, runtime.database, drain);
  addMetricsRoute(http, metrics, runtime.database, settings);
  if (runtime.replicas) addReplicaMetrics(metrics.registry, runtime.replicas);
  readJsonStrictly(http);
  http.setErrorHandler((error, request, reply) => answerFailure(error, request, reply, reporter));
  addConsoleRoutes(http, {
    production: runtime.production,
    yielded: runtime.guards.yielded,
    hasScreens: !!runtime.guards.screens?.size,
  });

  const callerOf = callerReader(runtime, settings, config.authenticate);
  let sockets: Sockets | undefined;
  if (hub) {
    // Loaded late, as an app without subscriptions has no sockets.
    const { Sockets, takeUpgrades } = await import('./sockets/sockets.ts');
    const shared = { runtime, hub, settings, log, apollo, execute, callerOf };
    sockets = new Sockets(http, { ...shared, budgets, metrics, reporter });
    takeUpgrades(http, sockets.handleUpgrade);
  }
  http.route({
    url: '/graphql',
    // Apollo Server tells those who use another method which ones it takes.
    method: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
    onRequest(request, reply, done) {
      void reply.header('cache-control', 'no-store').header('x-request-id', request.id);
      done(budgets.spend(request));
    },
    async handler(request, reply) {
      checkRequest(request, settings.limits);
      let answer: unknown;
      let ownAnswer: ExecutionResult | undefined;
      let operation: Operation | undefined;
      drain.enter();
      try {
        const caller = await callerOf(request, (cookie) => reply.header('set-cookie', cookie));
        operation = new Operation(runtime, { ...caller, requestId: request.id, log: request.log });
        const context = contextOf(operation);
        answer = ownAnswer = await quickWay?.answer(request, reply, context);
        if (!answer) {
          const handle = fastifyApolloHandler(apollo, { context: async () => context });
          answer = await handle.call(this, request, reply);
          quickWay?.learn(request, reply);
        }
      } finally {
        // A plugin that throws makes Apollo skip the rest, and the connection must still go back.
        await operation?.finish();
        drain.leave(reply);
      }
      budgets.learn(request, operation.caller?.own);
      if (operation.overBudget) throw operation.overBudget;
      restrictCaching(request, reply, operation);
      const text = reporter.answered(
        request,
        reply,
        operation,
        answer as FormattedExecutionResult | string,
      );
      // A promise that had to wait is in V8's old generation, and would take the answer there.
      if (ownAnswer) ownAnswer.data = null;
      return text;
    },
  });

  const services = { runtime, settings, callerOf, budgets, reporter, drain };
  if (runtime.catalogue.apps.flatMap(routesOf).length > 0)
    await (await import('./routes/routes.ts')).addAppRoutes(http, services);

  const close = async (): Promise<void> => {
    const { shutdownTimeout } = settings;
    await Promise.all([drain.close(shutdownTimeout), sockets?.close(shutdownTimeout)]);
    await apollo.stop();
  };
  return { fastify: http, sockets, services, close };
}

/** Gives the origin, such as `http://127.0.0.1:4000`. */
export async function listen(http: FastifyInstance, { host, port }: Settings): Promise<string> {
  const { level } = http.log;
  try {
    // Whoever started the server says where it listens, so Fastify need not.
    http.log.level = 'silent';
    await http.listen({ host, port });
    http.log.level = level;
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
  return originOf(host, (http.server.address() as AddressInfo).port);
}

export function originOf(host: string, port: number): string {
  const shown = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return `http://${shown.includes(':') ? `[${shown}]` : shown}:${port}`;
}
