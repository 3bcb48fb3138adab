import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { isDeepStrictEqual } from 'node:util';
import type { GraphQLResolveInfo } from 'graphql';
import type { ActorDb } from '../../data/views/actor-db.ts';
import type { Run, Transaction } from '../../data/postgres/transaction.ts';
import type { Replicas } from '../../data/replicas/replicas.ts';
import type { Visit } from '../../data/replicas/visit.ts';
import { whyNotSignedIn } from '../../rules/actor.ts';
import { Refusal, refuse } from '../../rules/refusal.ts';
import { type AuditRecord, type Credentials, type FoundCaller, namingKey } from './directory.ts';
import { type Locals, NO_LOCALS, RequestLocals } from './locals.ts';
import { RefusalTally } from './refusal-tally.ts';
import type { Logger, Runtime } from './runtime.ts';
import { RequestPhase } from './phase.ts';
import { homeOf, Share } from './shares/shares.ts';
import type { Watch } from './watch.ts';

/** What an HTTP request offers beyond its credentials. */
export interface Transport {
  /** Unknown once the client has gone. */
  readonly address: string | undefined;
  /** What limits count as one client. */
  readonly network: string;
  readonly userAgent: string | undefined;
  readonly headers: IncomingHttpHeaders;
  /** `null` removes the cookie. */
  setLoginCookie(login: { token: string; expiresAt: Date } | null): void;
}

export interface OperationSetup {
  readonly credentials: Credentials;
  readonly requestId: string;
  readonly log?: Logger;
  readonly transport?: Transport | undefined;
  /** For a run of a subscription. */
  readonly watch?: Watch;
  /** The request that this is a part of, and whose locals it has. */
  readonly within?: Operation | undefined;
}

/** No rule has refused: the caller has only to be judged again. */
export class AccessChanged extends Refusal {
  constructor() {
    super('FORBIDDEN', 'Your access changed while this ran, so nothing was written. Try again.');
  }
}

/** One request, from its first statement to its last audit record. Nothing in it is shared. */
export class Operation {
  readonly runtime: Runtime;
  readonly credentials: Credentials;
  readonly requestId: string;
  readonly log: Logger;
  readonly transport: Transport | undefined;
  readonly watch: Watch | undefined;
  readonly now: Date;
  readonly share: Share;
  /** Set if its tenant's rate limit refused it, and then no resolver has run. */
  overBudget: Refusal | undefined;
  /** Written by `finish`, when the request's own transactions are over. */
  readonly refusals = new RefusalTally();
  /** The variables as the client sent them, before the schema's defaults were filled in. */
  sentVariables: Readonly<Record<string, unknown>> | undefined;
  /** Set where it only reads, and can be run again. Its next phase tries one of them. */
  replicas: Replicas | undefined;

  readonly #phases: RequestPhase[] = [];
  /** The root fields that are public, by their keys in the response. */
  readonly #publicRoots = new Set<string | number>();
  #reading: Promise<RequestPhase> | undefined;
  #reader: RequestPhase | undefined;
  /** The latest mutation field's phase, once it has committed. */
  #committed: RequestPhase | undefined;
  /** The reader's, if that is on a replica. */
  #visit: Visit | undefined;
  #locals: RequestLocals | undefined;
  #warned: Set<string> | undefined;
  /** A client's own request counts toward its tenant's rate limit, and once. */
  #owes: boolean;
  #finished = false;
  /** Logs each message once. Bound, as V8 would keep a closure here, and so this request. */
  readonly warn: (message: string) => void = this.#warn.bind(this);

  constructor(
    runtime: Runtime,
    { credentials, requestId, log, transport, watch, within }: OperationSetup,
  ) {
    this.runtime = runtime;
    this.credentials = credentials;
    this.requestId = requestId;
    this.log = log ?? runtime.log;
    this.transport = transport;
    this.watch = watch;
    this.#locals = within && within.#locals;
    this.now = runtime.clock();
    this.share = new Share(runtime.homes, credentials, transport?.network);
    this.#owes = transport !== undefined && !watch && !within;
  }

  get locals(): Locals {
    return this.#requestLocals()?.value ?? NO_LOCALS;
  }

