import type pg from 'pg';
import { StartupError } from '../../support/startup-error.ts';
import type { Announcer } from './announcer.ts';
import { gatherWrites } from './wire/client.ts';
import { findCaseCollation } from './collation.ts';
import { READ_ONLY, sqlStateOf } from './failure.ts';
import { asSent, type Step } from './wire/exchange.ts';
import { OneAtATime } from './one-at-a-time.ts';
import { PIN_TRANSACTION, PLANNING, setLocally } from './pinned-settings.ts';
import { type Greeting, Pool } from './pool.ts';
import { StatementNames } from './wire/prepared.ts';
import { type Run, type Statement, Transaction } from './transaction.ts';

export interface DatabaseOptions {
  readonly url: string;
  /** The setting to blame if there is no answer, unless it is DATABASE_URL. */
  readonly urlSetting?: string;
  /** The same database, for the side pool. A pooler must keep the two pools apart as well. */
  readonly sideUrl?: string | undefined;
  readonly poolSize: number;
  /** PgBouncer before 1.21 cannot carry them, so by default they are off behind any pooler. */
  readonly preparedStatements?: boolean | undefined;
  /** In milliseconds. 0 is no limit. */
  readonly poolTimeout?: number;
  readonly statementTimeout?: number;
  readonly lockTimeout?: number;
  /** Hears of connections that broke while idle. */
  readonly onError?: (error: Error) => void;
  /** Hears each statement, transaction control aside. */
  readonly onStatement?: (statement: Statement) => void;
}

export interface Roles {
  readonly login: string;
  /** The owner of the database, and of every table in it. */
  readonly owner: string;
}

const SIDE_POOL_SIZE = 2;
const POOL_TIMEOUT = 10_000;
const AS_OWNER = [
  'set local statement_timeout = 0',
  'set local lock_timeout = 0',
  ...Object.keys(PLANNING).map((name) => `set local ${name} to default`),
].join('; ');
/** pg-boss wraps some of its statements so. */
const OWN_TRANSACTION = /^\s*begin;(.*)\bcommit;\s*$/is;

/**
 * Two pools. A request may hold a main connection while it waits for a side one, and never the
 * other way round, so that a full pool cannot deadlock.
 */
export class Database {
  readonly roles: Roles;
  /** Something such as PgBouncer stands in between. */
  readonly isPooled: boolean;
  /** As it was at the start. */
  readonly isStandby: boolean;
  /** Queries' unscoped reads take turns, which leaves a side connection to logins and the audit log. */
  readonly unscopedReads: OneAtATime;
  /** The collation under which `lower` knows every script, unless the server has none. */
  readonly caseCollation: string | undefined;
  readonly #options: DatabaseOptions;
  readonly #main: Pool;
  readonly #side: Pool;
  readonly #begin: Readonly<Record<'read' | 'write', readonly Step[]>>;
  readonly #rollback: Step;
  /** What opens the transaction that a lone statement needs behind a pooler. */
  readonly #beginLone: string;
  readonly #names: StatementNames | undefined;
  #newAnnouncer: (() => Announcer) | undefined;

  static async connect(options: DatabaseOptions): Promise<Database> {
    const { url, sideUrl = url, poolTimeout: timeout = POOL_TIMEOUT, onError = () => {} } = options;
    const main = new Pool({ url, size: options.poolSize, timeout, onError });
    const side = new Pool({ url: sideUrl, size: SIDE_POOL_SIZE, timeout, onError });
    try {
      const greeting = await main.greet(options.urlSetting ?? 'DATABASE_URL');
      const aside = sideUrl === url ? greeting : await side.greet('DATABASE_SIDE_URL');
      if (aside.identity !== greeting.identity) {
        throw new StartupError(
          'DATABASE_SIDE_URL must lead to the same database as DATABASE_URL, as the same role.',
        );
      }
      const isPooled = greeting.isPooled || aside.isPooled;
      if (isPooled && options.preparedStatements) await requirePreparedStatements([main, side]);
      if (!isPooled) await Promise.all([main.pinSessions(), side.pinSessions()]);
      const collation = await findCaseCollation(
        async (text, values) => (await main.query(text, values)).rows,
      );
      return new Database(options, main, side, { ...greeting, isPooled }, collation);
    } catch (error) {
      await Promise.all([main.close(), side.close()]);
      throw error;
    }
  }

