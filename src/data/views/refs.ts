import { resolveThunk } from '../../rules/models/fields.ts';
import { normalId } from '../../rules/models/ids.ts';
import type { Model } from '../../rules/models/model.ts';
import { targetNoun } from '../../rules/models/target-noun.ts';
import { notFound, refuse } from '../../rules/refusal.ts';
import { loadById } from './load.ts';
import { wholeOf } from './state.ts';
import type { ActorDb } from './actor-db.ts';
import type { Data } from '../sql/write.ts';

/**
 * Refuses a ref to a hidden row just as the foreign key refuses one to a missing row. Otherwise a
 * write would tell what exists, and could attach something to what the caller may not see.
 */
export async function requireReadableRefs(
  db: ActorDb,
  model: Model,
  rows: readonly Data[],
): Promise<void> {
  if (db.sees !== 'readable') return;
  const { actor, rulebook } = db.authority;
  for (const column of model.columns.values()) {
    const { name, target: thunk } = column;
    const target = thunk && resolveThunk(thunk);
    if (!target || !rulebook.readRules.has(target)) continue;
    const own = new Set(target === model ? rows.map(({ id }) => id) : []);
    const doubtful = rows
      .map((row) => row[name])
      .filter((id): id is string => typeof id === 'string' && !own.has(id))
      .map(normalId)
      .filter((id) => !db.hasWritten(target, id))
      .filter((id) => id !== actor.id || target.name !== 'accounts.user');
    const found = await Promise.all(doubtful.map((id) => loadById(wholeOf(db, target), id)));
    if (found.includes(null)) refuse({ ...notFound(targetNoun(column)), details: { field: name } });
  }
}