  /** The read-only phase that a query, or a mutation's payload, is read in. */
  read(): Promise<RequestPhase> {
    return (this.#reading ??= this.#open('read').then((phase) => (this.#reader = phase)));
  }

  /** There is none while a mutation's own transaction is under way. */
  get openReader(): RequestPhase | undefined {
    return this.#reader;
  }

  /** Below a root field, which has waited for `read`. */
  get reader(): RequestPhase {
    if (!this.#reader)
      throw new Error('No transaction is open. Use the context that the resolver was given.');
    return this.#reader;
  }

  /** The caller as first found, if anything asked the database who they are. */
  get caller(): FoundCaller | undefined {
    return this.#phases[0]?.caller;
  }

  get hasLostReplica(): boolean {
    return this.#visit?.loss !== undefined;
  }

  /** Forgets all that was read, so that the operation can run again, on the primary. */
  async startOver(): Promise<void> {
    await this.#stopReading();
    this.#phases.length = 0;
    // The app may keep loaders there, which remember rows and failures.
    this.#locals = undefined;
    if (this.watch) this.watch.isAdmitted = false;
  }

  /** Runs `work` in a transaction of its own, with the caller read afresh. It commits or throws. */
  async write<T>(work: (phase: RequestPhase) => Promise<T>): Promise<T> {
    await this.#stopReading();
    this.#committed = undefined;
    const phase = await this.#open('write');
    // Bound, as V8 would keep an assigned closure, and so this request, until a full collection.
    phase.transaction.onResume = this.#confirmCaller.bind(this, phase.caller);
    try {
      const written = await phase.transaction.complete(async () => {
        const result = await work(phase);
        await phase.flush();
        return result;
      });
      this.#committed = phase;
      if (phase.afterCommit?.isEmpty === false) await phase.afterCommit.run(this.log);
      return written;
    } catch (error) {
      throw this.runtime.translateError(error);
    } finally {
      phase.afterCommit?.end();
    }
  }

  /** Takes note of whose work this is, and refuses it if their tenant has asked too much. */
  admit(caller: FoundCaller, transaction: Transaction): Promise<void> | undefined {
    this.share.learn(caller);
    transaction.workFor(this.share.name);
    const tenantId = this.runtime.tenantBudgets && this.#owes && homeOf(caller);
    // Only at first: someone who joins a tenant on the way is not refused after that write.
    this.#owes = false;
    return tenantId ? this.#pay(tenantId, transaction) : undefined;
  }

  /** Before `admit`: it will not count toward its tenant's limit. */
  waiveRateLimit(): void {
    this.#owes = false;
  }

  enterRoot({ path }: GraphQLResolveInfo, isPublic: boolean): void {
    if (isPublic && !path.prev) this.#publicRoots.add(path.key);
  }

  /** An outsider is a visitor below a public root field, and has no tenant below any other. */
  dbAt(info: GraphQLResolveInfo): ActorDb {
    const { own, inPublic } = this.reader;
    if (own === inPublic) return own;
    let { path } = info;
    while (path.prev) path = path.prev;
    return this.#publicRoots.has(path.key) ? inPublic : own;
  }

  record(
    { own, tenantId }: FoundCaller,
    action: string,
    target: string,
    details: AuditRecord['details'],
  ): AuditRecord {
    const actorId = own.isSignedIn ? own.id : null;
    // A job's key may be gone by now, and then only its id is known.
    const { keyId } = this.credentials;
    return {
      action,
      target,
      details: namingKey(own, keyId && !own.key ? { ...details, accessKeyId: keyId } : details),
      tenantId,
      actorId,
      requestId: this.requestId,
      at: this.now,
    };
  }

  /** In a transaction of its own, so that it outlives a rollback. */
  async audit(records: readonly AuditRecord[]): Promise<void> {
    const write = (some: readonly AuditRecord[]): Promise<void> => {
      const aside = this.runtime.database.transaction('write', 'side');
      return aside.complete(() => this.runtime.directory.audit(aside.runner('unscoped'), some));
    };
    await (this.watch ? this.watch.auditOnce(records, write) : write(records));
  }

  /** Must be called, and before the answer is sent. It never throws. */
  async finish(): Promise<void> {
    if (this.#finished) return;
    this.#finished = true;
    await this.#stopReading();
    // One that had to wait is in V8's old generation, and would take all of its rows there.
    for (const { own } of this.#phases) own.forget();
    const records = this.refusals.records();
    const bypassing = this.#phases.filter(
      ({ caller, own }) => caller.enteredByBypass || own.authority.bypassed.size > 0,
    );
    if (bypassing[0]) {
      const permissions = [
        ...new Set(bypassing.flatMap(({ own }) => [...own.authority.bypassed])),
      ].toSorted();
      const { caller } = bypassing[0];
      records.push(
        this.record(caller, 'bypass', 'tenant', { permissions, member: !caller.enteredByBypass }),
      );
    }
    if (records.length === 0) return;
    await this.audit(records).catch((err: unknown) =>
      this.log.error({ err, records }, 'These audit records could not be stored.'),
    );
  }

  async #pay(tenantId: string, transaction: Transaction): Promise<void> {
    const { tenantBudgets } = this.runtime;
    const asking = tenantBudgets?.prepare(tenantId);
    // The app's function may need a connection itself.
    if (asking) await Promise.all([transaction.pause(), asking]);
    this.overBudget = tenantBudgets?.spend(tenantId);
    if (this.overBudget) throw this.overBudget;
  }

  #requestLocals(): RequestLocals | undefined {
    const { runtime, transport, requestId, log } = this;
    if (!runtime.context) return undefined;
    const { headers = {}, address } = transport ?? {};
    return (this.#locals ??= new RequestLocals(runtime.context, {
      headers,
      address,
      requestId,
      log,
    }));
  }

  #warn(message: string): void {
    if (this.#warned?.has(message)) return;
    (this.#warned ??= new Set()).add(message);
    this.log.warn({}, message);
  }

  async #confirmCaller(before: FoundCaller, run: Run): Promise<void> {
    const caller = await this.runtime.directory.findCaller(run, this.credentials, this.now);
    if (isDeepStrictEqual(caller, before)) return;
    if (before.own.isSignedIn && !caller.own.isSignedIn) refuse(whyNotSignedIn(caller.own));
    throw new AccessChanged();
  }

  async #open(kind: 'read' | 'write'): Promise<RequestPhase> {
    if (this.overBudget) throw this.overBudget;
    // Before a connection is taken, as the app's function may be slow.
    if (this.runtime.context) await this.#requestLocals()?.ready;
    if (this.#finished) throw new Error('This request has ended. Was an `await` left out?');
    const phase =
      (this.replicas && kind === 'read' && (await this.#openOnReplica(this.replicas))) ||
      (await RequestPhase.open(this, kind, this.#committed));
    this.#phases.push(phase);
    return phase;
  }

  /** No resolver has run yet, so a replica that fails here is simply passed over. */
  async #openOnReplica(replicas: Replicas): Promise<RequestPhase | undefined> {
    this.replicas = undefined;
    const visit = await replicas.visit();
    try {
      const phase = visit && (await RequestPhase.open(this, 'read', undefined, visit));
      this.#visit = visit;
      return phase;
    } catch (error) {
      if (!visit?.loss) throw error;
      return undefined;
    } finally {
      if (!this.#visit) replicas.leave(visit);
    }
  }

  async #stopReading(): Promise<void> {
    const reading = this.#reading;
    if (!reading) return;
    this.#reading = undefined;
    const phase = await reading.catch(() => undefined);
    this.#reader = undefined;
    // Nothing was written, so nobody needs to wait for this.
    void phase?.transaction.rollback();
    if (this.#visit) this.runtime.replicas?.leave(this.#visit);
    this.#visit = undefined;
  }
}

/** For code that acts as someone outside any request, or inside another's. */
export function operationAs(
  runtime: Runtime,
  credentials: Credentials,
  within?: Operation,
): Operation {
  const { requestId = randomUUID(), log, transport } = within ?? {};
  return new Operation(runtime, { credentials, requestId, log, transport, within });
}