  private constructor(
    options: DatabaseOptions,
    main: Pool,
    side: Pool,
    greeting: Greeting,
    caseCollation: string | undefined,
  ) {
    this.caseCollation = caseCollation;
    this.roles = { login: greeting.login, owner: greeting.owner };
    this.isPooled = greeting.isPooled;
    this.isStandby = greeting.isStandby;
    this.unscopedReads = new OneAtATime(options.poolTimeout ?? POOL_TIMEOUT);
    this.#options = options;
    this.#main = main;
    this.#side = side;
    const prepares = options.preparedStatements ?? !greeting.isPooled;
    this.#names = prepares ? new StatementNames() : undefined;
    // A transaction's settings hold behind a pooler, where a session's would not.
    const limits = setLocally({
      statement_timeout: `${options.statementTimeout ?? 0}`,
      lock_timeout: `${options.lockTimeout ?? 0}`,
      ...PLANNING,
      ...(!prepares && { plan_cache_mode: 'auto' }),
    });
    const pins = greeting.isPooled ? [PIN_TRANSACTION] : [];
    const write = `begin isolation level read committed${greeting.isStandby ? '' : ', read write'}`;
    const step = (text: string): Step => this.#names?.of(text) ?? { name: '', text };
    const steps = (begin: string): Step[] => [begin, limits, ...pins].map(step);
    this.#rollback = step('rollback');
    this.#beginLone = [write, ...pins].join('; ');
    this.#begin = {
      read: steps('begin isolation level repeatable read, read only'),
      write: steps(write),
    };
  }

  transaction(kind: 'read' | 'write', pool: 'main' | 'side' = 'main'): Transaction {
    return new Transaction({
      pool: pool === 'main' ? this.#main : this.#side,
      writes: kind === 'write',
      ownerRole: this.roles.owner,
      begin: this.#begin[kind],
      rollback: this.#rollback,
      prepare: this.#prepare,
      names: this.#names,
      isPooled: this.isPooled,
      announcer: kind === 'write' ? this.#newAnnouncer?.() : undefined,
    });
  }

  /** Gives each later transaction that writes an announcer of its own. */
  announceWith(make: () => Announcer): void {
    this.#newAnnouncer = make;
  }

  /** One transaction over every tenant's rows, with no time limit: for migrations and commands. */
  asOwner<T>(work: (run: Run, transaction: Transaction) => Promise<T>): Promise<T> {
    const transaction = this.transaction('write');
    const working = transaction.complete(async () => {
      const run = transaction.runner('unscoped');
      await run({ text: AS_OWNER });
      return work(run, transaction);
    });
    return this.isStandby ? working.catch(blameStandby) : working;
  }

  /** A connection that is the owner's until `work` ends, and is then closed. Never behind a pooler. */
  async asOwnerOutsideTransactions<T>(work: (run: Run) => Promise<T>): Promise<T> {
    const client = await this.#main.connect();
    const run: Run = ({ text, values }) => client.query(text, values);
    try {
      await run({ text: AS_OWNER.replaceAll('set local', 'set') });
      await run({ text: `select set_config('role', $1, false)`, values: [this.roles.owner] });
      return await (this.isStandby ? work(run).catch(blameStandby) : work(run));
    } finally {
      client.release(true);
    }
  }

  /** One statement as the login role, in no tenant. */
  async query<R extends pg.QueryResultRow>(text: string, values?: unknown[]): Promise<R[]> {
    if (!this.isPooled) return (await this.#main.query<R>(text, values)).rows;
    const client = await this.#main.connect();
    gatherWrites(client);
    const steps = [
      client.query(this.#beginLone),
      client.query<R>(text.replace(OWN_TRANSACTION, '$1'), values),
      client.query('commit'),
    ] as const;
    const [, , ended] = await Promise.allSettled(steps);
    client.release(ended.status === 'rejected');
    return (await Promise.all(steps))[1].rows;
  }

  /** Asks on the side, as an instance that is merely busy is still ready. */
  async ping(timeout: number): Promise<void> {
    const question = { text: 'select', query_timeout: timeout };
    await this.#side.query(question);
  }

  usage(pool: 'main' | 'side'): { busy: number; idle: number; waiting: number } {
    const { totalCount, idleCount, waitingCount, queue } =
      pool === 'main' ? this.#main : this.#side;
    return { busy: totalCount - idleCount, idle: idleCount, waiting: waitingCount + queue.waiting };
  }

  async close(): Promise<void> {
    await Promise.all([this.#main.close(), this.#side.close()]);
  }

  readonly #prepare = (statement: Statement, isControl = false): Step => {
    if (!isControl) this.#options.onStatement?.(statement);
    const { text, values, rowMode } = statement;
    const named = values?.length ? this.#names?.of(text) : undefined;
    return {
      name: named?.name ?? '',
      text: named?.text ?? text,
      values: values && asSent(values),
      rowMode,
    };
  };
}

function blameStandby(error: Error): never {
  if (sqlStateOf(error) !== READ_ONLY) throw error;
  throw new StartupError(
    'DATABASE_URL leads to a standby, where nothing can be written. Give it the address of the primary.',
  );
}

async function requirePreparedStatements(pools: readonly Pool[]): Promise<void> {
  for (const pool of pools) {
    if (await pool.keepsPreparedStatements()) continue;
    throw new StartupError(
      'The pooler in front of the database loses prepared statements. Unset ' +
        'DATABASE_PREPARED_STATEMENTS, or use PgBouncer 1.21 or later with max_prepared_statements.',
    );
  }
}
