import { alongEdge, isRef } from '../../../rules/inheritance/edges.ts';
import { and, type Inherited, type Predicate } from '../../../rules/predicate.ts';
import { ANY_ID } from './levels.ts';
import type { SortKey } from '../order.ts';
import { from, type Selection, selectRows } from '../select.ts';
import { Sorting } from '../sorting.ts';
import { type Sql, SqlText } from '../sql.ts';
import { at } from '../text.ts';

/** Of one parent in so many, the first row is read to find where the page ends at the latest. */
const SAMPLED = 32;
/** The most rows up to that end that are sorted. */
const MOST_SORTED = 20_000;

/** One way to meet a part of a selection: the row inherits along an edge, and meets `also`. */
export interface Way {
  readonly inherited: Inherited;
  readonly also: Predicate;
  /** The name under which the statement has the parents that the actor holds. */
  readonly parents: string;
}

/** Selects ids of rows below the parents that the actor holds, among which are the first of all. */
export function firstBelow(sql: Sql, selection: Selection, way: Way, limit: number): string {
  const { edge } = way.inherited;
  const linked = (op: '$eq' | '$in', text: string): Predicate => {
    const value = new SqlText(text);
    return and([
      selection.where,
      way.also,
      alongEdge(edge, { kind: 'compare', column: edge.parent, op, value }),
    ]);
  };
  const below = (parents: string, most: number): string => {
    const [parent, child] = [sql.alias(), sql.alias()];
    const where = linked('$eq', `${parent}.id`);
    const rows = selectRows(sql, { ...selection, where }, most, (row) => `${row}.id`);
    return `select ${child}.id, ${parent}.id as parent from (${parents}) ${parent} (id), lateral (${rows}) ${child}`;
  };
  const parents = `select distinct id from ${way.parents}`;
  if (selection.order.length > 1 || !isRef(edge)) return below(parents, limit);

  // Only the parents whose first rows lead can have a row on the page.
  const { column, direction } = selection.order[0] as SortKey;
  const first = ` order by 1 ${direction} limit ${limit}`;
  const ofLeaders =
    below(`select parent from (${below(parents, 1)}${first}) leaders`, limit) + first;

  // Any page's worth of rows tells where the page ends at the latest, and one scan finds all before.
  const [end, near] = [sql.alias(), sql.alias()];
  const sample = `${below(`table ${way.parents}`, 1)} limit (select ${limit} + count(*) / ${SAMPLED} from ${way.parents})`;
  const op = direction === 'asc' ? '$lte' : '$gte';
  const where = and([
    linked('$in', `array(table ${way.parents})`),
    { kind: 'compare', column, op, value: new SqlText(`(table ${end})`) },
  ]);
  const row = sql.alias();
  const beforeEnd =
    `select ${row}.id ${from(sql, selection.model, row, where)} and ${at(row, edge.parent)} ${ANY_ID}` +
    new Sorting(sql, row, selection.order).between(selection.from, selection.to);
  return (
    `with ${end} as materialized (select distinct id from (${sample}) sample order by 1 ${direction} offset ${limit - 1} limit 1),` +
    ` ${near} as materialized (${beforeEnd} limit ${MOST_SORTED + 1})` +
    ` select unnest(case when exists (table ${end}) and not exists (table ${near} offset ${MOST_SORTED})` +
    ` then array(table ${near}${first}) else array(select id from (${ofLeaders}) rows) end)`
  );
}
