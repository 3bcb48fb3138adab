import { v7 as uuidv7 } from 'uuid';
import { grantTableOf, roleTableOf } from '../../../rules/models/grant-tables.ts';
import { selectionOf, wholeOf } from '../../../data/views/state.ts';
import { parseOrder } from '../../../data/sql/order.ts';
import { selectRows } from '../../../data/sql/select.ts';
import { quote } from '../../../data/sql/text.ts';
import type { ActorDb } from '../../../data/views/actor-db.ts';
import { type Identified, idOf } from '../../../data/views/base-view.ts';
import type { ContextInternals } from '../../../gate/request/context.ts';
import { memo } from '../../../support/memo.ts';
import { columnOf, type Model } from '../../../rules/models/model.ts';
import type { Permission } from '../../../rules/permissions.ts';
import { badInput, notFound, refuse } from '../../../rules/refusal.ts';
import type { AnyRow } from '../../../rules/models/row.ts';
import { rolesNamed } from '../../../rules/roles.ts';
import { suggest } from '../../../support/suggest.ts';
import { auditAll } from '../audit.ts';
import { mustHold, mustHoldOn } from '../hand-out.ts';
import { findPermission, findSubject, type Subject } from '../subjects.ts';
import { inTurn, mustWrite } from '../turns.ts';

const MOST_AT_ONCE = 1000;

/** Permissions, or a role, on some of a model's objects. */
export interface Share {
  readonly model: Model;
  readonly column: 'permission' | 'role';
  /** As the column has them. */
  readonly names: readonly string[];
  /** What these names amount to. */
  readonly permissions: readonly Permission[];
  /** What it takes on each object to give or take them. */
  readonly takes: string;
}

/** Asked again when the turn comes, as a tenant's role may have changed or gone by then. */
export type ShareOf = (db: ActorDb) => Share;

const ACTIONS = {
  permission: { give: 'permission_granted', take: 'permission_revoked' },
  role: { give: 'role_assigned', take: 'role_removed' },
};

export function sharePermissions(db: ActorDb, perms: readonly string[], field: string): Share {
  const permissions = [...new Set(perms)].map((perm) => findPermission(db, perm, field));
  const [first] = permissions;
  if (!first) throw badInput(field, 'Name at least one permission.');
  const { model } = first;
  if (permissions.some((other) => other.model !== model))
    throw badInput(field, 'The permissions must all be of one model.');
  if (!model.grants) {
    throw badInput(
      field,
      `${model.name} has no object grants, so ${first.name} is only held across the tenant. Use assignPerm.`,
    );
  }
  const names = permissions.map(({ name }) => name);
  return {
    model,
    column: 'permission',
    names,
    permissions,
    takes: `${model.app}.share_${model.noun}`,
  };
}

/** Taking a name away also takes the tenant's role that had it before the code declared it. */
export function shareRole(db: ActorDb, model: Model, name: string, verb: 'give' | 'take'): Share {
  const all = db.authority.rolesOf(model);
  const roles = rolesNamed(all, name).slice(0, verb === 'give' ? 1 : undefined);
  if (!roles[0]) {
    const known = all.map((role) => role.name);
    const hint = suggest(
      name.slice(0, 200),
      known,
      known.length > 0 ? `It has ${known.join(', ')}.` : 'It has no roles.',
    );
    throw badInput('role', `${model.name} has no such role. ${hint}`);
  }
  return {
    model,
    column: 'role',
    names: roles.map(({ key }) => key),
    permissions: roles[0].permissions.map((perm) => findPermission(db, perm)),
    takes: `${model.app}.${model.grants?.rolesAssignedWith ?? `share_${model.noun}`}`,
  };
}

