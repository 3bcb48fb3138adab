import {
  type Edge,
  edgesOf,
  edgesStoredIn,
  isRef,
  treeOf,
} from '../../../rules/inheritance/edges.ts';
import { evaluate } from '../../../rules/evaluate.ts';
import { normalId } from '../../../rules/models/ids.ts';
import type { Column, Model } from '../../../rules/models/model.ts';
import type { AnyRow } from '../../../rules/models/row.ts';
import { storableValue } from '../../../rules/models/values.ts';
import { columnsReadBy } from '../../../rules/own-condition.ts';
import { and, type Predicate } from '../../../rules/predicate.ts';
import { memo } from '../../../support/memo.ts';
import { lockTree } from '../../sql/trees.ts';
import { parseOrder } from '../../sql/order.ts';
import { selectRows } from '../../sql/select.ts';
import type { Data } from '../../sql/write.ts';
import type { ActorDb } from '../actor-db.ts';
import { hasIdIn } from '../state.ts';
import { type Move, mustMove } from './move-check.ts';
import { StoredRow } from '../stored-row.ts';

// Moving a row changes who holds it, so it is judged as sharing is. This finds the moves in a write.

/** In the place of a new value that only the database will know. It counts as a change. */
export const COMPUTED: unique symbol = Symbol('computed');

/** One row of a write. A new row has no `before`, and a deleted one no `after`. */
export interface RowChange {
  readonly before?: AnyRow | undefined;
  readonly after?: Data | undefined;
}

const watched = new WeakMap<Model, readonly Column[]>();

/** The columns of which a change can be a move. */
export function watchedColumns(model: Model): readonly Column[] {
  return memo(watched, model, () => {
    const columns = [
      ...edgesStoredIn(model).flatMap(({ child, parent }) => [child, parent]),
      ...edgesOf(model).flatMap(({ where }) => columnsReadBy(where)),
    ];
    return [...new Set(columns)].filter(({ name }) => name !== 'id');
  });
}

/** Creating or deleting one of the model's rows gives some other row an edge, or takes one. */
export function isLink(model: Model): boolean {
  return edgesStoredIn(model).some((edge) => !isRef(edge));
}

/** Of `changes`, those to watched columns, in the form that a stored row has. */
export function watchedIn(model: Model, changes: Data, now?: Date): Data {
  const isChange = Object.values(changes).some((value) => value !== undefined);
  return Object.fromEntries(
    watchedColumns(model).flatMap((column) => {
      const given = changes[column.name];
      const value = given === undefined && isChange && column.onUpdate ? now : given;
      if (value === undefined) return [];
      return [[column.name, value === COMPUTED ? value : storableValue(column, value)]];
    }),
  );
}

/** The rows as they stand, kept so until the write. It must then touch no others. */
export async function lockBeforeMove(
  db: ActorDb,
  model: Model,
  where: Predicate,
): Promise<{ rows: AnyRow[]; where: Predicate }> {
  const order = parseOrder(model, { id: 'asc' });
  const origin = { model };
  const found = await db.select(
    (sql) => `${selectRows(sql, { model, where, order })} for no key update`,
  );
  const rows = found.map((values) => StoredRow.of(origin, values));
  return {
    rows,
    where: and([
      where,
      hasIdIn(
        model,
        rows.map(({ id }) => id),
      ),
    ]),
  };
}

/** Refuses unless the actor may make each move in these changes. Gives them, to be audited once made. */
export async function judgeMoves(
  db: ActorDb,
  model: Model,
  changes: readonly RowChange[],
  isNew: (model: Model, id: string) => boolean = () => false,
): Promise<Move[]> {
  const moves = movesOf(db, model, changes).filter(({ edge, id }) => !isNew(edge.model, id));
  // Its trigger takes this lock too, but by then two moves might hold each other's rows.
  const trees = new Set(moves.map(({ edge }) => edge.model).filter((each) => treeOf(each)[0]));
  for (const tree of trees) await db.select((sql) => lockTree(sql, tree, db.tenantId()));
  await mustMove(db, moves);
  return moves;
}

/** A row that this transaction created has had no holders to lose, and may go anywhere. */
export function movesOf(db: ActorDb, model: Model, changes: readonly RowChange[]): Move[] {
  return changes
    .flatMap((change) => movesIn(model, change))
    .filter(({ edge, id }) => !db.journal?.hasCreated(edge.model, id));
}

function movesIn(model: Model, { before, after }: RowChange): Move[] {
  const now = after && { ...before, ...after };
  const ofField = edgesStoredIn(model).flatMap((edge): Move[] => {
    if (isRef(edge) && !(before && now)) return [];
    const [[oldChild, from], [child, to]] = [endsOf(edge, before), endsOf(edge, now)];
    if (child === COMPUTED)
      throw new TypeError(
        `${model.name}.${edge.child.name} moves a row, so it takes an id and no SQL.`,
      );
    if (oldChild === child)
      return child === null || from === to ? [] : [{ edge, id: child as string, from, to }];
    return [
      ...(oldChild !== null && from !== null
        ? [{ edge, id: oldChild as string, from, to: null }]
        : []),
      ...(child !== null && to !== null ? [{ edge, id: child as string, from: null, to }] : []),
    ];
  });
  const ofWhere = (before && now ? edgesOf(model) : []).flatMap((edge): Move[] => {
    const read = columnsReadBy(edge.where).map(({ name }) => name);
    const flips =
      read.some((name) => now?.[name] === COMPUTED) ||
      evaluate(edge.where, before as AnyRow) !== evaluate(edge.where, now as AnyRow);
    const columns = read.filter((name) => after?.[name] !== undefined);
    return flips ? [{ edge, id: (before as AnyRow).id, columns }] : [];
  });
  return [...ofField, ...ofWhere];
}

/** A new row may have no id yet, and is a parent all the same. */
function endsOf({ child, parent }: Edge, row: Data | undefined): [unknown, unknown] {
  const end = ({ name }: Column): unknown => {
    const value = row?.[name] ?? (row && name === 'id' ? COMPUTED : null);
    return typeof value === 'string' ? normalId(value) : value;
  };
  return [end(child), end(parent)];
}
