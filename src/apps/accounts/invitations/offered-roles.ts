import type { ActorDb } from '../../../data/views/actor-db.ts';
import { viewOf } from '../../../data/views/proxy-view.ts';
import { quote } from '../../../data/sql/text.ts';
import { type Context, internalsOf } from '../../../gate/request/context.ts';
import { wholeTenantView } from '../../../gate/request/whole-tenant.ts';
import { NOT_FOR_GUESTS } from '../../../rules/actor.ts';
import { roleTableOf } from '../../../rules/models/grant-tables.ts';
import type { Model } from '../../../rules/models/model.ts';
import { badInput, Refusal, refuse } from '../../../rules/refusal.ts';
import { audit } from '../../access/audit.ts';
import { mustHold, mustHoldOn } from '../../access/hand-out.ts';
import { shareRole } from '../../access/objects/grants.ts';
import { labelFor } from '../../access/objects/labels.ts';
import { findModel } from '../../access/queries.ts';
import type { InvitedRoleInput } from '../../generated/resolvers.ts';
import { isSwitchedOn } from '../../tenants/life/switches.ts';
import { InvitationRole, type InvitationRoleRow, type InvitationRow } from '../models.ts';

/** That one person offers in one invitation. What others have offered is not theirs to learn. */
const MOST_ROLES = 100;

/** A role on an object that `giver` may hand out at this moment. */
export interface Gift {
  readonly giver: ActorDb;
  readonly model: Model;
  readonly objectId: string;
  readonly name: string;
  readonly key: string;
  readonly expiresAt: Date | null;
}

export interface ShownRole extends Omit<InvitationRoleRow, 'invitation'> {
  readonly label: string;
}

/** Refuses as `assignRole` would. */
async function giftOf(
  giver: ActorDb,
  model: Model,
  { objectId, role, expiresAt = null }: Omit<InvitedRoleInput, 'model'>,
): Promise<Gift> {
  const { facts, now } = giver.authority;
  if (facts.isGuest) refuse(NOT_FOR_GUESTS);
  const { names, takes, permissions } = shareRole(giver, model, role, 'give');
  if (expiresAt && !(expiresAt > now))
    throw badInput('expiresAt', 'expiresAt is in the past. Choose a later time, or none.');
  const object = await viewOf(giver, model).get(objectId);
  await mustHold(giver, [takes], { model, object });
  await mustHoldOn(giver, model, permissions, [object.id], expiresAt);
  return { giver, model, objectId: object.id, name: role, key: names[0] as string, expiresAt };
}

/** What the caller asks to offer, all of which they must be able to give. */
export async function giftsAskedFor(
  ctx: Context,
  roles: readonly InvitedRoleInput[],
): Promise<Gift[]> {
  if (roles.length > MOST_ROLES) throw tooManyRoles();
  const gifts: Gift[] = [];
  for (const { model, ...role } of roles)
    gifts.push(await giftOf(internalsOf(ctx).db, findModel(ctx, model), role));
  return gifts;
}

/** Offering a role again only moves its expiry. */
export async function offer(
  ctx: Context,
  { id: invitation }: InvitationRow,
  gifts: readonly Gift[],
): Promise<void> {
  if (gifts.length === 0) return;
  const offered = wholeTenantView(ctx, InvitationRole);
  const own = { invitation, offeredBy: ctx.actor.id };
  for (const { model, objectId, key, expiresAt } of gifts) {
    const row = { ...own, model: model.name, objectId, role: key };
    await offered.where(row).deleteAll();
    await offered.create({ ...row, expiresAt });
  }
  if ((await offered.where(own).count()) > MOST_ROLES) throw tooManyRoles();
}

/** For the audit log. */
export function describeGifts(gifts: readonly Gift[]): object[] {
  return gifts.map(({ model, objectId, name, expiresAt }) => ({
    role: name,
    object: `${model.name} ${objectId}`,
    expiresAt,
  }));
}

/** Nothing, if whoever offered it could not offer it today. */
export async function giftIfStanding(
  ctx: Context,
  giver: ActorDb,
  offered: InvitationRoleRow,
): Promise<Gift | undefined> {
  const { facts, actor } = giver.authority;
  if (!facts.isSignedIn || facts.tenantId === null) return undefined;
  if (!isSwitchedOn(ctx, 'inviteGuest') && !actor.has('tenants.add_membership')) return undefined;
  const found = roleOf(ctx, giver, offered);
  if (!found) return undefined;
  return giftOf(giver, found.model, { ...offered, role: found.name }).catch((error: unknown) => {
    if (error instanceof Refusal) return undefined;
    throw error;
  });
}

/** Before the tenant's turn, as for any change on objects. It also keeps them from being deleted. */
export async function lockObjects(db: ActorDb, gifts: readonly Gift[]): Promise<void> {
  for (const table of new Set(gifts.map(({ model }) => model.table).toSorted())) {
    const ids = gifts.filter(({ model }) => model.table === table).map(({ objectId }) => objectId);
    const text = `select from ${quote(table)} where id = any($1) order by id for share`;
    await db.run({ text, values: [ids], effect: { kind: 'reads' } });
  }
}

/** In the name of whoever offered it. It never shortens a role that they hold already. */
export async function give(gift: Gift, user: string): Promise<void> {
  const { giver, model, objectId, name, key, expiresAt } = gift;
  const holders = viewOf(giver.wholeTenant(), roleTableOf(model));
  const row = { object: objectId, user, role: key };
  const [created] = await holders.createMany([{ ...row, expiresAt }], { skipExisting: true });
  const endingSooner = holders.where(row, {
    expiresAt: expiresAt ? { $lt: expiresAt } : { $ne: null },
  });
  if (!created && (await endingSooner.updateAll({ expiresAt })).length === 0) return;
  await audit(giver, {
    action: 'role_assigned',
    target: `${model.name} ${objectId}`,
    details: { userId: user, roles: [name], expiresAt, byInvitation: true },
  });
}

export async function rolesShown(ctx: Context, invitation: InvitationRow): Promise<ShownRole[]> {
  const { operation, db } = internalsOf(ctx);
  const asker = { db, guards: operation.runtime.guards };
  const offered = await wholeTenantView(ctx, InvitationRole).of('invitation', invitation);
  const shown = await Promise.all(
    offered.map(async (row) => {
      const found = roleOf(ctx, db, row);
      const label = found && (await labelFor(asker, found.model, row.objectId));
      return found && label ? [{ ...row, role: found.name, label }] : [];
    }),
  );
  return shown.flat();
}

/** The model or the role may have gone since it was offered. */
function roleOf(
  ctx: Context,
  { authority }: ActorDb,
  offered: InvitationRoleRow,
): { model: Model; name: string } | undefined {
  const model = internalsOf(ctx).operation.runtime.catalogue.models.get(offered.model);
  const role = model && authority.rolesOf(model).find(({ key }) => key === offered.role);
  return role && { model, name: role.name };
}

function tooManyRoles(): Refusal {
  return badInput('roles', `One person offers at most ${MOST_ROLES} roles in one invitation.`);
}