/** Giving again only moves the expiry. True if anything changed. */
export async function give(
  internals: ContextInternals,
  shareOf: ShareOf,
  to: Subject,
  objects: readonly Identified[],
  expiresAt: Date | null,
): Promise<boolean> {
  if (expiresAt && !(expiresAt > internals.db.authority.now)) {
    throw badInput('expiresAt', 'expiresAt is in the past. Choose a later time, or none.');
  }
  return whileSharing(internals, shareOf, to, objects, async (db, share, ids) => {
    await mustHoldOn(db, share.model, share.permissions, ids, expiresAt);
    const subject = await findSubject(db, to);
    const rowIds = ids.flatMap(() => share.names.map(() => uuidv7()));
    const objectIds = ids.flatMap((id) => share.names.map(() => id));
    const names = ids.flatMap(() => share.names);
    const changed = await db.query(
      (sql) => `
        insert into ${tableOf(share)} as held
          (id, object_id, ${share.column}, tenant_id, user_id, group_id, expires_at)
        select *, ${sql.bind('id', db.tenantId())}, ${sql.bind('id', subject.user)},
          ${sql.bind('id', subject.group?.id ?? null)}, ${sql.bind('dateTime', expiresAt)}
        from unnest(${sql.bindList('id', rowIds)}, ${sql.bindList('id', objectIds)},
          ${sql.bindList('text', names)})
        on conflict (tenant_id, subject_id, ${share.column}, object_id)
        do update set expires_at = excluded.expires_at
          where held.expires_at is distinct from excluded.expires_at
        returning object_id, ${share.column}`,
    );
    return record(db, share, 'give', { ...subject.details, expiresAt }, changed);
  });
}

/** What has expired is cleared away too, but that is no change. */
export function take(
  internals: ContextInternals,
  shareOf: ShareOf,
  from: Subject,
  objects: readonly Identified[],
): Promise<boolean> {
  return whileSharing(internals, shareOf, from, objects, async (db, share, ids) => {
    const subject = await findSubject(db, from);
    const removed = await db.query(
      (sql) => `
        delete from ${tableOf(share)} held
        where tenant_id = ${sql.bind('id', db.tenantId())}
          and subject_id = ${sql.bind('id', subject.id)}
          and ${share.column} = any(${sql.bindList('text', share.names)})
          and object_id = any(${sql.bindList('id', ids)})
        returning object_id, ${share.column}, ${sql.inForce('held')}`,
    );
    const changed = removed.filter(([, , inForce]) => inForce);
    return record(db, share, 'take', subject.details, changed);
  });
}

/** Runs `change` with the objects locked, if the caller may then share each of them. */
async function whileSharing(
  internals: ContextInternals,
  shareOf: ShareOf,
  { groupId }: Subject,
  objects: readonly Identified[],
  change: (db: ActorDb, share: Share, ids: readonly string[]) => Promise<boolean>,
): Promise<boolean> {
  const { model, takes } = shareOf(internals.db);
  if (objects.length > MOST_AT_ONCE)
    throw badInput('objectIds', `Name at most ${MOST_AT_ONCE} objects at once.`);
  const ids = [...new Set(objects.map(idOf))];
  const rows = await lockReadable(internals.db, model, ids);
  return inTurn(internals, { groupId, shared: true }, async (db) => {
    await Promise.all(rows.map((object) => mustHold(db, [takes], { model, object })));
    return change(db, shareOf(db), ids);
  });
}

/** In order of id, so that overlapping calls queue up and never deadlock. */
async function lockReadable(db: ActorDb, model: Model, ids: readonly string[]): Promise<AnyRow[]> {
  mustWrite(db);
  const column = columnOf(model, 'id');
  const named = { kind: 'compare', column, op: '$in', value: ids } as const;
  const order = parseOrder(model, { id: 'asc' });
  const selection = { ...selectionOf(wholeOf(db, model), named), order };
  const rows = await db.read(model, (sql) => `${selectRows(sql, selection)} for update`);
  return rows.length < ids.length ? refuse(notFound(model.noun)) : rows;
}

async function record(
  db: ActorDb,
  share: Share,
  verb: 'give' | 'take',
  details: object,
  changed: readonly unknown[][],
): Promise<boolean> {
  const byObject = new Map<unknown, unknown[]>();
  const roles = share.column === 'role' ? db.authority.rolesOf(share.model) : [];
  for (const [object, held] of changed)
    memo(byObject, object, () => []).push(roles.find(({ key }) => key === held)?.name ?? held);
  await auditAll(
    db,
    Array.from(byObject, ([object, names]) => ({
      action: ACTIONS[share.column][verb],
      target: `${share.model.name} ${String(object)}`,
      details: { ...details, [`${share.column}s`]: names },
    })),
  );
  return changed.length > 0;
}

function tableOf({ model, column }: Share): string {
  return quote((column === 'role' ? roleTableOf(model) : grantTableOf(model)).table);
}
