import type { ColumnKind } from '../../rules/models/fields.ts';
import { type Column, columnOf, type Model } from '../../rules/models/model.ts';
import { parseOrder } from './order.ts';
import type { Selection } from './select.ts';
import { Sorting, sortExpression } from './sorting.ts';
import type { Sql } from './sql.ts';
import { at, literal, quote } from './text.ts';
import { shown } from './values.ts';

export type AggregateName = 'count' | 'sum' | 'avg' | 'min' | 'max';

export interface Aggregate {
  readonly name: AggregateName;
  /** `id`, for a count. */
  readonly column: Column;
  readonly groups: readonly Column[];
}

const NUMBERS: readonly ColumnKind[] = ['integer', 'bigInteger', 'float', 'decimal'];
const SORTED: readonly ColumnKind[] = [...NUMBERS, 'date', 'dateTime', 'text', 'enum'];
/** Beyond those of the field itself, for an average that does not end. */
const AVERAGE_PLACES = 16;
const TAKES = { count: ['id'], sum: NUMBERS, avg: NUMBERS, min: SORTED, max: SORTED };

export function parseAggregate(
  model: Model,
  name: AggregateName,
  of: string,
  by: readonly string[],
): Aggregate {
  const column = columnOf(model, of);
  if (!TAKES[name].includes(column.kind)) {
    throw new TypeError(
      `${name} takes a field of the kind ${TAKES[name].join(', ')}, and ${model.name}.${of} is none.`,
    );
  }
  const groups = [...new Set(by)].map((each) => columnOf(model, each));
  const unfit = groups.find(({ kind }) => kind === 'json' || kind === 'list');
  if (unfit)
    throw new TypeError(`${model.name} cannot be grouped by ${unfit.name}, a ${unfit.kind} field.`);
  if (by.includes(name))
    throw new TypeError(
      `A group cannot hold both its ${name} and the field ${model.name}.${name}.`,
    );
  return { name, column, groups };
}

/** Each row has the aggregate, and then its group's values. A ref to a hidden row groups as null. */
export function selectAggregate(
  sql: Sql,
  { model, where }: Selection,
  aggregate: Aggregate,
  mostGroups: number,
): string {
  const alias = sql.alias();
  const { groups } = aggregate;
  const by = groups.map(({ name, target }) => [name, target ? { id: 'asc' } : 'asc']);
  const sorting = new Sorting(
    sql,
    alias,
    parseOrder(model, Object.fromEntries(by)).slice(0, by.length),
  );
  const values = sorting.columns.map(([holder, column]) => `, ${shown(holder, column)}`);
  const keys = sorting.columns.map(([holder, column]) => at(holder, column));
  return (
    `select ${expressionOf(alias, aggregate)}${values.join('')}` +
    ` from ${quote(model.table)} ${alias}${sorting.joins} where ${sql.where(model, alias, where)}` +
    (keys.length > 0 ? ` group by ${keys.join(', ')}${sorting.clause} limit ${mostGroups}` : '')
  );
}

function expressionOf(alias: string, { name, column }: Aggregate): string {
  const value = at(alias, column);
  switch (name) {
    case 'count':
      return 'count(*)::integer';
    case 'sum':
      return column.kind === 'float'
        ? `coalesce(sum(${value}), 0)`
        : `coalesce(sum(${value}), round(0, ${Number(column.scale ?? 0)}))`;
    case 'avg':
      // PostgreSQL's own average of floats also sums their squares, which overflow from 1e154 on.
      if (column.kind === 'float') return `sum(${value}) / count(${value})`;
      if (column.kind === 'integer') return `avg(${value})::float8`;
      // PostgreSQL would round a large average to the places of its terms.
      return `trim_scale(avg(round(${value}::numeric, ${Number(column.scale ?? 0) + AVERAGE_PLACES})))`;
    default: {
      const extreme = `${name}(${sortExpression(column, value)})`;
      if (column.order === 'declared')
        return `(array[${column.values?.map(literal).join(', ')}])[${extreme} + 1]`;
      return column.kind === 'date' ? `${extreme}::text` : extreme;
    }
  }
}
