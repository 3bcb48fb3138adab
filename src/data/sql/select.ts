import { resolveThunk } from '../../rules/models/fields.ts';
import { type Column, columnOf, type Many, type Model } from '../../rules/models/model.ts';
import { and, type Predicate, READABLE } from '../../rules/predicate.ts';
import { memo } from '../../support/memo.ts';
import type { Position } from './cursor.ts';
import type { Order } from './order.ts';
import { Sorting } from './sorting.ts';
import { type Sql, SqlText } from './sql.ts';
import { at, quote } from './text.ts';
import { shown } from './values.ts';

export interface Selection {
  readonly model: Model;
  readonly where: Predicate;
  readonly order: Order;
  /** The first place in the order that counts, and the first that no longer does. */
  readonly from?: Position | undefined;
  readonly to?: Position | undefined;
}

export interface Link extends Pick<Many, 'by' | 'through' | 'to'> {
  /** The parent is not known to be readable, so the statement must ask. */
  readonly ofReadable?: boolean;
}

const columnLists = new WeakMap<Model, Map<string, string>>();

export function columnList(model: Model, alias: string): string {
  return memo(
    memo(columnLists, model, () => new Map()),
    alias,
    () => Array.from(model.columns.values(), (column) => shown(alias, column)).join(', '),
  );
}

/** Each row has the model's columns, and then the values of the order's keys in other models. */
export function selectRows(
  sql: Sql,
  selection: Selection,
  limit?: number,
  columns?: (alias: string, whole: string) => string,
): string {
  const { model, where, order, from, to } = selection;
  const alias = sql.alias();
  const sorting = new Sorting(sql, alias, order);
  const whole = columnList(model, alias) + sorting.foreignValues;
  return (
    `select ${columns?.(alias, whole) ?? whole} from ${quote(model.table)} ${alias}${sorting.joins}` +
    ` where ${sql.where(model, alias, where)}${sorting.between(from, to)}${sorting.clause}` +
    (limit === undefined ? '' : ` limit ${limit}`)
  );
}

/** One lookup for each id, whatever PostgreSQL believes of the table. */
export function selectByIds(sql: Sql, { model, where }: Selection, ids: readonly string[]): string {
  if (ids.length === 1) return selectOne(sql, model, where, new SqlText(sql.bind('id', ids[0])));
  const row = selectOne(sql, model, where, new SqlText('wanted.id'));
  return `select found.* from unnest(${sql.bindList('id', ids)}) wanted (id), lateral (${row}) found`;
}

/** The row with an id that the statement gives. The limit keeps this one lookup for each id. */
export function selectOne(sql: Sql, model: Model, where: Predicate, id: SqlText): string {
  const alias = sql.alias();
  const rows = sql.forFewRows(() => from(sql, model, alias, where));
  return `select ${columnList(model, alias)} ${rows} and ${alias}.id = ${id.text} limit 1`;
}

/** Whether the row with that id meets each predicate. */
export function selectTruths(
  sql: Sql,
  model: Model,
  predicates: readonly Predicate[],
  id: SqlText,
): string {
  const alias = sql.alias();
  const tests = sql.forFewRows(() => predicates.map((each) => sql.where(model, alias, each)));
  const row = `${alias}.id = ${id.text} and ${sql.inTenant(model, alias)}`;
  return `select ${tests.join(', ')} from ${quote(model.table)} ${alias} where ${row} limit 1`;
}

/** The rows of `model` that belong to a parent, whose id is a value or some SQL. */
export function linkedTo(model: Model, link: Link, parentId: string | SqlText): Predicate {
  const holder = link.through ? resolveThunk(link.through) : model;
  const column = columnOf(holder, link.by);
  const pointsBack = and([
    { kind: 'compare', column, op: '$eq', value: parentId },
    parentIsShown(column, link),
  ]);
  if (!link.through) return pointsBack;
  const [ours, theirs] = [columnOf(model, 'id'), columnOf(holder, link.to ?? '')];
  return { kind: 'related', model: holder, ours, theirs, where: and([pointsBack, READABLE]) };
}

function parentIsShown(ref: Column, { ofReadable }: Link): Predicate {
  if (!ofReadable || !ref.target) return true;
  const model = resolveThunk(ref.target);
  return { kind: 'related', model, ours: ref, theirs: columnOf(model, 'id'), where: READABLE };
}

/** Runs a statement for each parent in turn, all in one. Each row ends in its parent's id. */
export function selectForEach(
  sql: Sql,
  parents: readonly string[],
  statement: (parentId: SqlText) => string,
): string {
  const ids = `unnest((select ${sql.bindList('id', parents)})::uuid[]) parent (id)`;
  return `select child.*, parent.id from ${ids}, lateral (${statement(new SqlText('parent.id'))}) child`;
}

/** As `selectForEach` of all rows, in one scan: for a ref, where no parent has a limit of its own. */
export function selectChildren(
  sql: Sql,
  { model, where, order }: Selection,
  link: Link,
  parents: readonly string[],
): string {
  const alias = sql.alias();
  const sorting = new Sorting(sql, alias, order);
  const ref = columnOf(model, link.by);
  const parent = at(alias, ref);
  const test = sql.where(model, alias, and([where, parentIsShown(ref, link)]));
  return (
    `select ${columnList(model, alias)}, ${parent} from ${quote(model.table)} ${alias}${sorting.joins}` +
    ` where ${parent} = any(${sql.bindList('id', parents)}) and ${test}${sorting.clause}`
  );
}

export function from(sql: Sql, model: Model, alias: string, where: Predicate): string {
  return `from ${quote(model.table)} ${alias} where ${sql.where(model, alias, where)}`;
}
