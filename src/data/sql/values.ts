// How a column's values travel to PostgreSQL and back.
import type { Column } from '../../rules/models/model.ts';
import { at } from './text.ts';

const SQL_TYPES: Record<Column['kind'], string> = {
  text: 'text',
  enum: 'text',
  integer: 'bigint',
  bigInteger: 'bigint',
  float: 'float8',
  decimal: 'numeric',
  date: 'date',
  uuid: 'uuid',
  list: 'text[]',
  boolean: 'boolean',
  dateTime: 'timestamptz',
  json: 'jsonb',
  id: 'uuid',
  ref: 'uuid',
};

/** The type that a column's values are sent as. */
export function sqlTypeOf({ kind, item }: Pick<Column, 'kind' | 'item'>): string {
  if (!item) return SQL_TYPES[kind];
  return item.kind === 'integer' ? 'integer[]' : `${SQL_TYPES[item.kind]}[]`;
}

/** A column in a list of results. The driver would read a day as midnight in the machine's zone. */
export function shown(alias: string, column: Column): string {
  return column.kind === 'date' ? `${at(alias, column)}::text` : at(alias, column);
}

export function listAsText(list: unknown): string | null {
  if (!Array.isArray(list)) return null;
  return `{${list.map((item) => `"${String(item).replaceAll(/["\\]/g, '\\$&')}"`).join()}}`;
}

/** The driver would write a time in the machine's zone, whose old offsets it rounds, and -0 as 0. */
export function wire(value: unknown): unknown {
  if (Object.is(value, -0)) return '-0';
  return value instanceof Date ? value.toISOString() : value;
}
