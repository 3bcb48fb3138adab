import { quote } from '../../../data/sql/text.ts';
import type { ActorDb } from '../../../data/views/actor-db.ts';
import { viewOf } from '../../../data/views/proxy-view.ts';
import { roleTableOf } from '../../../rules/models/grant-tables.ts';
import type { Model } from '../../../rules/models/model.ts';
import type { Permission, Permissions } from '../../../rules/permissions.ts';
import { badInput, Refusal } from '../../../rules/refusal.ts';
import {
  CUSTOM_MARK,
  type ObjectRole,
  rolesNamed,
  rolesOf,
  type StoredRole,
} from '../../../rules/roles.ts';
import { suggest } from '../../../support/suggest.ts';
import { audit } from '../audit.ts';
import { CustomRole, CustomRolePermission, RegisteredModel } from '../models.ts';

/** In one tenant, over all models. Each of the tenant's requests reads them. */
const MOST_ROLES = 200;

/** Where roles are defined. Whoever changes them has the tenant's turn. */
export interface RoleScope {
  /** Past the read rules. */
  readonly db: ActorDb;
  readonly tenant: string;
  readonly model: Model;
  readonly known: Permissions;
}

/** Makes the role, or sets what it carries. `mustHold` is asked about each permission that it gains. */
export async function defineRole(
  scope: RoleScope,
  given: string,
  perms: readonly string[],
  mustHold: (permission: Permission) => void,
): Promise<boolean> {
  const { db, tenant, model, known } = scope;
  const name = given.trim();
  const { stored, roles } = await rolesIn(scope);
  const wanted = [...new Set(perms)].toSorted().map((perm) => carriable(scope, perm));
  const existing = roles.find((role) => role.isCustom && role.name === name);
  if (!existing) mustBeFree(name, model, roles, stored.length);
  const before = existing?.permissions ?? [];
  const added = wanted.filter((perm) => !before.includes(perm));
  const removed = before.filter((perm) => !wanted.includes(perm));
  for (const perm of added) mustHold(known.get(perm));

  const role = existing?.key ?? (await createRole(scope, name));
  const carried = viewOf(db, CustomRolePermission);
  // Stale ones go too, or they would come back with the code although nobody chose them.
  await carried.where({ tenant, role, permission: { $nin: wanted } }).deleteAll();
  await carried.createMany(added.map((permission) => ({ tenant, role, permission })));
  if (existing && added.length + removed.length === 0) return false;
  await audit(db, {
    action: existing ? 'role_changed' : 'role_defined',
    target: `${model.name} ${name}`,
    details: { roleId: role, permissions: wanted, ...(existing && { added, removed }) },
    tenantId: tenant,
  });
  return true;
}

/** Its holders go with it. */
export async function deleteRole(scope: RoleScope, given: string): Promise<boolean> {
  const { db, tenant, model } = scope;
  const named = rolesNamed((await rolesIn(scope)).roles, given.trim());
  const role = named.find(({ isCustom }) => isCustom);
  if (!role && named.length > 0) throw declared(model, given.trim());
  if (!role) return false;
  const { rows } = await db.run<{ holders: number }>({
    text: `with gone as (
             delete from ${quote(roleTableOf(model).table)} where tenant_id = $1 and role = $2 returning 1
           ) select count(*)::integer as holders from gone`,
    values: [tenant, role.key],
  });
  await viewOf(db, CustomRole).where({ tenant, id: role.key }).deleteAll();
  await audit(db, {
    action: 'role_deleted',
    target: `${model.name} ${role.name}`,
    details: { roleId: role.key, permissions: role.permissions, holders: rows[0]?.holders },
    tenantId: tenant,
  });
  return true;
}

/** Read from the tables, for a db whose actor may not be in the tenant. */
export async function rolesIn({
  db,
  tenant,
  model,
  known,
}: RoleScope): Promise<{ stored: StoredRole[]; roles: readonly ObjectRole[] }> {
  if (!model.grants?.roles)
    throw badInput('model', `${model.name} has no roles, so a tenant can define none for it.`);
  const { rows: stored } = await db.run<StoredRole>({
    text: `select r.id, m.app || '.' || m.name as model, r.name, array(
             select permission from access_customrolepermission p
             where p.tenant_id = r.tenant_id and p.role_id = r.id
           ) as permissions
           from access_customrole r join access_model m on m.id = r.model_id where r.tenant_id = $1`,
    values: [tenant],
    effect: { kind: 'reads' },
  });
  return { stored, roles: rolesOf(model, stored, known) };
}

async function createRole({ db, tenant, model }: RoleScope, name: string): Promise<string> {
  const registered = await viewOf(db, RegisteredModel)
    .where({ app: model.app, name: model.noun })
    .first();
  if (!registered)
    throw badInput('model', `${model.name} is not stored yet. Run "gatewright migrate".`);
  return (await viewOf(db, CustomRole).create({ tenant, model: registered.id, name })).id;
}

function carriable({ model, known }: RoleScope, perm: string): string {
  if (known.find(perm)?.model === model) return perm;
  const own = known.all.filter((each) => each.model === model).map(({ name }) => name);
  const shown = perm.slice(0, 200);
  throw badInput(
    'permissions',
    `"${shown}" is no permission of ${model.name}. ${suggest(shown, own, `It has ${own.join(', ')}.`)}`,
  );
}

/** The constraint stops an equal name. This also stops "admin" from passing for "Admin". */
function mustBeFree(name: string, model: Model, roles: readonly ObjectRole[], count: number): void {
  if (name === '') throw badInput('name', 'name cannot be blank.');
  if (name.toLowerCase().endsWith(CUSTOM_MARK))
    throw badInput('name', `A role's name cannot end with "${CUSTOM_MARK.trim()}".`);
  const twin = roles.find((role) => role.name.toLowerCase() === name.toLowerCase());
  if (twin && !twin.isCustom) throw declared(model, twin.name);
  if (twin) {
    const invariant = 'access_role_name_taken';
    const message = CustomRole.options.invariants?.[invariant]?.message ?? '';
    throw new Refusal('INVARIANT_VIOLATED', message, { invariant });
  }
  if (count >= MOST_ROLES) {
    const message = `A tenant defines at most ${MOST_ROLES} roles. Delete one first.`;
    throw new Refusal('BAD_USER_INPUT', message, {
      field: 'name',
      limit: 'roles',
      max: MOST_ROLES,
    });
  }
}

function declared(model: Model, name: string): Refusal {
  return badInput(
    'name',
    `${model.name} declares the role ${name}, which no tenant can change. Choose another name.`,
  );
}
