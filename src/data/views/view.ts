import { resolveThunk } from '../../rules/models/fields.ts';
import type { Model } from '../../rules/models/model.ts';
import type { Changes, ColumnName, NewRow, Row } from '../../rules/models/row.ts';
import { suggest } from '../../support/suggest.ts';
import type { Link } from '../sql/select.ts';
import {
  aggregateOf,
  type Grouping,
  type GroupName,
  type Groups,
  type NumberName,
  type SortedName,
  type ValueIn,
} from './aggregates.ts';
import { BaseView, type Identified, idOf, stateOf } from './base-view.ts';
import type { ViewState } from './state.ts';
import { eachRow } from './pages.ts';
import { withParent } from './parents.ts';
import { upsertIn } from './writes.ts';

type ManyName<P extends Model> = Exclude<keyof P['fields'], ColumnName<P>> & string;

/** The rows of a model that the caller may read, in this tenant. Narrowing gives a new view. */
export class View<M extends Model> extends BaseView<M> {
  // A proxy view may have a member of any of these names, so none is ever called through `this`.

  /**
   * Narrows to the rows of one parent: by a ref to it, or by a `many` of its model. Pages, counts
   * and totals of such views take one statement for all parents. A hidden parent has no rows.
   *
   * @example view(Comment).within('issue', issue).page(args)
   * @example view(Label).within(Issue, 'labels', issue).count()
   */
  within(ref: ColumnName<M>, parent: Identified): this;
  within<P extends Model>(model: P, many: ManyName<P>, parent: Identified): this;
  within(first: string | Model, second: Identified, third?: Identified): this {
    const state = stateOf(this);
    const link =
      typeof first === 'string' ? { by: first } : manyOf(first, second as string, state.model);
    const parent = third ?? second;
    const narrowed = withParent(state, link, parent, idOf(parent));
    return new (this.constructor as new (state: ViewState) => this)(narrowed);
  }

  /** @example view(Issue).countBy('status') // [{ status: 'OPEN', count: 3 }] */
  countBy<By extends GroupName<M>>(
    by: By | readonly By[],
  ): Promise<Groups<M, By, { count: number }>> {
    return aggregateOf(stateOf(this), 'count', 'id', { by }) as Promise<never>;
  }

  /** Exact, but for a float. Zero if there is nothing to add. */
  sum<K extends NumberName<M>>(field: K): Promise<ValueIn<M, K>>;
  sum<K extends NumberName<M>, By extends GroupName<M>>(
    field: K,
    grouping: Grouping<By>,
  ): Promise<Groups<M, By, { sum: ValueIn<M, K> }>>;
  sum(field: string, grouping?: Grouping<string>): Promise<unknown> {
    return aggregateOf(stateOf(this), 'sum', field, grouping);
  }

  /** A string for a decimal or a big integer. `null` if there is no value. */
  avg<K extends NumberName<M>>(field: K): Promise<ValueIn<M, K> | null>;
  avg<K extends NumberName<M>, By extends GroupName<M>>(
    field: K,
    grouping: Grouping<By>,
  ): Promise<Groups<M, By, { avg: ValueIn<M, K> | null }>>;
  avg(field: string, grouping?: Grouping<string>): Promise<unknown> {
    return aggregateOf(stateOf(this), 'avg', field, grouping);
  }

  /** `null` if there is no value. */
  min<K extends SortedName<M>>(field: K): Promise<ValueIn<M, K> | null>;
  min<K extends SortedName<M>, By extends GroupName<M>>(
    field: K,
    grouping: Grouping<By>,
  ): Promise<Groups<M, By, { min: ValueIn<M, K> | null }>>;
  min(field: string, grouping?: Grouping<string>): Promise<unknown> {
    return aggregateOf(stateOf(this), 'min', field, grouping);
  }

  /** `null` if there is no value. */
  max<K extends SortedName<M>>(field: K): Promise<ValueIn<M, K> | null>;
  max<K extends SortedName<M>, By extends GroupName<M>>(
    field: K,
    grouping: Grouping<By>,
  ): Promise<Groups<M, By, { max: ValueIn<M, K> | null }>>;
  max(field: string, grouping?: Grouping<string>): Promise<unknown> {
    return aggregateOf(stateOf(this), 'max', field, grouping);
  }

  /** Every row in the view's order, a thousand at a time, so that memory stays flat. */
  each(): AsyncGenerator<Row<M>, void, undefined> {
    return eachRow(stateOf(this)) as AsyncGenerator<Row<M>, void, undefined>;
  }

  /**
   * Creates the row, unless the unique invariant `by` finds its twin in this view. That one then gets
   * `update`, by default all that `row` gives. A twin outside the view is INVARIANT_VIOLATED.
   */
  async upsert(
    row: NewRow<M>,
    options: { readonly by: string; readonly update?: Changes<M> },
  ): Promise<Row<M>> {
    return (await upsertIn(stateOf(this), row, options?.by, options?.update)) as Row<M>;
  }
}

function manyOf(parent: Model, name: string, target: Model): Link {
  const fitting = [...parent.lists.values()].filter((list) => resolveThunk(list.target) === target);
  const list = fitting.find((each) => each.name === name);
  if (list) return list;
  const hint = suggest(
    name,
    fitting.map((each) => each.name),
  );
  throw new TypeError(`${parent.name} has no many "${name}" of ${target.name}. ${hint}`.trim());
}
