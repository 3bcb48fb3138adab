import { type Connection, DEFAULT_PAGE_CAP } from '../../../data/views/connection.ts';
import { readPage } from '../../../data/views/paging.ts';
import type { PageArgs, Stretch } from '../../../data/views/window.ts';
import { Sorting } from '../../../data/sql/sorting.ts';
import { grantTableOf, roleTableOf } from '../../../rules/models/grant-tables.ts';
import { parseOrder } from '../../../data/sql/order.ts';
import type { Sql } from '../../../data/sql/sql.ts';
import { quote } from '../../../data/sql/text.ts';
import type { ActorDb } from '../../../data/views/actor-db.ts';
import { NOT_FOR_GUESTS } from '../../../rules/actor.ts';
import { edgesOf } from '../../../rules/inheritance/edges.ts';
import type { Model } from '../../../rules/models/model.ts';
import { badInput, refuse } from '../../../rules/refusal.ts';
import type { AnyRow } from '../../../rules/models/row.ts';
import { mustHold } from '../hand-out.ts';
import { Assignment } from '../models.ts';
import {
  type AccessSource,
  type FoundSource,
  inheritedWays,
  sourceFrom,
} from './inherited-holders.ts';
import type { Asker } from './labels.ts';

/** A user or a group, and one way in which they have access to an object. */
export interface Holder {
  readonly id: string;
  readonly userId: string | null;
  readonly groupId: string | null;
  readonly through: 'ADMINS' | 'ASSIGNMENT' | 'GRANT' | 'ROLE';
  readonly role: string | null;
  readonly permissions: readonly string[];
  readonly expiresAt: Date | null;
}

/** It has no `role` and a `through` of its own, so that nobody tries to revoke it on this object. */
export interface InheritedHolder extends Omit<Holder, 'through'> {
  readonly through: 'INHERITED';
  readonly inheritedFrom: AccessSource;
}

export type AnyHolder = Holder | InheritedHolder;

type Found = [
  id: string,
  user: string | null,
  group: string | null,
  AnyHolder['through'],
  name: string,
  Date | null,
  inherited: string[],
  source: FoundSource,
];

export function permissionsOfModel({ authority }: ActorDb, model: Model): string[] {
  return authority.rulebook.permissions.all
    .filter((permission) => permission.model === model)
    .map(({ name }) => name);
}

/** Those that let someone give a grant or a role on one of the model's objects. */
export function sharingPermissions({ app, noun, grants }: Model): string[] {
  if (!grants) return [];
  const codenames = new Set([`share_${noun}`, grants.rolesAssignedWith ?? `share_${noun}`]);
  return Array.from(codenames, (codename) => `${app}.${codename}`);
}

/** The stored access that is in force on an object. What backends give cannot be listed. */
export async function holdersOf(
  asker: Asker,
  model: Model,
  object: AnyRow,
  args: PageArgs,
  inherited?: boolean | null,
): Promise<Connection<AnyHolder>> {
  const { db } = asker;
  if (!model.tenantOwned) {
    throw badInput(
      'model',
      `${model.name} belongs to no tenant, so no member or group holds its permissions.`,
    );
  }
  if (db.authority.facts.isGuest) refuse(NOT_FOR_GUESTS);
  const { grants } = model;
  const perms = [...sharingPermissions(model), 'access.view_permission'];
  await mustHold(db, perms, { model, object });

  const all = permissionsOfModel(db, model);
  const roles = new Map(db.authority.rolesOf(model).map((role) => [role.key, role]));
  const ways = (sql: Sql): string => {
    const tenant = `tenant_id = ${sql.bind('id', db.tenantId())}`;
    const onObject = (
      table: string,
      through: string,
      column: string,
      names: readonly string[],
    ): string =>
      `select id, user_id, group_id, '${through}', ${column}, expires_at from ${quote(table)} held
       where ${sql.inForce('held')} and object_id = ${sql.bind('id', object.id)} and ${column} = any(${sql.bindList('text', names)})`;
    const direct = (): string[] => [
      `select id, null::uuid, id, 'ADMINS', '', null::timestamptz from access_group where ${tenant} and kind = 'ADMINS'`,
      `select id, user_id, group_id, 'ASSIGNMENT', permission, null from access_assignment
       where ${tenant} and permission = any(${sql.bindList('text', all)})`,
      ...(grants ? [onObject(grantTableOf(model).table, 'GRANT', 'permission', all)] : []),
      ...(grants?.roles
        ? [onObject(roleTableOf(model).table, 'ROLE', 'role', [...roles.keys()])]
        : []),
    ];
    const parts = [
      inherited !== true &&
        `select *, null::text[], null::json from (${direct().join(' union all ')}) direct`,
      inherited !== false &&
        edgesOf(model).length > 0 &&
        inheritedWays(sql, asker, model, object.id, all),
    ].filter(Boolean);
    return `(
      select * from (${parts.join(' union all ')}) stored (id, user_id, group_id, through, name, expires_at)
      where user_id is null or exists (
        select from tenants_membership m join accounts_user u on u.id = m.user_id
        where m.${tenant} and m.user_id = stored.user_id and m.is_active and u.is_active
      )
    ) way`;
  };

  // Every way is a row with an id, so they page as any model does.
  const order = parseOrder(Assignment);
  const holderOf = async (found: Found): Promise<AnyHolder> => {
    const [id, userId, groupId, through, name, expiresAt, given, source] = found;
    const common = { id, userId, groupId, expiresAt };
    if (through === 'INHERITED') {
      const inheritedFrom = await sourceFrom(asker, source);
      return { ...common, through, role: null, permissions: given.toSorted(), inheritedFrom };
    }
    const role = through === 'ROLE' ? roles.get(name) : undefined;
    const permissions = through === 'ADMINS' ? all : (role?.permissions ?? [name]);
    return { ...common, through, role: role?.name ?? null, permissions };
  };
  const isEmpty = inherited === true && edgesOf(model).length === 0;
  const take = async (
    { order: direction, from, to }: Stretch,
    limit: number,
  ): Promise<AnyHolder[]> => {
    if (isEmpty) return [];
    const rows = await db.select((sql) => {
      const sorting = new Sorting(sql, 'way', direction);
      return `select * from ${ways(sql)} where true${sorting.between(from, to)}${sorting.clause} limit ${limit}`;
    });
    return Promise.all((rows as Found[]).map(holderOf));
  };
  const count = async (): Promise<number> =>
    isEmpty
      ? 0
      : ((
          await db.select((sql) => `select count(*)::integer from ${ways(sql)}`)
        )[0]?.[0] as number);
  return readPage({ order, take, positionOf: ({ id }) => [id], count }, args, DEFAULT_PAGE_CAP);
}
