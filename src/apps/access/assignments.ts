import { loadLinked } from '../../data/views/load.ts';
import { wholeOf } from '../../data/views/state.ts';
import { viewOf } from '../../data/views/proxy-view.ts';
import type { ActorDb } from '../../data/views/actor-db.ts';
import { memo } from '../../support/memo.ts';
import type { Permission } from '../../rules/permissions.ts';
import { badInput } from '../../rules/refusal.ts';
import type { MembershipRow } from '../tenants/models.ts';
import { audit } from './audit.ts';
import { mustHoldAcrossTenant } from './hand-out.ts';
import { Assignment, Group, GroupMember, type GroupRow } from './models.ts';
import { groupsAbove } from './nesting.ts';
import { findPermission, findSubject, type Subject } from './subjects.ts';

export interface HeldPermission {
  readonly name: string;
  readonly direct: boolean;
  readonly groups: readonly string[];
}

export async function assign(db: ActorDb, to: Subject, perm: string): Promise<boolean> {
  mustHoldAcrossTenant(db, findPermission(db, perm));
  const { user, group, details } = await findSubject(db, to);
  if (group?.kind === 'ADMINS') return false;
  const row = { permission: perm, user, group: group?.id };
  const created = await viewOf(db, Assignment).createMany([row], { skipExisting: true });
  if (created.length > 0) await audit(db, { action: 'permission_assigned', target: perm, details });
  return created.length > 0;
}

export async function unassign(db: ActorDb, from: Subject, perm: string): Promise<boolean> {
  findPermission(db, perm);
  const { id, group, details } = await findSubject(db, from);
  if (group?.kind === 'ADMINS') {
    throw badInput(
      'groupId',
      'Admins always hold every permission. Take the person out of Admins instead.',
    );
  }
  const removed = await viewOf(db, Assignment).where({ subject: id, permission: perm }).deleteAll();
  if (removed.length > 0) await audit(db, { action: 'permission_removed', target: perm, details });
  return removed.length > 0;
}

export function tenantPermissions({ authority }: ActorDb): Permission[] {
  return authority.rulebook.permissions.all.filter(({ platform }) => !platform);
}

/** Batched, sorted, and without stale permissions. */
async function assignedTo(db: ActorDb, subjectId: string): Promise<string[]> {
  const { permissions } = db.authority.rulebook;
  const rows = await viewOf(db, Assignment).of('subject', subjectId);
  return rows
    .map(({ permission }) => permission)
    .filter((name) => permissions.find(name))
    .toSorted();
}

export async function permissionsOfGroup(db: ActorDb, group: GroupRow): Promise<string[]> {
  return group.kind === 'ADMINS'
    ? tenantPermissions(db).map(({ name }) => name)
    : assignedTo(db, group.id);
}

/** What the groups above this one hold. Batched and sorted. */
export async function inheritedPermissions(db: ActorDb, group: GroupRow): Promise<string[]> {
  const above = await groupsAbove(db, [group]);
  const held = await Promise.all(above.map(({ id }) => assignedTo(db, id)));
  return [...new Set(held.flat())].toSorted();
}

/** Everyone, Members (but for a guest) and the groups that they were added to. Batched. */
export async function groupsOfMember(db: ActorDb, membership: MembershipRow): Promise<GroupRow[]> {
  const tenant = db.wholeTenant();
  const implicit = tenant.loader(Group, 'implicit', async () => [
    await viewOf(tenant, Group)
      .where({ kind: { $in: ['EVERYONE', 'MEMBERS'] } })
      .all(),
  ]);
  const link = { through: () => GroupMember, by: 'membership', to: 'group' };
  const groups = await Promise.all([
    implicit.load('all'),
    loadLinked(wholeOf(tenant, Group), link, membership.id),
  ]);
  return (groups.flat() as GroupRow[]).filter(
    ({ kind }) => kind !== 'MEMBERS' || !membership.isGuest,
  );
}

export async function heldPermissions(
  db: ActorDb,
  membership: MembershipRow,
): Promise<HeldPermission[]> {
  const own = await groupsOfMember(db, membership);
  const groups = [...own, ...(await groupsAbove(db, own))];
  const [direct, ...ofGroups] = await Promise.all([
    assignedTo(db, membership.user),
    ...groups.map((group) => permissionsOfGroup(db, group)),
  ]);
  const through = new Map<string, string[]>(direct.map((name) => [name, []]));
  groups.forEach((group, index) => {
    for (const name of ofGroups[index] ?? []) memo(through, name, () => []).push(group.name);
  });
  return [...through.keys()].toSorted().map((name) => ({
    name,
    direct: direct.includes(name),
    groups: through.get(name)?.toSorted() ?? [],
  }));
}
