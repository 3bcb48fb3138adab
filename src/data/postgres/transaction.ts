import type { PoolClient, QueryResult, QueryResultRow } from 'pg';
import type { Announcer, Observer } from './announcer.ts';
import { Changes, type Effect } from './changes.ts';
import type { Escort } from './escort.ts';
import { ask, gatherWrites, release } from './wire/client.ts';
import { endLeft, leave, takeOver } from './wire/left-open.ts';
import { exchange, type ExchangeError, type Step } from './wire/exchange.ts';
import { type Failure, noteStatement } from './failure.ts';
import { OWN_WORK } from './fair-queue.ts';
import { TENANT_SETTING } from './pinned-settings.ts';
import type { Pool } from './pool.ts';
import { isStalePlan, type StatementNames } from './wire/prepared.ts';

export { TENANT_SETTING };

/**
 * Whose rows a statement may touch: one tenant's, nobody's (`null`), or everyone's. A statement
 * that finds and sets the tenant by itself says `self`.
 */
export type TenantScope = { readonly tenantId: string | null } | 'unscoped' | 'self';

export const NO_TENANT = { tenantId: null };

export interface Statement {
  readonly text: string;
  readonly values?: unknown[];
  readonly rowMode?: 'array';
  readonly effect?: Effect | undefined;
  /** Whose rows it writes, where its scope is wider than that. */
  readonly tenants?: readonly (string | null)[];
}

export type Run = <R extends QueryResultRow = QueryResultRow>(
  statement: Statement,
) => Promise<QueryResult<R>>;

export interface TransactionSetup {
  readonly pool: Pool;
  readonly writes: boolean;
  readonly ownerRole: string;
  /** BEGIN, and the settings that last until the transaction ends. */
  readonly begin: readonly Step[];
  readonly rollback: Step;
  readonly prepare: (statement: Statement, isControl?: boolean) => Step;
  readonly names: StatementNames | undefined;
  readonly isPooled: boolean;
  readonly announcer: Announcer | undefined;
}

const SET_SCOPE = `select set_config('${TENANT_SETTING}', $1, true), set_config('role', $2, true)`;
/**
 * The fault is an earlier statement's: it aborted the transaction. Pipelined twins then also find
 * their prepared statement missing, or on the next try prepared already.
 */
const NOT_ITS_FAULT: ReadonlySet<unknown> = new Set(['25P02', '26000', '42P05']);
const MOST_RESTARTS = 100;
const ROLLBACK: Step = { name: '', text: 'rollback' };
const COMMIT: Step = { name: '', text: 'commit' };

/**
 * Takes a connection at its first statement, not before. Each statement says what it may reach, and
 * the tenant and role are switched in the same write to the socket, so that no other statement can
 * come between the two.
 */
export class Transaction {
  readonly writes: boolean;
  readonly changes = new Changes();
  /** Runs first whenever the transaction opens again after `pause`. */
  onResume: ((run: Run) => Promise<void>) | undefined;
  observer: Observer | undefined;
  escort: Escort | undefined;

  readonly #setup: TransactionSetup;
  #opening: Promise<PoolClient> | undefined;
  #client: PoolClient | undefined;
  #share = OWN_WORK;
  /** What goes out before the next statement, in the same exchange. */
  #waiting: Step[] = [];
  /** How many of those are the BEGIN's. */
  #toBegin = 0;
  /** A write's BEGIN, until it has succeeded. */
  #beginning: Promise<unknown> | undefined;
  #unanswered = 0;
  /** What the connection is set to: a tenant id, '' for none, or 'unscoped'. */
  #scope: string | undefined;
  /** A scope that takes in every statement so far. */
  #widest: Exclude<TenantScope, 'self'> | undefined;
  #sent = 0;
  #restarts = 0;
  #failure: unknown;
  /** Why it never began, which says more than the answers to the statements behind it. */
  #failedToBegin: unknown;
  #ended = false;

  constructor(setup: TransactionSetup) {
    this.#setup = setup;
    this.writes = setup.writes;
  }

  runner(scope: TenantScope): Run {
    return (statement) => this.run(scope, statement);
  }

  run<R extends QueryResultRow>(scope: TenantScope, statement: Statement): Promise<QueryResult<R>> {
    const running = this.#run<R>(scope, statement);
    return this.escort ? this.escort.follow(running) : running;
  }

