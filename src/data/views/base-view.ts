import type { Actor } from '../../rules/actor.ts';
import type { Condition } from '../../rules/condition.ts';
import { normalId } from '../../rules/models/ids.ts';
import type { Model } from '../../rules/models/model.ts';
import type { AnyRow, Changes, ColumnName, NewRow, Row, ValueOf } from '../../rules/models/row.ts';
import { parseCondition } from '../../rules/parse-condition.ts';
import type { Situation } from '../../rules/policy.ts';
import { and } from '../../rules/predicate.ts';
import { notFound, refuse } from '../../rules/refusal.ts';
import { type OrderBy, parseOrder } from '../sql/order.ts';
import { countOf } from './aggregates.ts';
import { type Connection, DEFAULT_PAGE_CAP } from './connection.ts';
import { loadAll, loadById, lockById } from './load.ts';
import { hasId, type ViewState } from './state.ts';
import { pageable } from './pages.ts';
import { readPage } from './paging.ts';
import { withParent } from './parents.ts';
import type { PageArgs } from './window.ts';
import { createIn, deleteIn, updateIn } from './writes.ts';

/**
 * A reusable condition, which may depend on the actor and the time. Scopes compose.
 *
 * @example const highValue: Scope<typeof Order> = { total: { $gte: '1000' } };
 */
export type Scope<M extends Model> = Condition<M> | ((situation: Situation) => Condition<M>);

/** A row, or its id. */
export type Identified = string | { readonly id: string };

export function idOf(object: Identified): string {
  return normalId(typeof object === 'string' ? object : object.id);
}

/** For `View`. A method or a property would take a name that a proxy view may have. */
export let stateOf: (view: BaseView<Model>) => ViewState;

/**
 * The methods of the first release, which are all that a proxy view's class is declared to inherit:
 * its own members may have any other name, and any type. Later methods go into `View`.
 */
export class BaseView<M extends Model> {
  readonly #state: ViewState;

  static {
    stateOf = (view) => view.#state;
  }

  constructor(state: ViewState) {
    this.#state = state;
  }

  protected get actor(): Actor {
    return this.#state.db.authority.actor;
  }

  protected get now(): Date {
    return this.#state.db.authority.situation().now;
  }

  /** Related rows count only if the caller may read them, so a search cannot probe hidden ones. */
  where(...scopes: readonly Scope<M>[]): this {
    const { model, db, where } = this.#state;
    const added = scopes.map((scope) => {
      const condition = typeof scope === 'function' ? scope(db.authority.situation()) : scope;
      return parseCondition(model, condition, db.sees === 'readable' ? 'readable' : 'all');
    });
    return this.#with({ where: and([where, ...added]) });
  }

  /** For a field's optional arguments: each must be equal, and `null` or none asks for nothing. */
  matching(values: { readonly [K in ColumnName<M>]?: ValueOf<M['fields'][K]> | null }): this {
    const given = Object.entries(values).filter(
      ([, value]) => value !== null && value !== undefined,
    );
    if (given.length === 0) return this.#with({ matchesAnything: true });
    return this.where(
      Object.fromEntries(given.map(([name, $eq]) => [name, { $eq }])) as Condition<M>,
    );
  }

  /** The rows on which the caller holds `perm`, by any means. */
  permitted(perm: string): this {
    const { model, db, where } = this.#state;
    return this.#with({ where: and([where, db.authority.holdsAny([perm], model)]) });
  }

  orderBy(order: OrderBy<M>): this {
    return this.#with({ order: parseOrder(this.#state.model, order) });
  }

  /** Batched. `null` for an id that is missing, malformed, hidden or another tenant's. */
  async find(id: string): Promise<Row<M> | null> {
    return (await loadById(this.#lookingAhead(), normalId(id))) as Row<M> | null;
  }

  /** As `find`, but refuses with NOT_FOUND. */
  async get(id: string): Promise<Row<M>> {
    return this.#found(await loadById(this.#lookingAhead(), normalId(id)));
  }

  /** As `get`, and no other mutation can change the row until this one ends. */
  async lock(object: Identified): Promise<Row<M>> {
    return this.#found(await lockById(this.#state, idOf(object)));
  }

  /** Batched: the rows whose `ref` points to `parent`. A hidden parent has none. */
  async of(ref: ColumnName<M>, parent: Identified): Promise<Row<M>[]> {
    return (await loadAll(
      withParent(this.#lookingAhead(), { by: ref }, parent, idOf(parent)),
    )) as Row<M>[];
  }

  async all(): Promise<Row<M>[]> {
    return (await loadAll(this.#lookingAhead())) as Row<M>[];
  }

  async first(): Promise<Row<M> | null> {
    const [row = null] = await pageable(this.#lookingAhead()).take({ order: this.#state.order }, 1);
    return row as Row<M> | null;
  }

  async count(): Promise<number> {
    return countOf(this.#state);
  }

  /** A keyset page of `first` or `last` rows, 50 by default. More than `max`, 100 by default, is refused. */
  async page(
    args: PageArgs,
    { max = DEFAULT_PAGE_CAP }: { max?: number } = {},
  ): Promise<Connection<Row<M>>> {
    return (await readPage(pageable(this.#lookingAhead()), args, max)) as Connection<Row<M>>;
  }

  async create(row: NewRow<M>): Promise<Row<M>> {
    return (await this.createMany([row]))[0] as Row<M>;
  }

  /** With `skipExisting`, rows that a unique invariant would refuse are left out of the answer. */
  async createMany(rows: readonly NewRow<M>[], { skipExisting = false } = {}): Promise<Row<M>[]> {
    return (await createIn(this.#state, rows, skipExisting)) as Row<M>[];
  }

  /** Refuses with NOT_FOUND if the row is not in this view. */
  async update(object: Identified, changes: Changes<M>): Promise<Row<M>> {
    const [row] = await this.#only(object).updateAll(changes);
    return this.#found(row);
  }

  async updateAll(changes: Changes<M>): Promise<Row<M>[]> {
    return (await updateIn(this.#state, changes)) as Row<M>[];
  }

  /** Refuses with NOT_FOUND if the row is not in this view. */
  async delete(object: Identified): Promise<Row<M>> {
    const [row] = await this.#only(object).deleteAll();
    return this.#found(row);
  }

  async deleteAll(): Promise<Row<M>[]> {
    return (await deleteIn(this.#state)) as Row<M>[];
  }

  #lookingAhead(): ViewState {
    const ahead = this.#state.db.foreseen.take(this.#state.model);
    return ahead ? { ...this.#state, ahead } : this.#state;
  }

  #with(changes: Partial<ViewState>): this {
    return new (this.constructor as new (state: ViewState) => this)({ ...this.#state, ...changes });
  }

  #only(object: Identified): this {
    const { model, where } = this.#state;
    return this.#with({ where: and([where, hasId(model, idOf(object))]), matchesAnything: false });
  }

  #found(row: AnyRow | null | undefined): Row<M> {
    return (row ?? refuse(notFound(this.#state.model.noun))) as Row<M>;
  }
}
