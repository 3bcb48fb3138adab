import type { AnyRow } from '../../rules/models/row.ts';
import { and } from '../../rules/predicate.ts';
import { after } from '../../support/maybe-promise.ts';
import { linkedTo } from '../sql/select.ts';
import type { Position } from '../sql/cursor.ts';
import { selectPage } from '../sql/select-page.ts';
import { countOf } from './aggregates.ts';
import { selectFrom } from './load.ts';
import type { Pageable } from './paging.ts';
import { ASKED, type ViewState } from './state.ts';
import { StoredRow } from './stored-row.ts';

const BATCH_SIZE = 1000;

/** A view's rows as a list that can be paged. */
export function pageable(state: ViewState): Pageable<AnyRow> {
  const { db, model, order } = state;
  // What a row sorts by in other models is not part of it.
  const foreign = order.some(({ path }) => path.length > 0) && new Map<AnyRow, unknown[]>();
  let counted: Promise<number> | undefined;
  return {
    order,
    take(stretch, limit) {
      const reading = selectFrom(
        { ...state, order: stretch.order },
        () => ASKED.page(stretch, limit),
        (sql, selection) => selectPage(sql, { ...selection, ...stretch }, limit),
      );
      // It goes out in the same write. Its failure is for the field that asks for it.
      if (state.ahead?.outlook.isCounted) (counted ??= countOf(state)).catch(() => {});
      const origin = db.originOfReads(model);
      return after(reading, (found) =>
        found.map((values) => {
          const row = StoredRow.of(origin, values);
          if (foreign) foreign.set(row, values.slice(model.columns.size));
          return row;
        }),
      );
    },
    positionOf(row) {
      const values = (foreign && foreign.get(row)) || [];
      let next = 0;
      return order.map(({ path, column }) => (path.length > 0 ? values[next++] : row[column.name]));
    },
    count: () => counted ?? countOf({ ...state, db: db.current() }),
  };
}

/** Every row, by one page after another. No loader sees them, so none is kept. */
export async function* eachRow(state: ViewState): AsyncGenerator<AnyRow, void, undefined> {
  const { model, order, where, parent } = state;
  const linked = !parent || linkedTo(model, parent.link, parent.id);
  const alone = { ...state, where: and([where, linked]), parent: undefined };
  let from: Position | undefined;
  do {
    const list = pageable(alone);
    const rows = await list.take({ order, from }, BATCH_SIZE + 1);
    const next = rows[BATCH_SIZE];
    from = next && list.positionOf(next);
    yield* rows.slice(0, BATCH_SIZE);
  } while (from);
}
