import { viewOf } from '../../data/proxy-view.ts';
import type { Store } from '../../data/store.ts';
import type { Place } from '../../gate/context.ts';
import { normalId } from '../../rules/ids.ts';
import { badInput } from '../../rules/refusal.ts';
import { Membership, type MembershipRow } from '../tenants/models.ts';
import { groupsOfMember } from './assignments.ts';
import { audit } from './audit.ts';
import { mustBeAdmin, mustHoldAllOf } from './hand-out.ts';
import { findMember, notAMember } from './subjects.ts';

const MOST_AT_ONCE = 100;

export async function addMember(store: Store, user: string): Promise<MembershipRow> {
  const membership = await viewOf(store, Membership).create({ user });
  await audit(store, { action: 'member_added', target: user, details: { groups: [] } });
  return membership;
}

export async function deactivateMembers(
  place: Place,
  userIds: readonly string[],
): Promise<MembershipRow[]> {
  if (userIds.length > MOST_AT_ONCE)
    throw badInput('userIds', `Deactivate at most ${MOST_AT_ONCE} members at once.`);
  const users = [...new Set(userIds.map(normalId))];
  const members = viewOf(place.store.wholeTenant(), Membership).where({ user: { $in: users } });
  const found = await members.all();
  if (found.length < users.length) throw notAMember('userIds');
  if (await members.where({ groups: { kind: 'ADMINS' } }).first()) await beforeLosingAdmin(place);
  const changed = await members.where({ isActive: true }).updateAll({ isActive: false });
  await audit(
    place.store,
    ...changed.map(({ user }) => ({ action: 'member_deactivated', target: user, details: {} })),
  );
  return found;
}

export async function reactivateMember({ store }: Place, userId: string): Promise<MembershipRow> {
  const members = viewOf(store.wholeTenant(), Membership);
  const membership = await members.lock(await findMember(store, userId));
  if (membership.isActive) return membership;
  await mustHoldAllOf(store, await groupsOfMember(store, membership), membership.user);
  await audit(store, { action: 'member_reactivated', target: membership.user, details: {} });
  return members.update(membership, { isActive: true });
}

export async function removeMember(place: Place, userId: string): Promise<boolean> {
  const { store } = place;
  const membership = await findMember(store, userId);
  const groups = await groupsOfMember(store, membership);
  if (groups.some(({ kind }) => kind === 'ADMINS')) await beforeLosingAdmin(place);
  await viewOf(store.wholeTenant(), Membership).delete(membership);
  await audit(store, {
    action: 'member_removed',
    target: membership.user,
    details: { groups: groups.map(({ name }) => name) },
  });
  return true;
}

/**
 * Admins leave one at a time, and the caller is read again once it is their turn: of two admins who
 * remove each other, the second is no admin any more. The database then checks that one is left.
 */
export async function beforeLosingAdmin({ unit, store }: Place): Promise<void> {
  mustBeAdmin(store);
  await store.run({ text: 'select access_lock_admins($1)', values: [store.tenantId()] });
  mustBeAdmin(unit.storeAs((await unit.reenter()).own));
}
