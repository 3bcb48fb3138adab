import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { StartupError } from '../../support/startup-error.ts';
import { FairQueue, OWN_WORK } from './fair-queue.ts';
import { PIN_SESSION } from './pinned-settings.ts';
import { endLeft } from './wire/left-open.ts';
import { RowReadingClient } from './wire/row-reader.ts';

export interface PoolOptions {
  readonly url: string;
  readonly size: number;
  /** To wait for a free connection, or to make one, in milliseconds. */
  readonly timeout: number;
  readonly onError: (error: Error) => void;
}

/** Who is at the other end. */
export interface Greeting {
  readonly login: string;
  readonly owner: string;
  /** The same for two URLs only if they lead to one database. */
  readonly identity: string;
  readonly isPooled: boolean;
  /** A standby, on which no transaction can ask to write. */
  readonly isStandby: boolean;
}

type Connected = Parameters<pg.Pool['connect']>[0];

const CLOSING_GRACE = 1000;
const LOST_STATEMENT: ReadonlySet<unknown> = new Set(['26000', '42P05']);

export class Pool extends pg.Pool {
  /** Every connection is taken through it. */
  readonly queue: FairQueue<pg.PoolClient>;
  readonly #url: string;
  readonly #timeout: number;
  readonly #connected = new Set<pg.PoolClient>();

  constructor({ url, size, timeout, onError }: PoolOptions) {
    const config = {
      Client: RowReadingClient,
      connectionString: url,
      max: size,
      connectionTimeoutMillis: timeout,
      pipeline: true,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    };
    super(config);
    this.#url = url;
    this.#timeout = timeout;
    this.queue = new FairQueue(() => super.connect(), size, timeout);
    this.on('release', (_error, client) => this.queue.released(client));
    this.on('error', onError);
    this.on('remove', (client) => this.#connected.delete(client));
    this.on('connect', (client) => {
      this.#connected.add(client);
      // A client that is in use has no listener of the pool's, and its statement reports the error.
      client.on('error', () => {});
    });
  }

  /** For the server's own work. pg's `query` comes through here with a callback. */
  override connect(): Promise<pg.PoolClient>;
  override connect(callback: Connected): void;
  override connect(callback?: Connected): Promise<pg.PoolClient> | void {
    const taking = this.queue.take(OWN_WORK).then((client) => {
      endLeft(client);
      return client;
    });
    if (!callback) return taking;
    taking.then(
      (client) => callback(undefined, client, client.release.bind(client)),
      (error: Error) => callback(error, undefined, () => {}),
    );
  }

  /** Pins the settings of every connection. Call it after `greet`, and never behind a pooler. */
  async pinSessions(): Promise<void> {
    Object.assign(this.options, {
      onConnect: (client: pg.ClientBase) => client.query(PIN_SESSION),
    });
    await Promise.all(Array.from(this.#connected, (client) => client.query(PIN_SESSION)));
  }

  /** `variable` is the setting to blame if there is no answer. */
  async greet(variable: string): Promise<Greeting> {
    let client: pg.PoolClient | undefined;
    try {
      client = await this.connect();
      const question = {
        text: `select session_user as login, pg_get_userbyid(datdba) as owner, pg_backend_pid() as pid,
                 pg_is_in_recovery() as "isStandby",
                 concat_ws(' ', session_user, oid, extract(epoch from pg_postmaster_start_time())) as identity
               from pg_database where datname = current_database()`,
        // A pooler lets clients in even while it has no database behind it.
        query_timeout: this.#timeout,
      };
      const { rows } = await client.query<Greeting & { pid: number }>(question);
      const { pid, ...greeting } = rows[0] as Greeting & { pid: number };
      // A pooler makes up the process id that it tells its clients.
      return { ...greeting, isPooled: pid !== (client as { processID?: number }).processID };
    } catch (error) {
      throw unreachable(this.#url, variable, error as Error);
    } finally {
      client?.release();
    }
  }

  /**
   * Two clients take turns with one statement name. A pooler that does not track names then shows
   * one client the other's statement, or loses its own.
   */
  async keepsPreparedStatements(): Promise<boolean> {
    const statement = { name: randomUUID(), text: 'select 1' };
    const one = new pg.Client(this.options).on('error', () => {});
    const other = new pg.Client(this.options).on('error', () => {});
    try {
      await Promise.all([one.connect(), other.connect()]);
      for (const client of [one, one, other, other, one, other]) await client.query(statement);
      return true;
    } catch (error) {
      if (LOST_STATEMENT.has((error as { code?: string }).code)) return false;
      throw error;
    } finally {
      await Promise.all([one.end(), other.end()]);
    }
  }

  /** Cuts off whatever still holds a connection after a moment, and PostgreSQL rolls it back. */
  async close(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([
      this.#hangUp(),
      new Promise((resolve) => (timer = setTimeout(resolve, CLOSING_GRACE))),
    ]);
    clearTimeout(timer);
    for (const client of this.#connected) client.connection.stream.destroy();
  }

  /** `end` alone resolves while the sockets are still open. */
  async #hangUp(): Promise<void> {
    await this.end();
    while (this.#connected.size > 0) await new Promise((resolve) => this.once('remove', resolve));
  }
}

function unreachable(url: string, variable: string, error: Error): StartupError {
  const { host, pathname } = URL.canParse(url) ? new URL(url) : { host: '', pathname: '' };
  const cause = (error instanceof AggregateError ? (error.errors[0] as Error) : error).message;
  return new StartupError(
    `Cannot reach the database at ${host}${pathname}: ${cause}. Check ${variable}.`,
  );
}
