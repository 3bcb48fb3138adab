import type { Run } from '../../postgres/transaction.ts';
import { folderHolding, refusalOf, runAll, runMigration } from '../apply.ts';
import { type Patience, patiently } from '../lock-waits.ts';
import type { Migration } from '../migrate.ts';
import { concurrentOf } from './concurrent.ts';
import { BEGUN, type OnlineStep, Progress } from './progress.ts';

interface Session {
  /** As the owner, outside any transaction, and with the turn to migrate. */
  readonly run: Run;
  readonly patience: Patience;
  /** Lets the login role use the tables. */
  readonly grant: () => Promise<void>;
}

const FIND_INDEX = `select indexrelid::regclass::text as name, indisvalid as "isValid"
  from pg_index join pg_class on pg_class.oid = indexrelid
  where indrelid = to_regclass($1) and relname = (parse_ident($2))[1]::name`;

/** Commits what is left of `pending` bit by bit, up to its last online step. */
export async function runSteps(session: Session, pending: readonly Migration[]): Promise<void> {
  const { run, patience } = session;
  // A step that will be refused is refused before any has run.
  for (const migration of pending)
    for (const text of migration.online ?? []) concurrentOf(migration.name, text);
  let progress = await Progress.read(run);
  let due: Migration[] = [];
  for (const migration of pending) {
    if (!progress.hasRunSql(migration)) due.push(migration);
    const steps = progress.stepsLeft(migration);
    if (steps.length === 0) continue;
    if (due.length > 0) await runSql(session, progress, due);
    due = [];
    progress = await Progress.read(run);
    for (const step of steps) {
      patience.tell(`Running ${step.text.replaceAll(/\s+/g, ' ').slice(0, 120)}`);
      await runStep(session, progress, migration, step);
    }
  }
}

function runSql(session: Session, progress: Progress, due: readonly Migration[]): Promise<void> {
  const statements = due.flatMap(({ sql }) => sql);
  return inTransaction(session, statements, async () => {
    for (const migration of due) {
      await runMigration(session.run, migration.name, migration.sql, progress.isBegun);
      await progress.noteSql(migration);
    }
    await session.grant();
  });
}

async function runStep(
  session: Session,
  progress: Progress,
  migration: Migration,
  { text, key }: OnlineStep,
): Promise<void> {
  const { run } = session;
  const failed = `The migration ${migration.name} is half done, and this step failed`;
  const advice = wayOn(migration);
  const concurrent = concurrentOf(migration.name, text);
  if (!concurrent) {
    return inTransaction(session, [text], async () => {
      await runAll(run, [text], failed, () => advice, '');
      await progress.note(migration, key);
    });
  }
  const begun = key + BEGUN;
  const noteBegun = (): Promise<void> => progress.note(migration, begun);
  try {
    // No read or write queues behind these, so they wait as long as it takes, but for a deadlock.
    await patiently(session.patience, async () => {
      if (concurrent.kind === 'drop') await run({ text: concurrent.repeatable });
      else await build(run, text, concurrent, progress.has(migration, begun), noteBegun);
    });
  } catch (cause) {
    throw refusalOf(cause as Error, failed, text, advice);
  }
  await progress.note(migration, key);
}

/** A build cannot commit together with its note, so the catalogue says how an earlier one ended. */
async function build(
  run: Run,
  text: string,
  { table, index }: { readonly table: string; readonly index: string },
  wasBegun: boolean,
  noteBegun: () => Promise<void>,
): Promise<void> {
  const dropIfInvalid = async (): Promise<'valid' | 'absent'> => {
    const [found] = (await run({ text: FIND_INDEX, values: [table, index] })).rows;
    if (found?.isValid) return 'valid';
    if (found) await run({ text: `drop index concurrently ${found.name}` });
    return 'absent';
  };
  if ((await dropIfInvalid()) === 'absent') await noteBegun();
  else if (wasBegun) return;
  try {
    await run({ text });
  } catch (error) {
    // An invalid index slows writes, and a unique one may even refuse them.
    await dropIfInvalid().catch(() => {});
    throw error;
  }
}

function inTransaction(
  { run, patience }: Session,
  statements: readonly string[],
  work: () => Promise<void>,
): Promise<void> {
  return patiently(patience, async (limitWaits) => {
    await run({ text: 'begin' });
    try {
      await limitWaits(run, statements);
      await work();
    } catch (error) {
      await run({ text: 'rollback' }).catch(() => {});
      throw error;
    }
    await run({ text: 'commit' });
  });
}

function wayOn({ name }: Migration): string {
  const folder = folderHolding(name);
  const edit = folder ? `, by hand or with a step ahead of it in ${folder}/${name}.ts` : '';
  return `Remove the cause${edit}. Then migrate again, which goes on from this step.`;
}
