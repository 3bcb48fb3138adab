import { viewOf } from '../../data/views/proxy-view.ts';
import { type Sql, SqlText } from '../../data/sql/sql.ts';
import { quote } from '../../data/sql/text.ts';
import type { ActorDb } from '../../data/views/actor-db.ts';
import { judgeRule } from '../../gate/enforce/judge.ts';
import { type PermissionSource, storedSource } from '../../rules/actor.ts';
import { whyKeyCannotHandOut } from '../../rules/ceiling.ts';
import type { Model } from '../../rules/models/model.ts';
import type { Permission } from '../../rules/permissions.ts';
import { type Denial, Refusal, refuse } from '../../rules/refusal.ts';
import type { AnyRow } from '../../rules/models/row.ts';
import { holdings } from './objects/holdings.ts';
import { Assignment, type GroupRow } from './models.ts';
import { chainsFrom } from './nesting.ts';

// Nobody hands out more than they hold: no other permission, no more objects, no later expiry.

export const HANDS_OUT_WHAT_IS_HELD =
  'The caller must hold all that this hands out: on as many objects, and for as long.';

/** Refuses as `@hasPerm(anyOf: perms)` would. */
export async function mustHold(
  db: ActorDb,
  perms: readonly string[],
  on?: { readonly model: Model; readonly object: AnyRow },
): Promise<void> {
  const denial = await judgeRule({ kind: 'perm', perms, text: '' }, { db, ...on });
  if (denial) refuse(denial);
}

/** What a backend gives can end at any moment, so it cannot be handed on for good. */
function lastingGround(
  { authority }: ActorDb,
  permission: Permission,
): PermissionSource | undefined {
  const { facts } = authority;
  return storedSource(facts, permission) ?? (facts.bypasses ? 'bypass' : undefined);
}

function whyNotByThisKey({ authority }: ActorDb, perm: string): Denial | undefined {
  return whyKeyCannotHandOut(authority.facts, authority.rulebook.permissions, perm);
}

/** Those that the actor cannot hand out on every object. */
function lackingOf(db: ActorDb, permissions: readonly Permission[]): Permission[] {
  return permissions.filter(
    (each) => !storedSource(db.authority.facts, each) || whyNotByThisKey(db, each.name),
  );
}

export function whyNotAssignable(db: ActorDb, permission: Permission): Denial | undefined {
  const perm = permission.name;
  if (permission.platform) {
    const message = `${perm} is a platform permission, which no tenant can assign. Staff and superusers hold those.`;
    return { code: 'FORBIDDEN', message, details: { perm } };
  }
  const aboveCeiling = whyNotByThisKey(db, perm);
  if (aboveCeiling) return aboveCeiling;
  if (lastingGround(db, permission)) return undefined;
  const message = `You cannot hand out ${perm}, as it is not assigned to you. Ask someone who holds it.`;
  return { code: 'FORBIDDEN', message, details: { perm } };
}

export function mustHoldAcrossTenant(db: ActorDb, permission: Permission): void {
  const denial = whyNotAssignable(db, permission);
  if (denial) refuse(denial);
  if (lastingGround(db, permission) === 'bypass') db.authority.bypassed.add(permission.name);
}

export function mustBeAdmin({ authority }: ActorDb): void {
  if (authority.facts.isAdmin) return;
  if (!authority.facts.bypasses) {
    throw new Refusal(
      'FORBIDDEN',
      'Only an admin adds, removes or deactivates an admin. Ask one of them.',
    );
  }
  authority.bypassed.add('Admins');
}

/** Before someone is given all that these groups and those above them hold, and all that `userId` did. */
export async function mustHoldAllOf(
  db: ActorDb,
  groups: readonly GroupRow[],
  userId?: string,
): Promise<void> {
  if (groups.some(({ kind }) => kind === 'ADMINS')) mustBeAdmin(db);
  const { facts, rulebook } = db.authority;
  if (facts.isAdmin) return;
  const subjects = [...(await chainsFrom(db, groups)).keys(), ...(userId ? [userId] : [])];

  const assignments = await viewOf(db.wholeTenant(), Assignment)
    .where({ subject: { $in: subjects } })
    .all();
  for (const name of assignments.map(({ permission }) => permission).toSorted()) {
    // A stale permission gives nothing.
    const permission = rulebook.permissions.find(name);
    if (permission && !permission.platform) mustHoldAcrossTenant(db, permission);
  }

  const shareable = new Set(
    rulebook.permissions.all.map(({ model }) => model).filter(({ grants }) => grants),
  );
  for (const model of shareable) {
    const perms = rulebook.permissions.all.filter((permission) => permission.model === model);
    const lacking = lackingOf(db, perms);
    await mustCover(
      db,
      model,
      lacking,
      (sql) =>
        `(select * from ${holdings(sql, model)} theirs where subject_id = any(${sql.bindList('id', subjects)}))`,
    );
  }
}

/** Before `permissions` are given on these objects until `expiresAt`. */
export function mustHoldOn(
  db: ActorDb,
  model: Model,
  permissions: readonly Permission[],
  objectIds: readonly string[],
  expiresAt: Date | null,
): Promise<void> {
  const lacking = lackingOf(db, permissions);
  return mustCover(
    db,
    model,
    lacking,
    (sql) =>
      `(select object_id, permission, coalesce(${sql.bind('dateTime', expiresAt)}, 'infinity') as until
      from unnest(${sql.bindList('id', objectIds)}) object_id, unnest(${sql.bindList(
        'text',
        lacking.map(({ name }) => name),
      )}) permission)`,
  );
}

/** Of the permissions that the actor lacks across the tenant, each `wanted` row needs one of their own. */
async function mustCover(
  db: ActorDb,
  model: Model,
  lacking: readonly Permission[],
  wanted: (sql: Sql) => string,
): Promise<void> {
  if (lacking.length === 0) return;
  const { authority } = db;
  const [uncovered] = await db.select((sql) => {
    const row = sql.alias();
    const isHeld = (until: unknown): string => {
      const cases = lacking.map(({ name }) => {
        const held = sql.forFewRows(() =>
          sql.where(
            model,
            row,
            !whyNotByThisKey(db, name) && authority.holdsUntil(name, model, until),
          ),
        );
        return `when ${sql.bind('text', name)} then (${held}) is true`;
      });
      return `case wanted.permission ${cases.join(' ')} else true end`;
    };
    return `
      select wanted.permission, ${isHeld(authority.now)} from ${wanted(sql)} wanted
      join ${quote(model.table)} ${row} on ${row}.id = wanted.object_id
      where not ${isHeld(new SqlText('wanted.until'))} order by 1 limit 1`;
  });
  if (!uncovered) return;
  const [perm, endsSooner] = uncovered as [string, boolean];
  if (db.authority.facts.bypasses) {
    db.authority.bypassed.add(perm);
    return;
  }
  const aboveCeiling = whyNotByThisKey(db, perm);
  if (aboveCeiling) refuse(aboveCeiling);
  const message = endsSooner
    ? `You cannot hand out ${perm} for longer than you hold it. Choose an earlier expiry, or ask someone who holds it.`
    : `You cannot hand out ${perm} on any ${model.noun} where it is not granted to you. Ask someone who holds it.`;
  throw new Refusal('FORBIDDEN', message, { perm });
}
