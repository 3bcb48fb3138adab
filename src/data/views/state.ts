import { resolveThunk } from '../../rules/models/fields.ts';
import { columnOf, type Model } from '../../rules/models/model.ts';
import { and, type Predicate } from '../../rules/predicate.ts';
import { memo } from '../../support/memo.ts';
import { type Order, parseOrder, spellOrder } from '../sql/order.ts';
import { type Link, linkedTo, type Selection } from '../sql/select.ts';
import { type RowTypes, sharedTypeOf } from '../sql/select-ahead.ts';
import { Sql } from '../sql/sql.ts';
import type { ActorDb } from './actor-db.ts';
import type { Ahead } from './ahead/outlook.ts';
import type { Stretch } from './window.ts';

/** Which rows a view holds, and in what order. The read rule is not in `where`: each statement adds it. */
export interface ViewState {
  readonly db: ActorDb;
  readonly model: Model;
  readonly where: Predicate;
  readonly order: Order;
  /** Kept apart from `where`, so that what is asked of many parents can go in one statement. */
  readonly parent?: { readonly link: Link; readonly id: string } | undefined;
  /** A call of `matching` was given nothing to match. */
  readonly matchesAnything?: boolean;
  /** What will be asked of the rows next, and so is read with them. */
  readonly ahead?: Ahead | undefined;
}

const defaultOrders = new WeakMap<Model, Order>();
const rowTypes = new WeakMap<Model, RowTypes>();

export function wholeOf(db: ActorDb, model: Model): ViewState {
  const order = memo(defaultOrders, model, () => parseOrder(model, model.options.order));
  return { db, model, where: true, order };
}

export function selectionOf(
  { db, model, where, order, parent }: ViewState,
  also: Predicate = true,
): Selection {
  const linked = !parent || linkedTo(model, parent.link, parent.id);
  return { model, order, where: and([db.readable(model), where, linked, also]) };
}

export function hasId(model: Model, value: string): Predicate {
  return { kind: 'compare', column: columnOf(model, 'id'), op: '$eq', value };
}

export function hasIdIn(model: Model, value: readonly string[]): Predicate {
  return { kind: 'compare', column: columnOf(model, 'id'), op: '$in', value };
}

/** Equal for views that are narrowed alike, so that views made per parent still share a batch. */
export function keyOf({ db, model, where, parent }: ViewState): string {
  const linked = parent ? `of ${spellLink(parent.link)} ${parent.id} ` : '';
  if (where === true) return linked;
  const sql = new Sql(db.authority);
  return linked + sql.where(model, sql.alias(), where) + JSON.stringify(sql.values);
}

/** Equal where the same is asked of each parent's rows. `state` has no parent. */
export function keyByParent(state: ViewState, link: Link, asked: string): string {
  return `${asked} by ${spellLink(link)} ${spellOrder(state.order)} ${keyOf(state)}`;
}

/** What may be asked, as `keyByParent` takes it. */
export const ASKED = {
  all: (limit: number | undefined): string => `all ${limit}`,
  page: ({ from, to }: Stretch, limit: number): string =>
    `page ${limit} ${from || to ? JSON.stringify([from, to]) : ''}`,
  total: (name: string, of: string, by: readonly string[]): string => `${name} ${of} ${by.join()}`,
};

/** Of the values that a row of this order has: the model's columns, and its keys in other models. */
export function typesOf({ model, order }: Pick<ViewState, 'model' | 'order'>): RowTypes {
  const own = memo(rowTypes, model, () => Array.from(model.columns.values(), sharedTypeOf));
  const foreign = order.filter(({ path }) => path.length > 0);
  return foreign.length > 0 ? [...own, ...foreign.map(({ column }) => sharedTypeOf(column))] : own;
}

function spellLink({ by, through, to, ofReadable }: Link): string {
  return `${by} ${through && resolveThunk(through).name} ${to} ${ofReadable}`;
}
