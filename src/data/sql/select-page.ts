import type { Column } from '../../rules/models/model.ts';
import { and, type Granted, not, or, partsOf, type Predicate } from '../../rules/predicate.ts';
import type { Position } from './cursor.ts';
import { pageByGrants } from './granted-page.ts';
import { isOfOneParent, pageByInheritance } from './inherited/page.ts';
import type { SortKey } from './order.ts';
import { isIndexed, narrowsByKey, selectFirst } from './ordered-walk.ts';
import { columnList, from, type Selection, selectRows } from './select.ts';
import { holdingsFor, type Sql } from './sql.ts';
import { quote } from './text.ts';

/** The first rows of a selection, asked for so that an index can serve them. */
export function selectPage(sql: Sql, selection: Selection, limit: number): string {
  const { model, where, order } = selection;
  const first = order[0] as SortKey;
  if (first.nulls && first.path.length === 0) return pageAroundNulls(sql, selection, first, limit);
  if (sql.inherits(model, where)) {
    return !isOfOneParent(selection) && sql.wouldWalkDown(model, where)
      ? pageByInheritance(sql, selection, limit, selectPage)
      : selectRows(sql, selection, limit);
  }
  const parts = partsOf('and', where);
  const gate = parts.find((part) => partsOf('or', part).some(isGranted));
  if (!gate) return selectFirst(sql, selection, limit);

  const ways = partsOf('or', gate);
  const granted = ways.find(isGranted) as Granted;
  const otherwise = or(ways.filter((way) => way !== granted));
  const rest = { ...selection, where: and(parts.filter((part) => part !== gate)) };
  if (order.length === 1) return pageById(sql, rest, granted, otherwise, limit);
  return isIndexed(model, order) && !narrowsByKey(model, rest.where)
    ? pageByGrants(sql, rest, granted, otherwise, limit)
    : selectRows(sql, selection, limit);
}

/**
 * An index has its nulls at one end, which suits only two of the four orders. So the rows with a
 * value and those without are read apart, and the second part only if the first is too short.
 */
function pageAroundNulls(sql: Sql, selection: Selection, first: SortKey, limit: number): string {
  const { model, where, order, from, to } = selection;
  const isNull: Predicate = { kind: 'null', column: first.column };
  const sides = first.nulls === 'first' ? [true, false] : [false, true];
  const sideOf = (position: Position): number => sides.indexOf(position[0] === null);

  const parts = sides.flatMap((ofNulls, side) => {
    if ((from && sideOf(from) > side) || (to && sideOf(to) < side)) return [];
    const bound = (position: Position | undefined): Position | undefined =>
      position && sideOf(position) === side ? position.slice(ofNulls ? 1 : 0) : undefined;
    const part = {
      model,
      where: and([where, ofNulls ? isNull : not(isNull)]),
      order: [...(ofNulls ? [] : [{ ...first, nulls: undefined }]), ...order.slice(1)],
      from: bound(from),
      to: bound(to),
    };
    return `(${selectPage(sql, part, limit)})`;
  });
  if (parts.length === 0) return selectRows(sql, { model, order, where: false });
  return `select * from (${parts.join(' union all ')}) page limit ${limit}`;
}

/**
 * Where only grants let the actor in, this walks the grant index instead of testing row after row:
 * otherwise a caller whose grants are all on old rows would make PostgreSQL read the whole table.
 */
function pageById(
  sql: Sql,
  selection: Selection,
  granted: Granted,
  otherwise: Predicate,
  limit: number,
): string {
  const { model, order } = selection;
  const key = order[0] as SortKey;
  const rest = [selection.where, ...idBounds(selection, key)];
  const branches = walks(sql, { model, where: and(rest), order }, granted, limit);
  if (otherwise !== false) {
    branches.push(
      `(${selectRows(sql, { model, where: and([...rest, otherwise]), order }, limit)})`,
    );
  }
  const merged = branches.join(' union all ');
  return `select distinct on (page.id) * from (${merged}) page order by page.id ${key.direction} limit ${limit}`;
}

function idBounds({ from, to }: Selection, { column, direction }: SortKey): Predicate[] {
  const [atOrAfter, before] =
    direction === 'asc' ? (['$gte', '$lt'] as const) : (['$lte', '$gt'] as const);
  return [
    !from || { kind: 'compare', column, op: atOrAfter, value: from[0] },
    !to || { kind: 'compare', column, op: before, value: to[0] },
  ];
}

/** A page from each of the actor's subjects and each permission or role that would do. */
function walks(
  sql: Sql,
  { model, where, order }: Selection,
  granted: Granted,
  limit: number,
): string[] {
  const asObject = (column: Column): Column => ({ ...column, sqlName: 'object_id' });
  return holdingsFor(model, granted).map(({ table, column, names }) => {
    const [held, alias] = [sql.alias(), sql.alias()];
    const bounds = partsOf('and', where).flatMap((part) =>
      typeof part === 'object' && part.kind === 'compare' && part.column.name === 'id'
        ? ` and ${sql.where(model, held, { ...part, column: asObject(part.column) })}`
        : [],
    );
    // `limit 1` keeps the planner from turning this lookup back into a scan of the table.
    const object = `select ${columnList(model, alias)} ${from(sql, model, alias, where)} and ${alias}.id = ${held}.object_id limit 1`;
    return (
      `select walk.* from unnest(${sql.subjects()}) subject, unnest(${sql.bindList('text', names)}) held,` +
      ` lateral (select object.* from ${quote(table)} ${held}, lateral (${object}) object` +
      ` where ${held}.subject_id = subject.subject and ${held}.${column} = held.held` +
      ` and ${sql.inForce(held)}${bounds.join('')}` +
      ` order by ${held}.object_id ${order[0]?.direction} limit ${limit}) walk`
    );
  });
}

function isGranted(predicate: Predicate): predicate is Granted {
  return typeof predicate === 'object' && predicate.kind === 'granted';
}
