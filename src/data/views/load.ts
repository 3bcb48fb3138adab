import { treeOf } from '../../rules/inheritance/edges.ts';
import { leansOnInheritance } from '../../rules/inheritance/leans-on-inheritance.ts';
import type { AnyRow } from '../../rules/models/row.ts';
import type { Predicate } from '../../rules/predicate.ts';
import type { MaybePromise } from '../../support/maybe-promise.ts';
import {
  type Link,
  linkedTo,
  type Selection,
  selectByIds,
  selectChildren,
  selectForEach,
  selectRows,
} from '../sql/select.ts';
import { ID_TYPE } from '../sql/select-ahead.ts';
import type { Sql } from '../sql/sql.ts';
import { selectLookingAhead } from './ahead/look-ahead.ts';
import { ASKED, hasId, keyByParent, keyOf, selectionOf, typesOf, type ViewState } from './state.ts';

export function loadById(state: ViewState, id: string): Promise<AnyRow | null> {
  const { db, model, ahead } = state;
  const key = keyOf(state);
  const foreseen = key === '' ? db.foreseen.row(model, id) : undefined;
  if (foreseen !== undefined) return Promise.resolve(foreseen);
  const name = `id ${key} ${ahead?.outlook.key ?? ''}`;
  const loader = db.loader(model, name, async (ids: readonly string[]) => {
    const found = await selectLookingAhead(
      state,
      { types: typesOf({ model, order: [] }), isUnique: true },
      (sql) => selectByIds(sql, selectionOf(state), ids),
    );
    const byId = new Map(db.rowsOf(model, found).map((row) => [row.id, row]));
    return ids.map((wanted) => byId.get(wanted) ?? null);
  });
  return loader.load(id);
}

/**
 * Runs a statement over a view's rows. Views that differ in their parent alone share one, and
 * `asked` tells apart what `build` writes.
 */
export function selectFrom(
  state: ViewState,
  asked: () => string,
  build: (sql: Sql, selection: Selection) => string,
  isUnbounded = false,
): MaybePromise<unknown[][]> {
  const { model, parent } = state;
  if (!parent) {
    const own = { types: typesOf(state), isUnique: true, isUnbounded };
    return selectLookingAhead(state, own, (sql) => build(sql, selectionOf(state)));
  }
  const whole = { ...state, parent: undefined };
  return selectByParent(whole, parent, asked(), (parents) =>
    selectLookingAhead(whole, { types: [...typesOf(state), ID_TYPE], isUnbounded }, (sql) =>
      selectForEach(sql, parents, (id) =>
        build(sql, selectionOf(whole, linkedTo(model, parent.link, id))),
      ),
    ),
  );
}

/** All of a view's rows, or with `limit` the first so many. */
export async function loadAll(state: ViewState, limit?: number): Promise<AnyRow[]> {
  const { db, model, parent } = state;
  const whole = { ...state, parent: undefined };
  // What rows inherit is found once for each parent, which takes a scan for each.
  const isOneScan = (link: Link): boolean =>
    !link.through &&
    limit === undefined &&
    !leansOnInheritance(db.authority, model, selectionOf(state).where);
  const rows = await (parent && isOneScan(parent.link)
    ? selectByParent(whole, parent, ASKED.all(limit), (parents) =>
        selectLookingAhead(
          whole,
          { types: [...typesOf({ model, order: [] }), ID_TYPE], isUnbounded: true },
          (sql) => selectChildren(sql, selectionOf(whole), parent.link, parents),
        ),
      )
    : selectFrom(
        state,
        () => ASKED.all(limit),
        (sql, selection) => selectRows(sql, selection, limit),
        true,
      ));
  return db.rowsOf(model, rows);
}

export function loadLinked(state: ViewState, link: Link, id: string): Promise<AnyRow[]> {
  return loadAll({ ...state, parent: { link, id } });
}

function selectByParent(
  state: ViewState,
  { link, id }: NonNullable<ViewState['parent']>,
  asked: string,
  select: (parents: readonly string[]) => Promise<unknown[][]>,
): MaybePromise<unknown[][]> {
  const { db, model, ahead } = state;
  const key = keyByParent(state, link, asked);
  const foreseen = db.foreseen.children(model, key, id);
  if (foreseen) return foreseen;
  const name = `${key} ${ahead?.outlook.key ?? ''}`;
  const loader = db.loader(model, name, async (parents: readonly string[]) => {
    const children = new Map<unknown, unknown[][]>(parents.map((parent) => [parent, []]));
    for (const values of await select(parents)) children.get(values.pop())?.push(values);
    return [...children.values()];
  });
  return loader.load(id);
}

export function lockById(state: ViewState, id: string): Promise<AnyRow | null> {
  return loadOne(state, hasId(state.model, id), true);
}

/** The one row that matches; `lock` holds it until the transaction ends. */
export async function loadOne(
  state: ViewState,
  match: Predicate,
  lock: boolean,
): Promise<AnyRow | null> {
  const { db, model } = state;
  // Two moves in a tree may each name the other's row.
  const isReferable = model.options.referableWhileLocked ?? treeOf(model).length > 0;
  const strength = isReferable ? 'no key update' : 'update';
  const found = await selectLookingAhead(
    state,
    { types: typesOf({ model, order: [] }), isUnique: true },
    (sql) =>
      sql.forFewRows(() => selectRows(sql, { ...selectionOf(state, match), order: [] })) +
      (lock ? ` for ${strength}` : ''),
  );
  return db.rowsOf(model, found)[0] ?? null;
}
