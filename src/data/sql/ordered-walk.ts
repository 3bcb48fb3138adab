import { hasOnlyTests } from '../../rules/evaluate.ts';
import { type Column, columnOf, type Model } from '../../rules/models/model.ts';
import { and, partsOf, type Predicate } from '../../rules/predicate.ts';
import { isOwnId, type Order } from './order.ts';
import { type Selection, selectRows } from './select.ts';
import type { Sql } from './sql.ts';

/** Whether the model has an index that starts as this order does. */
export function isIndexed({ options }: Model, order: Order): boolean {
  const [first] = order;
  if (!first || order.some(({ path }) => path.length > 0)) return false;
  const leading = [Object.keys(options.order ?? {}), ...(options.indexes ?? [])];
  return isOwnId(first) || leading.some(([name]) => name === first.column.name);
}

/** The first rows of a selection, by the index of its order wherever that is the safe way. */
export function selectFirst(sql: Sql, selection: Selection, limit: number): string {
  const { model, where, order } = selection;
  const isSafe = isIndexed(model, order) && readsOwnColumns(where) && !narrowsByKey(model, where);
  return isSafe ? walkInOrder(sql, selection, limit) : selectRows(sql, selection, limit);
}

/**
 * As `selectRows`, with a plan that depends on no statistics. Left alone, PostgreSQL sorts all of a
 * tenant that it takes for small, as it does before a table is analysed; or it walks the primary key
 * past other tenants' rows, where it takes every tenant for large.
 *
 * Two additions that change no row prevent both. It takes the range on the tenant to be narrow, and
 * so uses an index that starts with the tenant. It takes the series to make 1,000 rows of each, and
 * so prefers the plan that gives its first rows soonest.
 */
export function walkInOrder(sql: Sql, selection: Selection, limit: number, only?: 'id'): string {
  const { model } = selection;
  const names = only ? [only] : Array.from(model.columns.keys(), (_, index) => `c${index}`);
  const ranged = { ...selection, where: and([selection.where, ...rangeOnTenant(selection)]) };
  const rows = selectRows(sql, ranged, limit, (alias, whole) =>
    [only ? `${alias}.id` : whole, 'generate_series(1, (select 1))'].join(', '),
  );
  return `select ${names.join(', ')} from (${rows}) walk (${names.join(', ')})`;
}

function rangeOnTenant({ model, where }: Selection): Predicate[] {
  if (!model.tenantOwned) return [];
  const part = partsOf('and', where).find((each) => comparedIn(each) === columnOf(model, 'tenant'));
  if (typeof part !== 'object' || part.kind !== 'compare' || part.op !== '$eq') return [];
  return (['$gte', '$lte'] as const).map((op) => ({ ...part, op }));
}

/** Otherwise another table may be the better start, which the planner has to judge. */
function readsOwnColumns(predicate: Predicate): boolean {
  return hasOnlyTests(predicate, ['null', 'compare', 'search']);
}

/** Few rows have one value of a key, and its own index finds those. */
export function narrowsByKey({ options }: Model, where: Predicate): boolean {
  const uniques = Object.values(options.invariants ?? {}).map(({ unique = [] }) => unique);
  const keys = [...(options.indexes ?? []), ...uniques].map(([name]) => name);
  return partsOf('and', where).some((part) => {
    const column = comparedIn(part);
    if (!column || column.name === 'tenant' || ['enum', 'boolean'].includes(column.kind))
      return false;
    return column.name === 'id' || column.target !== undefined || keys.includes(column.name);
  });
}

/** The column that must have one of a few values. */
function comparedIn(part: Predicate): Column | undefined {
  if (typeof part === 'boolean' || part.kind !== 'compare') return undefined;
  return part.op === '$eq' || part.op === '$in' ? part.column : undefined;
}
