import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Guard } from '../../gate/compile/guard.ts';
import type { RouteOptions } from '../../gate/compile/ways-in/declarations.ts';
import { routeCoordinate } from '../../gate/compile/ways-in/ways-in.ts';
import {
  type Call,
  judgeBeforehand,
  readGuarded,
  writeGuarded,
} from '../../gate/enforce/guard-work.ts';
import { asRefusal } from '../../gate/request/as-refusal.ts';
import { type Context, internalsOf } from '../../gate/request/context.ts';
import { Operation } from '../../gate/request/operation.ts';
import type { Runtime } from '../../gate/request/runtime.ts';
import { restrictCaching } from '../caching.ts';
import type { CallerReader } from '../credentials.ts';
import type { Drain } from '../drain.ts';
import { INTERNAL } from '../errors.ts';
import type { Budgets } from '../limits/rate.ts';
import type { Reporter } from '../outcome.ts';
import { answerFailure } from '../request-errors.ts';
import type { Settings } from '../settings.ts';
import { askingOf, tenantInAddress } from './asking.ts';
import { HeldReply, isStream } from './held-reply.ts';
import { stillAllowed } from './still-allowed.ts';
import { CutOff, type Streams } from './streams.ts';

export interface RouteServices {
  readonly runtime: Runtime;
  readonly settings: Settings;
  readonly callerOf: CallerReader;
  readonly budgets: Budgets;
  readonly reporter: Reporter;
  readonly drain: Drain;
}

export type Handler = (request: FastifyRequest, reply: FastifyReply, ctx: Context) => unknown;

/** One request to a route, from its caller to its line in the log. */
export class RouteCall {
  readonly #services: RouteServices;
  readonly #streams: Streams;
  readonly #options: RouteOptions<Handler>;
  readonly #request: FastifyRequest;
  readonly #reply: FastifyReply;
  #operation: Operation | undefined;

  constructor(
    services: RouteServices,
    streams: Streams,
    options: RouteOptions<Handler>,
    request: FastifyRequest,
    reply: FastifyReply,
  ) {
    this.#services = services;
    this.#streams = streams;
    this.#options = options;
    this.#request = request;
    this.#reply = reply;
  }

  /** Answers a refusal at once, so that nobody fills the memory with what they may not send. */
  async mayUpload(): Promise<boolean> {
    const { drain, budgets } = this.#services;
    drain.enter();
    const failure = await this.#begin()
      .then(judgeBeforehand)
      .catch((thrown: unknown) => ({ thrown }));
    await this.#operation?.finish();
    drain.leave(this.#reply);
    if (!failure) return true;
    const caller = this.#operation?.caller;
    budgets.learn(this.#request, caller?.own);
    this.#fail(failure.thrown, { route: routeCoordinate(this.#options), caller });
    return false;
  }

  async answer(): Promise<FastifyReply> {
    const { drain, budgets, reporter } = this.#services;
    const [request, reply] = [this.#request, this.#reply];
    const held = new HeldReply(reply);
    let body: unknown;
    let failure: { thrown: unknown } | undefined;
    drain.enter();
    try {
      body = await this.#run(held);
      if (isStream(body))
        await this.#streams.send(reply, body, stillAllowed(this.#operation as Operation));
    } catch (thrown) {
      failure = { thrown };
      held.discard();
    }
    await this.#operation?.finish();
    held.release();
    drain.leave(reply);
    const caller = this.#operation?.caller;
    budgets.learn(request, caller?.own);
    const about = { route: routeCoordinate(this.#options), caller };
    if (failure) {
      this.#fail(failure.thrown, about);
    } else {
      if (!reply.sent && !reply.raw.headersSent) void reply.send(body);
      reporter.report(request, reply, { ...about, errors: [] }, caller);
    }
    return reply;
  }

  /** After an upload it finds the caller anew, as that may have taken minutes. */
  async #begin(): Promise<Call> {
    const { runtime, callerOf } = this.#services;
    const [request, reply] = [this.#request, this.#reply];
    const { method, serviceAccount } = this.#options;
    const asking = askingOf(request, method === 'GET' && !serviceAccount, tenantInAddress(request));
    const caller = await callerOf(asking, (cookie) => reply.header('set-cookie', cookie));
    const operation = new Operation(runtime, {
      ...caller,
      requestId: request.id,
      log: request.log,
      within: this.#operation,
    });
    this.#operation = operation;
    const guard = runtime.guards.byCoordinate.get(routeCoordinate(this.#options)) as Guard;
    return { operation, guard, args: { ...(request.params as object) } };
  }

  /** Gives the body that is still to be sent. */
  async #run(held: HeldReply): Promise<unknown> {
    const [request, reply] = [this.#request, this.#reply];
    const { method, serviceAccount, handler } = this.#options;
    const call = await this.#begin();
    const { operation } = call;
    const handle = async (ctx: Context): Promise<unknown> => {
      const body = held.bodyOf(await handler(request, reply, ctx));
      restrictCaching(request, reply, operation, method === 'GET');
      return body;
    };
    if (method !== 'GET' && !serviceAccount) return writeGuarded(call, handle);
    return readGuarded(call, async (ctx) => {
      if (serviceAccount) await internalsOf(ctx).phase.transaction.pause();
      const body = await handle(ctx);
      return isStream(body)
        ? this.#streams.sendHolding(operation.share.name, reply, body, stillAllowed(operation))
        : body;
    });
  }

  #fail(thrown: unknown, about: NonNullable<Parameters<typeof answerFailure>[4]>): void {
    const { runtime, reporter } = this.#services;
    const [request, reply] = [this.#request, this.#reply];
    const refusal = asRefusal(runtime.translateError(thrown));
    const isCutOff = thrown instanceof CutOff;
    if (!isCutOff && !reply.raw.headersSent && !reply.sent) {
      // Wrapped, as another service's error may have a `statusCode` that is not ours to pass on.
      const error = refusal ?? new Error('The handler failed.', { cause: thrown });
      return answerFailure(error, request, reply, reporter, about);
    }
    // Too late for a status. A broken connection tells the client that this is not all.
    reply.hijack().raw.destroy();
    if (!refusal && !isCutOff) request.log.error({ err: thrown }, 'A request failed.');
    const extensions = refusal?.extensions ?? { code: isCutOff ? 'CUT_OFF' : INTERNAL };
    reporter.report(
      request,
      reply,
      { ...about, errors: [{ message: '', extensions }] },
      about.caller,
    );
  }
}
