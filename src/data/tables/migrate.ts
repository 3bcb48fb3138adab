import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '../../support/startup-error.ts';
import type { Model } from '../../rules/models/model.ts';
import type { Database, Roles } from '../postgres/database.ts';
import { createOrm } from '../orm/orm.ts';
import { quote } from '../sql/text.ts';
import type { Run } from '../postgres/transaction.ts';
import { runMigration } from './apply.ts';
import { type LimitWaits, type Patience, PATIENCE, patiently } from './lock-waits.ts';
import { inOneGo } from './online/concurrent.ts';
import { Progress, PROGRESS_TABLE } from './online/progress.ts';

export const MIGRATIONS_TABLE = 'gatewright_migrations';

/** A new name in the registry, which every assignment and grant follows. */
export interface Rename {
  readonly kind: 'app' | 'model' | 'permission';
  readonly from: string;
  readonly to: string;
}

/** One step of an app's tables. It runs as their owner, and so sees every tenant's rows. */
export interface Migration {
  /** Begins with the time when it was written: the migrations of all apps run in order of name. */
  readonly name: string;
  readonly sql: readonly string[];
  /** Steps after `sql` that commit one by one, and so may build an index concurrently. */
  readonly online?: readonly string[];
  /** Carried out in order, after the SQL of all migrations that are applied together. */
  readonly renames?: readonly Rename[];
}

/** An arbitrary number that every instance agrees on. */
const MIGRATION_LOCK = 7_402_118_335;

export async function pendingMigrations(
  run: Run,
  migrations: readonly Migration[],
): Promise<Migration[]> {
  const { rows: found } = await run({ text: `select to_regclass('${MIGRATIONS_TABLE}') as name` });
  const { rows } = found[0]?.name
    ? await run({ text: `select name from ${MIGRATIONS_TABLE}` })
    : { rows: [] };
  const applied = new Set(rows.map(({ name }) => name as string));
  return migrations
    .filter(({ name }) => !applied.has(name))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

/**
 * Applies what is pending and then runs `sync`, one instance at a time. That is one transaction, unless
 * there are online steps, which are committed first with the SQL that comes before them.
 */
export async function migrate<T>(
  database: Database,
  models: readonly Model[],
  migrations: readonly Migration[],
  sync: (run: Run, applied: readonly Migration[]) => Promise<T>,
  patience: Patience = PATIENCE,
): Promise<T> {
  const grant = (run: Run): Promise<void> => grantTables(run, models, database.roles);

  /** The lock is the transaction's, so that it also holds behind a pooler. */
  const finish = (limitWaits: LimitWaits): Promise<{ result: T } | Migration | 'taken'> =>
    database.asOwner(async (run) => {
      if (!(await takeTurn(run, 'pg_try_advisory_xact_lock'))) return 'taken';
      const pending = await pendingMigrations(run, migrations);
      const progress = await Progress.read(run);
      const isEmpty = pending.length === migrations.length;
      const online = !isEmpty && pending.find((each) => progress.stepsLeft(each).length > 0);
      if (online) return online;
      const left = pending.map((each) => ({
        name: each.name,
        sql: progress.hasRunSql(each) ? [] : inOneGo(each),
      }));
      await limitWaits(
        run,
        left.flatMap(({ sql }) => sql),
      );
      if (pending.length > 0) {
        await apply(run, left, progress.isBegun);
        await progress.forget(pending);
        await grant(run);
      }
      return { result: await sync(run, pending) };
    });

  const goOnline = async (run: Run): Promise<void> => {
    if (!(await takeTurn(run, 'pg_try_advisory_lock'))) return;
    const { runSteps } = await import('./online/run-steps.ts');
    const session = { run, patience, grant: () => grant(run) };
    await runSteps(session, await pendingMigrations(run, migrations));
    await run({ text: `select pg_advisory_unlock(${MIGRATION_LOCK})` });
  };

  for (let waits = 0; ;) {
    const outcome = await patiently(patience, finish);
    if (outcome === 'taken') {
      if (waits++ === 0) patience.tell('Another migrate is under way. Waiting for it.');
      await sleep(Math.min(waits * 50, 1000));
    } else if ('result' in outcome) return outcome.result;
    else if (database.isPooled) throw needsDirectConnection(outcome);
    else await database.asOwnerOutsideTransactions(goOnline);
  }
}

/** It never waits: a concurrent build waits for every open snapshot, and so would for the waiter's. */
async function takeTurn(run: Run, lock: string): Promise<boolean> {
  const { rows } = await run({ text: `select ${lock}(${MIGRATION_LOCK}) as taken` });
  return rows[0]?.taken === true;
}

function needsDirectConnection({ name }: Migration): StartupError {
  return new StartupError(
    `The migration ${name} has online steps, which cannot run through a pooler such as PgBouncer. ` +
      `Nothing was changed. Run "gatewright migrate" with PostgreSQL's own address in DATABASE_URL, and no DATABASE_SIDE_URL.`,
  );
}

async function apply(
  run: Run,
  pending: readonly Migration[],
  followsSteps: boolean,
): Promise<void> {
  // Loaded late, as most starts have nothing to migrate.
  const { Migration: Step, Migrator } = await import('@mikro-orm/migrations');
  const migrationsList = pending.map(({ name, sql }) => ({
    name,
    class: class extends Step {
      override async up(): Promise<void> {
        await runMigration(run, name, sql, followsSteps);
      }
    },
  }));
  const orm = createOrm([], run, {
    discovery: { warnWhenNoEntities: false },
    migrations: { migrationsList, tableName: MIGRATIONS_TABLE, snapshot: false, silent: true },
  });
  await new Migrator(orm.em).up();
}

/** Never TRUNCATE, which row-level security does not see. What others own is theirs to grant. */
async function grantTables(run: Run, models: readonly Model[], roles: Roles): Promise<void> {
  const login = quote(roles.login);
  const { rows } = await run<{ name: string; isSequence: boolean }>({
    text: `select relname as name, relkind = 'S' as "isSequence" from pg_class
      where relnamespace = 'public'::regnamespace and relkind in ('r', 'p', 'v', 'm', 'f', 'S')
        and pg_has_role(relowner, 'usage')`,
  });
  const withheld = { log: 'update, delete', registry: 'insert, update, delete' };
  const statements = rows.flatMap(({ name, isSequence }) => {
    const relation = `public.${quote(name)}`;
    if (isSequence) return `grant usage on sequence ${relation} to ${login}`;
    const storage =
      name === MIGRATIONS_TABLE || name === PROGRESS_TABLE
        ? 'registry'
        : models.find(({ table }) => table === name)?.options.storage;
    return [
      `grant select, insert, update, delete on ${relation} to ${login}`,
      ...(storage ? [`revoke ${withheld[storage]} on ${relation} from ${login}`] : []),
    ];
  });
  await run({ text: statements.join('; ') });
}
