import { type Connection, mapConnection } from '../../data/views/connection.ts';
import type { PageArgs } from '../../data/views/window.ts';
import { type RoleTable, roleTableOf } from '../../rules/models/grant-tables.ts';
import { wholeOf } from '../../data/views/state.ts';
import { viewOf } from '../../data/views/proxy-view.ts';
import type { ActorDb } from '../../data/views/actor-db.ts';
import { View } from '../../data/views/view.ts';
import { type Identified, idOf } from '../../data/views/base-view.ts';
import { type Context, internalsOf } from '../../gate/request/context.ts';
import { columnOf, type Model } from '../../rules/models/model.ts';
import type { Predicate } from '../../rules/predicate.ts';
import { badInput } from '../../rules/refusal.ts';
import type { AnyRow } from '../../rules/models/row.ts';
import { assign, unassign } from './assignments.ts';
import { give, type ShareOf, sharePermissions, shareRole, take } from './objects/grants.ts';
import {
  type Holder,
  holdersOf,
  type InheritedHolder,
  permissionsOfModel,
} from './objects/holders.ts';
import { findPermission, mustSeeFlags, dbsOf, type Subject } from './subjects.ts';
import { inTurn } from './turns.ts';

interface Expiry {
  readonly expiresAt?: Date | null | undefined;
}

/** Another member to ask about, which takes `access.view_permission`. By default the caller. */
interface About {
  readonly userId?: string | null | undefined;
}

export interface HeldRole {
  readonly objectId: string;
  readonly role: string;
  readonly expiresAt: Date | null;
}

export type ObjectPage = Connection<{ readonly id: string }>;

type OneOrMany<T> = T | readonly T[];

/**
 * Changes and reports access on the caller's behalf. Every change is audited, is true if it changed
 * anything, and is FORBIDDEN if it hands out more than the caller holds.
 */
export interface Access {
  /** Across the tenant. Guard the field that calls this, as `assignPerm` is guarded. */
  assign(to: Subject, perm: string): Promise<boolean>;
  unassign(from: Subject, perm: string): Promise<boolean>;
  /** Takes the model's share permission on each object. */
  grant(
    to: Subject,
    perms: OneOrMany<string>,
    objects: OneOrMany<Identified>,
    options?: Expiry,
  ): Promise<boolean>;
  revoke(from: Subject, perms: OneOrMany<string>, objects: OneOrMany<Identified>): Promise<boolean>;
  /** Takes the permission in the model's `rolesAssignedWith` on the object. */
  assignRole(
    to: Subject,
    role: string,
    model: Model,
    object: Identified,
    options?: Expiry,
  ): Promise<boolean>;
  removeRole(from: Subject, role: string, model: Model, object: Identified): Promise<boolean>;
  /** The model's permissions that are held on the object, by any means. Sorted and batched. */
  permissionsOn(model: Model, object: Identified, about?: About): Promise<string[]>;
  /** The names of the roles held on the object, in person or through a group. Sorted and batched. */
  rolesOn(model: Model, object: Identified, about?: About): Promise<string[]>;
  /** The roles held on all objects of the model that the caller can read. */
  roles(model: Model, page: PageArgs & About): Promise<Connection<HeldRole>>;
  /** The objects that the caller can read and on which `perm` is held. */
  objectsWith<M extends Model>(model: M, perm: string, about?: About): Promise<View<M>>;
  /** Who has access without inheriting it. Takes the share permission or `access.view_permission`. */
  holders(model: Model, object: Identified, page: PageArgs): Promise<Connection<Holder>>;
  /** Who inherits access, and from where. Takes the same. */
  inheritedHolders(
    model: Model,
    object: Identified,
    page: PageArgs,
  ): Promise<Connection<InheritedHolder>>;
}

