import { randomUUID } from 'node:crypto';
import { quote } from '../data/sql/text.ts';
import type { Transaction } from '../data/postgres/transaction.ts';
import { resolveThunk } from '../rules/models/fields.ts';
import type { Column, Model } from '../rules/models/model.ts';
import { targetNoun } from '../rules/models/target-noun.ts';
import type { SampleRows } from './sample-rows.ts';

const NOT_ALLOWED = '42501';
const FOREIGN_KEY_VIOLATION = '23503';

/** A number of rows, or PostgreSQL's error code. */
type Outcome = number | string;

interface Attempt {
  readonly fault: string;
  readonly sql: string;
  readonly values: unknown[];
  readonly safe: readonly Outcome[];
  readonly tenantId?: null;
}

export function tenantRefsOf(model: Model): { column: Column; target: Model }[] {
  return [...model.columns.values()].flatMap((column) => {
    const target = column.target && resolveThunk(column.target);
    return target?.tenantOwned ? { column, target } : [];
  });
}

/** The ways in which plain SQL in one tenant reaches the other's row. */
export async function leaksOf(
  model: Model,
  transaction: Transaction,
  ours: SampleRows,
  theirs: SampleRows,
): Promise<string[]> {
  const faults: string[] = [];
  for (const { fault, sql, values, safe, tenantId = ours.tenantId } of await attemptsOn(
    model,
    ours,
    theirs,
  )) {
    const run = transaction.runner({ tenantId });
    await run({ text: 'savepoint attempt' });
    const outcome = await run({ text: sql, values }).then(
      ({ rowCount }): Outcome => rowCount ?? 0,
      (error: { code?: string }): Outcome => String(error.code),
    );
    await run({ text: 'rollback to savepoint attempt' });
    if (!safe.includes(outcome)) faults.push(fault);
  }
  return faults;
}

async function attemptsOn(model: Model, ours: SampleRows, theirs: SampleRows): Promise<Attempt[]> {
  const table = quote(model.table);
  const [own, other] = [(await ours.of(model)).id, (await theirs.of(model)).id];
  const select = `select from ${table} where id = $1`;
  const columns = [...model.columns.values()].filter(({ generated }) => !generated);
  const copied = columns.map(
    ({ name, sqlName }) => ({ id: '$2', tenant: '$3' })[name] ?? quote(sqlName),
  );
  const attempts: Attempt[] = [
    // Without this one, a table that shows nobody anything would pass.
    { fault: 'a tenant cannot read its own row.', sql: select, values: [own], safe: [1] },
    { fault: "a tenant reads another's row.", sql: select, values: [other], safe: [0] },
    {
      fault: 'a row is read with no tenant set.',
      sql: select,
      values: [own],
      safe: [0],
      tenantId: null,
    },
    {
      fault: "a tenant changes another's row.",
      sql: `update ${table} set id = id where id = $1`,
      values: [other],
      safe: [0, NOT_ALLOWED],
    },
    {
      fault: "a tenant deletes another's row.",
      sql: `delete from ${table} where id = $1`,
      values: [other],
      safe: [0, NOT_ALLOWED],
    },
    {
      fault: 'row-level security does not stop a row from moving to another tenant.',
      sql: `update ${table} set tenant_id = $2 where id = $1`,
      values: [own, theirs.tenantId],
      safe: [NOT_ALLOWED],
    },
    {
      fault: 'row-level security does not stop a new row for another tenant.',
      sql: `insert into ${table} (${columns.map(({ sqlName }) => quote(sqlName)).join(', ')})
            select ${copied.join(', ')} from ${table} where id = $1`,
      values: [own, randomUUID(), theirs.tenantId],
      safe: [NOT_ALLOWED],
    },
  ];
  const members = columns.filter(({ isMember }) => isMember);
  for (const column of [...tenantRefsOf(model).map((ref) => ref.column), ...members]) {
    attempts.push({
      fault: `no foreign key stops ${column.name} from naming another tenant's ${targetNoun(column)}.`,
      sql: `update ${table} set ${quote(column.sqlName)} = $2 where id = $1`,
      values: [own, await theirs.targetOf(column)],
      safe: [FOREIGN_KEY_VIOLATION, NOT_ALLOWED],
    });
  }
  return attempts;
}
