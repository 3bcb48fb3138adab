import { resolveThunk } from '../../rules/models/fields.ts';
import { columnOf } from '../../rules/models/model.ts';
import { and } from '../../rules/predicate.ts';
import { type Link, linkedTo } from '../sql/select.ts';
import type { ViewState } from './state.ts';
import { StoredRow } from './stored-row.ts';

/** The rows of a view that belong to `parent`. A hidden parent has none. */
export function withParent(state: ViewState, link: Link, parent: unknown, id: string): ViewState {
  const { db, model, where, parent: earlier } = state;
  const { target } = columnOf(link.through ? resolveThunk(link.through) : model, link.by);
  const origin = StoredRow.originOf(parent);
  const isVouchedFor =
    db.sees !== 'readable' ||
    !target ||
    (origin?.readBy === db && origin.model === resolveThunk(target));
  return {
    ...state,
    where: and([where, !earlier || linkedTo(model, earlier.link, earlier.id)]),
    parent: { link: isVouchedFor ? link : { ...link, ofReadable: true }, id },
  };
}
