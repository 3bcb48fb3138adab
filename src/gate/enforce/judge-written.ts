import type { ActorDb } from '../../data/views/actor-db.ts';
import { loadById } from '../../data/views/load.ts';
import { wholeOf } from '../../data/views/state.ts';
import { normalId } from '../../rules/models/ids.ts';
import type { Model } from '../../rules/models/model.ts';
import type { Denial } from '../../rules/refusal.ts';
import type { Guard } from '../compile/guard.ts';
import { judge } from './judge.ts';

/** Judges a mutation's `after` policies on its row as it now stands, readable or not. */
export async function judgeWritten(
  guard: Guard,
  db: ActorDb,
  written: unknown,
  args: object,
): Promise<Denial | undefined> {
  const [rules, model] = [guard.afterPolicies, guard.written as Model];
  db.forget();
  const { id } = (written ?? {}) as { id?: unknown };
  const object =
    typeof id === 'string' && (await loadById(wholeOf(db.wholeTenant(), model), normalId(id)));
  if (object) return judge(rules, { db, object, model, args });
  return {
    code: 'POLICY_DENIED',
    message: `This left no ${model.noun} for its rule to judge, so nothing was written.`,
    details: { policy: rules[0]?.name, reason: 'no_row' },
  };
}
