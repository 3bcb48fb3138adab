import { createHash } from 'node:crypto';
import pg from 'pg';
import { StartupError } from '../rules/startup-error.ts';
import { type Run, type Statement, Transaction } from './transaction.ts';

export interface DatabaseOptions {
  readonly url: string;
  readonly poolSize: number;
  /** Named prepared statements, which poolers older than PgBouncer 1.21 cannot carry. */
  readonly preparedStatements?: boolean;
  /** In milliseconds. 0 is no limit. */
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
const CONNECT_TIMEOUT = 10_000;
/** Each prepared statement costs memory on every connection, so later shapes go unnamed. */
const MOST_PREPARED = 500;

/**
 * Two pools. A request may hold a main connection while it waits for a side one, and never the
 * other way round, so that a full pool cannot deadlock.
 */
export class Database {
  readonly roles: Roles;
  readonly #options: DatabaseOptions;
  readonly #main: pg.Pool;
  readonly #side: pg.Pool;
  readonly #preamble: string;
  readonly #names = new Map<string, string>();

  static async connect(options: DatabaseOptions): Promise<Database> {
    const main = createPool(options, options.poolSize);
    try {
      const { rows } = await main.query<Roles>(
        `select current_user as login, pg_get_userbyid(datdba) as owner
         from pg_database where datname = current_database()`,
      );
      return new Database(options, main, rows[0] as Roles);
    } catch (error) {
      await main.end();
      throw unreachable(options.url, error as Error);
    }
  }

  private constructor(options: DatabaseOptions, main: pg.Pool, roles: Roles) {
    this.roles = roles;
    this.#options = options;
    this.#main = main;
    this.#side = createPool(options, SIDE_POOL_SIZE);
    this.#preamble =
      `set local statement_timeout = ${options.statementTimeout ?? 0}; ` +
      `set local lock_timeout = ${options.lockTimeout ?? 0}`;
  }

  transaction(kind: 'read' | 'write', pool: 'main' | 'side' = 'main'): Transaction {
    return new Transaction({
      pool: pool === 'main' ? this.#main : this.#side,
      writes: kind === 'write',
      ownerRole: this.roles.owner,
      preamble: this.#preamble,
      prepare: this.#prepare,
    });
  }

  /** One transaction over every tenant's rows, with no time limit: for migrations and commands. */
  asOwner<T>(work: (run: Run, transaction: Transaction) => Promise<T>): Promise<T> {
    const transaction = this.transaction('write');
    return transaction.complete(async () => {
      const run = transaction.runner('unscoped');
      await run({ text: 'set local statement_timeout = 0; set local lock_timeout = 0' });
      return work(run, transaction);
    });
  }

  /** One statement as the login role, in no tenant. */
  async query<R extends pg.QueryResultRow>(text: string, values?: unknown[]): Promise<R[]> {
    return (await this.#main.query<R>(text, values)).rows;
  }

  async close(): Promise<void> {
    await Promise.all([this.#main.end(), this.#side.end()]);
  }

  readonly #prepare = (statement: Statement): pg.QueryConfig => {
    this.#options.onStatement?.(statement);
    if (this.#options.preparedStatements === false || !statement.values?.length)
      return { ...statement };
    let name = this.#names.get(statement.text);
    if (name === undefined && this.#names.size < MOST_PREPARED) {
      name = createHash('sha256').update(statement.text).digest('base64url');
      this.#names.set(statement.text, name);
    }
    return { ...statement, name };
  };
}

function createPool({ url, onError = () => {} }: DatabaseOptions, max: number): pg.Pool {
  const config = {
    connectionString: url,
    max,
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    pipeline: true,
  };
  const pool = new pg.Pool(config);
  pool.on('error', onError);
  // A client that is in use has no listener of the pool's, and its statement reports the error.
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

function unreachable(url: string, error: Error): StartupError {
  const { host, pathname } = URL.canParse(url) ? new URL(url) : { host: '', pathname: '' };
  const cause = (error instanceof AggregateError ? (error.errors[0] as Error) : error).message;
  return new StartupError(
    `Cannot reach the database at ${host}${pathname}: ${cause}. Check DATABASE_URL.`,
  );
}
