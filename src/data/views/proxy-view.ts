import type { Model } from '../../rules/models/model.ts';
import { parseCondition } from '../../rules/parse-condition.ts';
import { type ViewState, wholeOf } from './state.ts';
import { type OrderBy, parseOrder } from '../sql/order.ts';
import type { ActorDb } from './actor-db.ts';
import { View } from './view.ts';
import type { BaseView, Scope } from './base-view.ts';

export interface ProxyView<V, M extends Model = Model> {
  new (state: ViewState): V;
  /** @internal */
  readonly definition: { readonly model: M; state(db: ActorDb): ViewState };
}

/** A private member of the proxy view's that `View` has too would leave no type at all. */
type WithLaterMethods<V, M extends Model> = [V & View<M>] extends [never] ? V : V & View<M>;

/** A model gives its plain view, and a proxy view gives itself. */
export type ViewOf<S> =
  S extends ProxyView<infer V, infer M>
    ? WithLaterMethods<V, M>
    : S extends Model
      ? View<S>
      : never;

export type ViewSource = Model | ProxyView<unknown>;

/**
 * The base class of a named part of a model, with its own order and behaviour. As in a policy,
 * `where` sees all of the tenant's related rows. The model's read rule applies as well.
 *
 * @example
 * class Draft extends proxyView(Post, { where: { status: 'DRAFT' } }) {
 *   publish(id: string) { return this.update(id, { status: 'PUBLISHED' }); }
 * }
 */
export function proxyView<M extends Model>(
  model: M,
  { where = {}, order }: { readonly where?: Scope<M>; readonly order?: OrderBy<M> },
): ProxyView<BaseView<M>, M> {
  const ownOrder = order && parseOrder(model, order);
  return class extends View<M> {
    static readonly definition = {
      model,
      state(db: ActorDb): ViewState {
        const condition = typeof where === 'function' ? where(db.authority.situation()) : where;
        const whole = wholeOf(db, model);
        return {
          ...whole,
          where: parseCondition(model, condition, 'all'),
          order: ownOrder ?? whole.order,
        };
      },
    };
  };
}

export function modelOf(source: ViewSource): Model {
  return typeof source === 'function' ? source.definition.model : source;
}

export function viewOf<S extends ViewSource>(db: ActorDb, source: S): ViewOf<S> {
  const plain: ViewSource = source;
  const view =
    typeof plain === 'function'
      ? new plain(plain.definition.state(db))
      : new View(wholeOf(db, plain));
  return view as ViewOf<S>;
}
