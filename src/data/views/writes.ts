import { evaluate } from '../../rules/evaluate.ts';
import { type Column, columnOf, type Invariant, type Model } from '../../rules/models/model.ts';
import type { AnyRow } from '../../rules/models/row.ts';
import { parseCondition } from '../../rules/parse-condition.ts';
import { and, type Predicate } from '../../rules/predicate.ts';
import { suggest } from '../../support/suggest.ts';
import { type Data, deleteRows, insertRows, updateRows, valueInNewRow } from '../sql/write.ts';
import type { ActorDb } from './actor-db.ts';
import { selectionOf, type ViewState } from './state.ts';
import { auditMoves } from './moves/move-check.ts';
import { isLink, judgeMoves, lockBeforeMove, movesOf, watchedIn } from './moves/moves.ts';
import { requireReadableRefs } from './refs.ts';

export async function createIn(
  state: ViewState,
  rows: readonly Data[],
  skipExisting: boolean,
): Promise<AnyRow[]> {
  const { db, model } = state;
  if (rows.length === 0) return [];
  const owned = rows.map((row) => inTenant(state, row));
  await requireReadableRefs(db, model, owned);
  const links = judgesMoves(db) && isLink(model) ? owned : [];
  const judged = links.map((row) => ({ after: watchedIn(model, row) }));
  if (judged.length > 0) await judgeMoves(db, model, judged);
  const created = await db.write(model, 'saves', (sql) =>
    insertRows(sql, model, owned, db.authority.now, skipExisting),
  );
  // From what was stored, which has ids, and none of the rows that were there already.
  if (judged.length > 0)
    await auditMoves(
      db,
      movesOf(
        db,
        model,
        created.map((after) => ({ after })),
      ),
    );
  await db.created(model, created);
  return created;
}

export async function updateIn(state: ViewState, changes: Data): Promise<AnyRow[]> {
  const { db, model } = state;
  const { where } = selectionOf(state);
  warnIfUnmatched(state, 'updateAll');
  await requireReadableRefs(db, model, [changes]);
  const { now } = db.authority;
  const update = (some: Predicate): Promise<AnyRow[]> =>
    db.write(model, 'saves', (sql) => updateRows(sql, model, some, changes, now));
  const after = judgesMoves(db) ? watchedIn(model, changes, now) : {};
  return Object.keys(after).length > 0 ? moving(db, model, where, after, update) : update(where);
}

export async function deleteIn(state: ViewState): Promise<AnyRow[]> {
  const { db, model } = state;
  const { where } = selectionOf(state);
  warnIfUnmatched(state, 'deleteAll');
  const remove = (some: Predicate): Promise<AnyRow[]> =>
    db.write(model, 'deletes', (sql) => deleteRows(sql, model, some));
  return judgesMoves(db) && isLink(model)
    ? moving(db, model, where, undefined, remove)
    : remove(where);
}

/** The unscoped path has no rules, and outside a mutation the write itself says what is wrong. */
function judgesMoves(db: ActorDb): boolean {
  return db.writes && db.sees !== 'everything';
}

/** A write that may move the rows which it changes, or with no `after` deletes. */
async function moving(
  db: ActorDb,
  model: Model,
  where: Predicate,
  after: Data | undefined,
  write: (where: Predicate) => Promise<AnyRow[]>,
): Promise<AnyRow[]> {
  const locked = await lockBeforeMove(db, model, where);
  const moves = await judgeMoves(
    db,
    model,
    locked.rows.map((before) => ({ before, after })),
  );
  const written = await write(locked.where);
  await auditMoves(db, moves);
  return written;
}

/**
 * Not ON CONFLICT DO UPDATE, which would lock a row outside the view, and could not tell an insert
 * from an update. Here such a row only ever meets the invariant itself.
 */
export async function upsertIn(
  state: ViewState,
  row: Data,
  by: string,
  changes: Data = changesOf(state.model, row),
): Promise<AnyRow> {
  const { db, model, where } = state;
  const twin = twinOf(model, uniqueInvariant(model, by), inTenant(state, row), db.authority.now);
  const update = (): Promise<AnyRow[]> =>
    updateIn({ ...state, where: and([where, twin]), matchesAnything: false }, changes);
  const create = (skipExisting: boolean) => () => createIn(state, [row], skipExisting);
  // The second update meets a twin that another transaction made meanwhile.
  for (const attempt of twin === false ? [] : [update, create(true), update]) {
    const [saved] = await attempt();
    if (saved) return saved;
  }
  return (await create(false)())[0] as AnyRow;
}

function uniqueInvariant({ name, options }: Model, by: string): Invariant {
  const all = new Map(Object.entries(options.invariants ?? {}).filter(([, { unique }]) => unique));
  const invariant = all.get(by);
  if (invariant) return invariant;
  const known = all.size > 0 ? `It has ${[...all.keys()].join(', ')}.` : 'Declare one.';
  throw new TypeError(
    `${name} has no unique invariant "${by}". ${suggest(String(by), all.keys(), known)}`,
  );
}

/** The row that the invariant would set against this new one. */
function twinOf(model: Model, invariant: Invariant, row: Data, now: Date): Predicate {
  const { unique = [], nullsEqual, ignoreCase, where = {} } = invariant;
  const equals = (column: Column): Predicate => {
    const value = valueInNewRow(column, row, now);
    if (value === null) return nullsEqual === true && { kind: 'null', column };
    return ignoreCase && column.kind === 'text'
      ? { kind: 'search', column, text: value as string, whole: true }
      : { kind: 'compare', column, op: '$eq', value };
  };
  const applies = parseCondition(model, where, 'all');
  const stored = [...model.columns.values()]
    .filter(({ generated }) => !generated)
    .map((column) => [column.name, valueInNewRow(column, row, now)]);
  return and([
    evaluate(applies, Object.fromEntries(stored) as AnyRow) === true && applies,
    ...[...(model.tenantOwned ? ['tenant'] : []), ...unique].map((name) =>
      equals(columnOf(model, name)),
    ),
  ]);
}

/** In a new row `null` may ask for a default, which is no change to a stored one. */
function changesOf(model: Model, { id: _id, tenant: _tenant, ...given }: Data): Data {
  return Object.fromEntries(
    Object.entries(given).filter(
      ([name, value]) => value !== null || columnOf(model, name).nullable,
    ),
  );
}

function inTenant({ db, model }: ViewState, row: Data): Data {
  if (db.sees === 'everything' || !model.tenantOwned) return row;
  const tenant = db.tenantId();
  if (row.tenant !== undefined && row.tenant !== tenant)
    throw new TypeError(`A view creates ${model.name} in its own tenant only.`);
  return { ...row, tenant };
}

function warnIfUnmatched({ db, model, matchesAnything }: ViewState, method: string): void {
  if (!matchesAnything) return;
  db.warn?.(
    `${method} on ${model.name} follows a matching() that was given no value, so it takes every row of the view. Use where() for what must match.`,
  );
}
