import { hash } from 'node:crypto';
import { StartupError } from '../../../support/startup-error.ts';
import type { Run } from '../../postgres/transaction.ts';
import type { Migration } from '../migrate.ts';

/** It exists only while a migration is half done. */
export const PROGRESS_TABLE = 'gatewright_migration_steps';

/** Follows a step's key in the note that its index is being built. */
export const BEGUN = ' begun';
const SQL = 'sql ';

export interface OnlineStep {
  readonly text: string;
  /** By its text and not its place, so that a step can be put ahead of one that failed. */
  readonly key: string;
}

/**
 * What has been committed of migrations that are not yet recorded as applied. That record is written
 * last, with the renames and the permissions, so no server starts on a migration that is half done.
 */
export class Progress {
  readonly #run: Run;
  readonly #notes: readonly { migration: string; step: string }[];

  static async read(run: Run): Promise<Progress> {
    const { rows: found } = await run({ text: `select to_regclass('${PROGRESS_TABLE}') as name` });
    const { rows } = found[0]?.name
      ? await run<{ migration: string; step: string }>({ text: `table ${PROGRESS_TABLE}` })
      : { rows: [] };
    return new Progress(run, rows);
  }

  private constructor(run: Run, notes: readonly { migration: string; step: string }[]) {
    this.#run = run;
    this.#notes = notes;
  }

  get isBegun(): boolean {
    return this.#notes.length > 0;
  }

  /** As it was when this was read. */
  has({ name }: Migration, key: string): boolean {
    return this.#notes.some(({ migration, step }) => migration === name && step === key);
  }

  hasRunSql(migration: Migration): boolean {
    if (this.has(migration, keyOfSql(migration))) return true;
    if (!this.#notes.some((note) => note.migration === migration.name)) return false;
    throw new StartupError(
      `The "sql" of the migration ${migration.name} has run on this database, and was edited since. ` +
        'Put it back as it was, and add your statements to "online" or to a new migration.',
    );
  }

  stepsLeft(migration: Migration): OnlineStep[] {
    const { name, online = [] } = migration;
    const steps = online.map((text, place) => {
      const twins = online.slice(0, place).filter((other) => other === text).length;
      return { text, key: `${digest(text)} ${twins}` };
    });
    const keys = new Set(steps.map(({ key }) => key));
    const isLost = ({ step }: { step: string }): boolean =>
      !keys.has(step) && !step.startsWith(SQL) && !step.endsWith(BEGUN);
    // Its new text would else run too, on top of the old.
    if (this.#notes.some((note) => note.migration === name && isLost(note))) {
      throw new StartupError(
        `An "online" step of the migration ${name} has run on this database, and was edited or removed since. ` +
          'Put it back as it was, and add a new step for what is to change.',
      );
    }
    return steps.filter(({ key }) => !this.has(migration, key));
  }

  async note({ name }: Migration, key: string): Promise<void> {
    await this.#run({
      text: `insert into ${PROGRESS_TABLE} values ($1, $2) on conflict do nothing`,
      values: [name, key],
    });
  }

  async noteSql(migration: Migration): Promise<void> {
    await this.#run({
      text: `create table if not exists ${PROGRESS_TABLE} (migration text, step text, primary key (migration, step))`,
    });
    await this.note(migration, keyOfSql(migration));
  }

  /** In the transaction that records them as applied. */
  async forget(applied: readonly Migration[]): Promise<void> {
    if (!this.isBegun) return;
    const names = applied.map(({ name }) => name);
    await this.#run(
      this.#notes.every(({ migration }) => names.includes(migration))
        ? { text: `drop table ${PROGRESS_TABLE}` }
        : { text: `delete from ${PROGRESS_TABLE} where migration = any($1)`, values: [names] },
    );
  }
}

function keyOfSql({ sql }: Migration): string {
  return SQL + digest(JSON.stringify(sql));
}

function digest(text: string): string {
  return hash('sha256', text, 'base64');
}
