import {
  type ChangeSet,
  ChangeSetType,
  type Collection,
  type FlushEventArgs,
  helper,
  isRaw,
  type UnitOfWork,
} from '@mikro-orm/core';
import { resolveThunk } from '../../rules/models/fields.ts';
import { normalId } from '../../rules/models/ids.ts';
import { columnOf, type Model } from '../../rules/models/model.ts';
import { memo } from '../../support/memo.ts';
import type { Data } from '../sql/write.ts';
import type { ActorDb } from '../views/actor-db.ts';
import { hasIdIn } from '../views/state.ts';
import { auditMoves, type Move } from '../views/moves/move-check.ts';
import {
  COMPUTED,
  isLink,
  judgeMoves,
  lockBeforeMove,
  type RowChange,
  watchedColumns,
  watchedIn,
} from '../views/moves/moves.ts';
import { dbOfManager, modelOfEntity } from './entities.ts';

type IsNew = (model: Model, id: string) => boolean;

/** What a write does to stored rows, by their ids. `undefined` deletes one. */
type Edits = Map<string, Data | undefined>;

const unaudited = new WeakMap<UnitOfWork, Move[]>();

/** Judges all that a flush moves before any of it is written. */
export async function onFlush({ em, uow }: FlushEventArgs): Promise<void> {
  const db = dbOfManager(em);
  const created = new Map<Model, Data[]>();
  const edited = new Map<Model, Edits>();
  const editsOf = (model: Model): Edits => memo(edited, model, () => new Map());

  for (const { type, entity, payload } of uow.getChangeSets() as ChangeSet<Data>[]) {
    const model = modelOfEntity(entity);
    if (!model || (!model.grants?.inherit && watchedColumns(model).length === 0)) continue;
    const id = normalId(String(entity.id));
    if (type === ChangeSetType.CREATE) {
      memo(created, model, () => []).push({ ...watchedOf(db, model, entity), id });
    } else if (type === ChangeSetType.DELETE || type === ChangeSetType.DELETE_EARLY) {
      if (isLink(model)) editsOf(model).set(id, undefined);
    } else {
      const changed = Object.keys(payload).map((name) => [name, entity[name] ?? null]);
      const changes = watchedOf(db, model, Object.fromEntries(changed) as Data);
      if (Object.keys(changes).length > 0) editsOf(model).set(id, changes);
    }
  }
  for (const list of uow.getCollectionUpdates()) await addListEdits(db, list, editsOf);

  const ids = new Map(
    Array.from(created, ([model, rows]) => [model, new Set(rows.map(({ id }) => id))]),
  );
  const isNew: IsNew = (model, id) => ids.get(model)?.has(id) === true;
  const moves: Move[][] = [];
  for (const [model, rows] of created) moves.push(await judgeInserts(db, model, rows, isNew));
  for (const [model, edits] of edited) moves.push(await judgeEdits(db, model, edits, isNew));
  unaudited.set(uow, moves.flat());
}

export async function afterFlush({ em, uow }: FlushEventArgs): Promise<void> {
  const moves = unaudited.get(uow) ?? [];
  unaudited.delete(uow);
  await auditMoves(dbOfManager(em), moves);
}

/** The watched values among an entity's or a native write's, with an id for each entity in them. */
export function watchedOf(db: ActorDb, model: Model, data: Data): Data {
  const given = watchedColumns(model).map(({ name, target }) => {
    const value = data[name];
    if (isRaw(value)) return [name, COMPUTED];
    return [name, target && typeof value === 'object' && value ? (value as Data).id : value];
  });
  return watchedIn(model, { ...data, ...Object.fromEntries(given) }, db.authority.now);
}

export function judgeInserts(
  db: ActorDb,
  model: Model,
  rows: readonly Data[],
  isNew?: IsNew,
): Promise<Move[]> {
  const changes = isLink(model) ? rows.map((after) => ({ after })) : [];
  return judgeMoves(db, model, changes, isNew);
}

/** From the rows as they are stored, since an entity may be stale or never have been loaded. */
export async function judgeEdits(
  db: ActorDb,
  model: Model,
  edits: Edits,
  isNew?: IsNew,
): Promise<Move[]> {
  const { rows } = await lockBeforeMove(db, model, hasIdIn(model, [...edits.keys()]));
  const changes = rows.map((before): RowChange => ({ before, after: edits.get(before.id) }));
  return judgeMoves(db, model, changes, isNew);
}

/** MikroORM writes a `many` whose rows it has not loaded by a statement of its own. */
async function addListEdits(
  db: ActorDb,
  list: Collection<object>,
  editsOf: (model: Model) => Edits,
): Promise<void> {
  const { target, by, through } = modelOfEntity(list.owner)?.lists.get(list.property.name) ?? {};
  const model = target && !through ? resolveThunk(target) : undefined;
  if (!model || !watchedColumns(model).some(({ name }) => name === by)) return;
  const column = columnOf(model, by as string);
  const idOf = (entity: object): string => normalId(String(helper(entity).getPrimaryKey()));
  const owner = idOf(list.owner);
  const edits = editsOf(model);
  const set = (id: string, value: string | null): void => {
    if (!edits.has(id) || edits.get(id)) edits.set(id, { ...edits.get(id), [column.name]: value });
  };
  if (list.getSnapshot() === undefined) {
    const isChild = { kind: 'compare', column, op: '$eq', value: owner } as const;
    for (const { id } of (await lockBeforeMove(db, model, isChild)).rows) set(id, null);
  }
  for (const item of list.getItems(false)) set(idOf(item), owner);
}