/** @example await access(ctx).grant({ userId }, 'orders.view_order', order, { expiresAt }); */
export function access(ctx: Context): Access {
  const internals = internalsOf(ctx);
  const { db } = internals;
  const asker = { db, guards: internals.operation.runtime.guards };
  const readable = (model: Model, object: Identified): Promise<AnyRow> =>
    viewOf(db, model).get(idOf(object));
  const permissions =
    (perms: OneOrMany<string>): ShareOf =>
    () =>
      sharePermissions(db, [perms].flat(), typeof perms === 'string' ? 'perm' : 'perms');
  const assigning = (
    { groupId }: Subject,
    change: (db: ActorDb) => Promise<boolean>,
  ): Promise<boolean> => inTurn(internals, { takes: 'access.assign_permission', groupId }, change);

  const nameOf = (model: Model, key: string): string =>
    db.authority.rolesOf(model).find((role) => role.key === key)?.name ?? key;

  const rolesHeld = async (
    model: Model,
    { userId }: About,
    also: Predicate = true,
  ): Promise<View<RoleTable>> => {
    if (!model.grants?.roles) throw new TypeError(`${model.name} declares no roles.`);
    const { facts, now } = (await dbsOf(internals, userId)).own.authority;
    return new View<RoleTable>({ ...wholeOf(db, roleTableOf(model)), where: also }).where({
      subject: { $in: facts.tenantId === null ? [] : [facts.id, ...facts.groupIds] },
      role: { $in: db.authority.rolesOf(model).map(({ key }) => key) },
      $or: [{ expiresAt: null }, { expiresAt: { $gt: now } }],
    });
  };

  return {
    assign: (to, perm) => assigning(to, (current) => assign(current, to, perm)),
    unassign: (from, perm) => assigning(from, (current) => unassign(current, from, perm)),
    grant: async (to, perms, objects, { expiresAt } = {}) =>
      give(internals, permissions(perms), to, [objects].flat(), expiresAt ?? null),
    revoke: async (from, perms, objects) =>
      take(internals, permissions(perms), from, [objects].flat()),
    assignRole: async (to, role, model, object, { expiresAt } = {}) =>
      give(
        internals,
        (current) => shareRole(current, model, role, 'give'),
        to,
        [object],
        expiresAt ?? null,
      ),
    removeRole: async (from, role, model, object) =>
      take(internals, (current) => shareRole(current, model, role, 'take'), from, [object]),

    async permissionsOn(model, object, { userId } = {}) {
      const { own } = await dbsOf(internals, userId);
      const row = await readable(model, object);
      const perms = permissionsOfModel(db, model);
      if (perms.some((perm) => findPermission(db, perm).platform)) mustSeeFlags(db, own);
      const held = await Promise.all(
        perms.map(async (perm) => own.passes(model, row, own.authority.holdsAny([perm], model))),
      );
      return perms.filter((_, index) => held[index]);
    },

    async rolesOn(model, object, about = {}) {
      const roles = await rolesHeld(model, about);
      const held = await roles.of('object', await readable(model, object));
      return [...new Set(held.map(({ role }) => nameOf(model, role)))].toSorted();
    },

    async roles(model, page) {
      const ours = columnOf(roleTableOf(model), 'object');
      const onReadable: Predicate = {
        kind: 'related',
        model,
        ours,
        theirs: columnOf(model, 'id'),
        where: { kind: 'readable' },
      };
      const found = await (await rolesHeld(model, page, onReadable)).page(page);
      return mapConnection(found, ({ object, role, expiresAt }) => ({
        objectId: object,
        role: nameOf(model, role),
        expiresAt,
      }));
    },

    async objectsWith(model, perm, { userId } = {}) {
      const permission = findPermission(db, perm);
      if (permission.model !== model)
        throw badInput('perm', `${perm} is no permission of ${model.name}.`);
      const { own } = await dbsOf(internals, userId);
      if (permission.platform) mustSeeFlags(db, own);
      const { authority } = own;
      const of = authority.holdsAny([perm], model);
      const where: Predicate =
        authority === db.authority || typeof of === 'boolean' ? of : { kind: 'as', authority, of };
      return new View({ ...wholeOf(db, model), where });
    },

    holders: async (model, object, page) =>
      (await holdersOf(
        asker,
        model,
        await readable(model, object),
        page,
        false,
      )) as Connection<Holder>,
    inheritedHolders: async (model, object, page) =>
      (await holdersOf(
        asker,
        model,
        await readable(model, object),
        page,
        true,
      )) as Connection<InheritedHolder>,
  };
}
