import { v7 as uuidv7 } from 'uuid';
import { NOTHING } from '../../rules/models/ids.ts';
import { type Column, columnOf, type Model } from '../../rules/models/model.ts';
import type { Predicate } from '../../rules/predicate.ts';
import { badInput } from '../../rules/refusal.ts';
import { storableValue } from '../../rules/models/values.ts';
import { columnList } from './select.ts';
import type { Sql } from './sql.ts';
import { quote } from './text.ts';
import { listAsText, sqlTypeOf } from './values.ts';

export type Data = Readonly<Record<string, unknown>>;

/** What a new row gets for a column that it leaves out. */
export function defaultOf(column: Column, now: Date): unknown {
  if (column.name === 'id') return uuidv7();
  return column.kind === 'dateTime' && column.default === 'now' ? now : column.default;
}

export function valueInNewRow(column: Column, row: Data, now: Date): unknown {
  const given = row[column.name];
  const keepsNull = given === null && column.nullable;
  return storableValue(column, keepsNull ? null : (given ?? defaultOf(column, now)));
}

/** One statement of one shape, however many rows there are. */
export function insertRows(
  sql: Sql,
  model: Model,
  rows: readonly Data[],
  now: Date,
  skipExisting: boolean,
): string {
  for (const row of rows) for (const name of Object.keys(row)) columnOf(model, name);
  const columns = [...model.columns.values()].filter((column) => !column.generated);
  const lists = columns.map((column) => {
    const values = rows.map((row) => valueInNewRow(column, row, now));
    if (column.name === 'id' && values.includes(NOTHING))
      throw badInput('id', 'id must be a UUID.');
    // Nested in an array, lists would all need one length. So each travels as text.
    return column.item
      ? sql.bindList('text', values.map(listAsText))
      : sql.bindList(column.kind, values);
  });
  const names = columns.map(({ sqlName }) => quote(sqlName));
  const values = columns.map(
    (column, index) => `${names[index]}${column.item ? `::${sqlTypeOf(column)}` : ''}`,
  );
  const alias = sql.alias();
  return (
    `insert into ${quote(model.table)} as ${alias} (${names.join(', ')})` +
    ` select ${values.join(', ')} from unnest(${lists.join(', ')}) given (${names.join(', ')})${skipExisting ? ' on conflict do nothing' : ''}` +
    ` returning ${columnList(model, alias)}`
  );
}

export function updateRows(
  sql: Sql,
  model: Model,
  where: Predicate,
  changes: Data,
  now: Date,
): string {
  const assignments = Object.entries(changes).flatMap(([name, value]) => {
    const column = columnOf(model, name);
    if (name === 'id' || name === 'tenant') throw new TypeError(`A row's ${name} never changes.`);
    if (value === undefined) return [];
    return `${quote(column.sqlName)} = ${sql.bindAs(column, storableValue(column, value))}`;
  });
  for (const column of assignments.length > 0 ? model.columns.values() : []) {
    if (column.onUpdate === 'now' && changes[column.name] === undefined)
      assignments.push(`${quote(column.sqlName)} = ${sql.bindAs(column, now)}`);
  }
  const alias = sql.alias();
  return (
    `update ${quote(model.table)} ${alias} set ${assignments.join(', ') || `id = ${alias}.id`}` +
    ` where ${sql.where(model, alias, where)} returning ${columnList(model, alias)}`
  );
}

export function deleteRows(sql: Sql, model: Model, where: Predicate): string {
  const alias = sql.alias();
  return (
    `delete from ${quote(model.table)} ${alias} where ${sql.where(model, alias, where)}` +
    ` returning ${columnList(model, alias)}`
  );
}