  async #run<R extends QueryResultRow>(
    scope: TenantScope,
    statement: Statement,
  ): Promise<QueryResult<R>> {
    // A pause may come between the opening and this statement, which then opens again.
    // A write behind a BEGIN that failed would commit by itself, unless both are one exchange.
    for (;;) {
      if (!this.#client || this.#beginning) await (this.#beginning ?? this.#open());
      else if (this.writes && this.#toBegin > 0 && isScript(statement))
        await this.#send(this.#client).catch(ignore);
      else break;
    }
    const client = this.#client;
    this.#refuseIfEnded();
    if (this.#failedToBegin) throw this.#failedToBegin;
    this.#sent++;
    if (scope !== 'self') this.changes.note(statement.effect);
    this.observer?.willRun(scope, statement);
    const restarts = this.#restarts;
    const step = this.#enter(scope, statement);
    try {
      const result = await this.#send<R>(client, step);
      this.#setup.announcer?.ran(scope, statement, result);
      return result;
    } catch (error) {
      // The driver's stack ends at the socket.
      Error.captureStackTrace(error as Error);
      noteStatement(error as Failure, statement.text, statement.values);
      const stale = step.name !== '' && isStalePlan(error);
      if (stale) this.#setup.names?.outdate(step.name);
      const innocent = NOT_ITS_FAULT.has((error as { code?: string }).code);
      if (this.#failedToBegin) throw this.#failedToBegin;
      if (this.writes) {
        if (!innocent) this.#failure = error;
        throw innocent ? (this.#failure ?? error) : error;
      }
      // Nothing was written, so start again: one failure must not spoil the statements behind it.
      if (this.#client === client && this.#restarts === restarts) this.#restart();
      if ((innocent || stale) && this.#restarts < MOST_RESTARTS) return this.#run(scope, statement);
      throw error;
    }
  }

  /** Tells which tenant the last statement left set, which saves a switch; `undefined` if unknown. */
  assume(tenantId: string | null | undefined): void {
    this.#scope = tenantId === null ? '' : tenantId;
  }

  /** Says whose turn it waits for, and toward whom the connection that it has counts. */
  workFor(share: string): void {
    this.#share = share;
    if (this.#client) this.#setup.pool.queue.countToward(this.#client, share);
  }

  /** Gives the connection back before slow work. What was locked or written so far is undone. */
  async pause(): Promise<void> {
    await this.#finish('rollback').catch(ignore);
  }

  /** Pauses unless a statement follows at once, so that slow work up front holds no connection. */
  pauseIfIdle(): void {
    const sent = this.#sent;
    setImmediate(() => {
      if (this.#sent === sent && !this.#ended) void this.pause();
    });
  }

  /** Subscribers get the event if the transaction commits. `payload` is JSON. */
  publish(tenantId: string, topic: string, payload: string): void {
    this.#refuseIfEnded();
    this.#setup.announcer?.publish(tenantId, topic, payload);
  }

  commit(): Promise<void> {
    const notices = this.#setup.announcer?.statement();
    return notices ? this.#commitWith(notices) : this.#commit();
  }

  async #commit(): Promise<void> {
    this.#ended = true;
    // A deferred trigger runs under row-level security too, and must see the rows that were written.
    if (this.#widest && this.#client) this.#switchTo(this.#widest);
    // PostgreSQL answers the COMMIT of a failed transaction with a quiet ROLLBACK.
    if ((await this.#finish('commit')) === 'ROLLBACK') {
      throw this.#failure ?? new Error('The transaction was rolled back.');
    }
  }

  async rollback(): Promise<void> {
    this.#ended = true;
    await this.pause();
  }

  /** Commits if `work` succeeds, and rolls back if it throws. */
  async complete<T>(work: () => Promise<T>): Promise<T> {
    let result: T;
    try {
      result = await work();
    } catch (error) {
      await this.rollback();
      throw error;
    }
    await this.commit();
    return result;
  }

  /** In one exchange with the COMMIT, unless the transaction is paused or has sent nothing yet. */
  async #commitWith(notices: Statement): Promise<void> {
    try {
      if (this.#client && !this.#beginning) this.#waiting.push(this.#setup.prepare(notices, true));
      else await this.run(this.#widest ?? NO_TENANT, notices);
      await this.#commit();
    } catch (error) {
      await this.rollback();
      throw (NOT_ITS_FAULT.has((error as { code?: string }).code) && this.#failure) || error;
    }
  }

  #refuseIfEnded(): void {
    if (this.#ended) throw new Error('This transaction has ended. Was an `await` left out?');
  }

  #open(): Promise<PoolClient> {
    this.#refuseIfEnded();
    return (this.#opening ??= this.#connect());
  }

  async #connect(): Promise<PoolClient> {
    const client = await this.#setup.pool.queue.take(this.#share);
    if (this.escort) this.#begin(this.escort.beforeBegin(this.#sendAhead.bind(this, client)));
    else this.#begin(takeOver(client) ? [this.#setup.rollback] : []);
    try {
      await this.onResume?.((next) => this.#send(client, this.#enter('self', next)));
    } catch (error) {
      await release(client, ask(client, 'rollback')).catch(ignore);
      throw error;
    }
    return (this.#client = client);
  }

  #sendAhead(client: PoolClient, statements: readonly Statement[]): Promise<QueryResult> {
    const { prepare, isPooled } = this.#setup;
    const steps = statements.map((statement) => prepare(statement, true));
    gatherWrites(client);
    endLeft(client);
    return exchange(client, steps, isPooled);
  }

  #begin(before: readonly Step[]): void {
    this.#scope = '';
    this.#waiting = [...before, ...this.#setup.begin];
    this.#toBegin = this.#waiting.length;
  }

  #restart(): void {
    this.#restarts++;
    this.#begin([ROLLBACK]);
  }

  /** Switches to the statement's scope. What it returns must be sent at once. */
  #enter(scope: TenantScope, statement: Statement): Step {
    this.#switchTo(scope === 'self' ? NO_TENANT : scope);
    if (scope === 'self') this.#scope = undefined;
    else this.#widest = keyOf(this.#widest ?? scope) === keyOf(scope) ? scope : 'unscoped';
    return this.#setup.prepare(statement);
  }

  #switchTo(scope: Exclude<TenantScope, 'self'>): void {
    const wanted = keyOf(scope);
    if (wanted === this.#scope) return;
    this.#scope = wanted;
    const values = scope === 'unscoped' ? ['', this.#setup.ownerRole] : [wanted, 'none'];
    this.#waiting.push(this.#setup.prepare({ text: SET_SCOPE, values }));
  }

  /** Sends what is waiting, and then `step`. */
  async #send<R extends QueryResultRow>(client: PoolClient, step?: Step): Promise<QueryResult<R>> {
    const { isPooled } = this.#setup;
    const [steps, toBegin] = [this.#waiting, this.#toBegin];
    [this.#waiting, this.#toBegin] = [[], 0];
    if (step && !isScript(step)) steps.push(step);
    gatherWrites(client);
    this.#unanswered++;
    try {
      let answer = steps.length > 0 ? exchange(client, steps, isPooled) : undefined;
      if (answer && toBegin > 0) answer = this.#watchBeginning(answer, toBegin);
      if (step && isScript(step))
        answer = Promise.all([answer, ask(client, step)]).then(([, last]) => last);
      const result = await answer;
      if (this.#failedToBegin) throw this.#failedToBegin;
      return result as QueryResult<R>;
    } finally {
      this.#unanswered--;
    }
  }

  #watchBeginning(answer: Promise<QueryResult>, toBegin: number): Promise<QueryResult> {
    const watched = answer.then(
      (result) => {
        this.#beginning = undefined;
        return result;
      },
      (error: ExchangeError) => {
        this.#beginning = undefined;
        if ((error.stepsDone ?? 0) < toBegin) this.#failedToBegin = error;
        throw error;
      },
    );
    if (this.writes) this.#beginning = watched.catch(ignore);
    return watched;
  }

  async #finish(command: 'commit' | 'rollback'): Promise<string | undefined> {
    // Never two connections at once: they would share what is known of the scope.
    if (!this.#client && this.#opening) await this.#opening;
    const client = this.#client;
    if (!client) return undefined;
    this.#client = this.#opening = undefined;
    if (command === 'commit') return release(client, this.#send(client, COMMIT));
    if (this.writes || this.#unanswered > 0 || this.#setup.isPooled)
      return release(client, ask(client, command));
    leave(client);
    return undefined;
  }
}

/** Text with no values may hold several statements, which only the simple protocol takes. */
function isScript({ values }: Pick<Step, 'values'>): boolean {
  return !values?.length;
}

function keyOf(scope: Exclude<TenantScope, 'self'>): string {
  return scope === 'unscoped' ? scope : (scope.tenantId ?? '');
}

function ignore(): void {}
