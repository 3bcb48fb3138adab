import { whyAboveCeiling, whyKeyCannotHandOut } from '../../../rules/ceiling.ts';
import { type Edge, edgesOf } from '../../../rules/inheritance/edges.ts';
import type { Model } from '../../../rules/models/model.ts';
import { notFound, Refusal, refuse } from '../../../rules/refusal.ts';
import { memo } from '../../../support/memo.ts';
import { from } from '../../sql/select.ts';
import type { ActorDb } from '../actor-db.ts';
import { hasIdIn } from '../state.ts';

/** A row gains or loses an edge: its related row changes, or `columns` of the entry's `where` do. */
export interface Move {
  readonly edge: Edge;
  readonly id: string;
  readonly from?: unknown;
  readonly to?: unknown;
  readonly columns?: readonly string[];
}

/** What a move may hand out is for good, so the actor must hold it for good. */
export async function mustMove(db: ActorDb, moves: readonly Move[]): Promise<void> {
  const wanted = new Map<Model, Map<string, Set<string>>>();
  for (const move of moves) {
    if (db.authority.facts.ceiling) mustBeWithinCeiling(db, move);
    const byPerm = memo(wanted, move.edge.model, () => new Map());
    for (const perm of permissionsFor(move)) memo(byPerm, perm, () => new Set()).add(move.id);
  }
  for (const [model, byPerm] of wanted) await mustHoldEach(db, model, byPerm);
}

/** The one permission that `movedWith` names stands for all that is handed out, for a key too. */
function mustBeWithinCeiling({ authority: { facts, rulebook } }: ActorDb, move: Move): void {
  const [takes = '', ...passedOn] = permissionsFor(move);
  const denial =
    whyAboveCeiling(facts, [takes]) ??
    passedOn.map((perm) => whyKeyCannotHandOut(facts, rulebook.permissions, perm)).find(Boolean);
  if (denial) refuse(denial);
}

function permissionsFor({ edge, columns }: Move): string[] {
  const { model, field, movedWith } = edge;
  if (movedWith !== undefined && !columns) return [movedWith];
  const passedOn = edgesOf(model).flatMap((each) =>
    each.field === field ? [...each.gives.keys()] : [],
  );
  return [`${model.app}.share_${model.noun}`, ...passedOn];
}

async function mustHoldEach(
  db: ActorDb,
  model: Model,
  byPerm: ReadonlyMap<string, ReadonlySet<string>>,
): Promise<void> {
  const { authority } = db;
  const asked = Array.from(byPerm, ([perm, ids]) => ({
    perm,
    ids,
    held: authority.holdsUntil(perm, model, null),
  })).filter(({ held }) => held !== true);
  if (asked.length === 0) return;
  if (authority.facts.bypasses) {
    for (const { perm } of asked) authority.bypassed.add(perm);
    return;
  }
  const ids = [...new Set(asked.flatMap((each) => [...each.ids]))];
  const rows = await db.select((sql) =>
    sql.forFewRows(() => {
      const alias = sql.alias();
      const tests = asked.map(({ held }) => sql.where(model, alias, held));
      return `select ${alias}.id, ${tests.join(', ')} ${from(sql, model, alias, hasIdIn(model, ids))}`;
    }),
  );
  if (rows.length < ids.length) refuse(notFound(model.noun));
  const { perm } =
    asked.find((each, index) =>
      rows.some(([id, ...held]) => each.ids.has(id as string) && held[index] !== true),
    ) ?? {};
  if (perm === undefined) return;
  throw new Refusal(
    'FORBIDDEN',
    `This moves the ${model.noun}, which changes who has access to it. That takes ${perm} on it, with no expiry and not through a backend. Ask someone who holds it so.`,
    { perm },
  );
}

/** One entry for each row and field, however many entries of `inherit` name that field. */
export async function auditMoves(db: ActorDb, moves: readonly Move[]): Promise<void> {
  const records = moves.map(({ edge, id, ...what }) => ({
    action: 'moved',
    target: `${edge.model.name} ${id}`,
    details: { field: edge.field, ...what },
  }));
  const distinct = new Map(records.map((record) => [JSON.stringify(record), record]));
  if (distinct.size > 0) await db.journal?.audit(db, [...distinct.values()]);
}
