import type { Rename } from '../../../data/tables/migrate.ts';
import { viewOf } from '../../../data/views/proxy-view.ts';
import { quote } from '../../../data/sql/text.ts';
import type { ActorDb } from '../../../data/views/actor-db.ts';
import { audit } from '../audit.ts';
import { RegisteredModel, RegisteredPermission } from '../models.ts';
import { type PermissionTable, permissionTables } from './permission-tables.ts';

const DEFAULT_VERBS = ['add', 'change', 'delete', 'view', 'share'];
/** Together with the permission, those of these columns that a table has make a row unique. */
const HOLDER_COLUMNS = ['tenant_id', 'subject_id', 'object_id', 'group', 'role_id', 'key_id'];

/** It does nothing where the old name was never stored, as on a new database. */
export async function applyRename(db: ActorDb, { kind, from, to }: Rename): Promise<void> {
  if (from === to) return;
  if (kind === 'permission') return renamePermission(db, from, to);
  if (kind === 'model') return renameModel(db, from, to);
  for (const { name } of await viewOf(db, RegisteredModel).where({ app: from }).all())
    await renameModel(db, `${from}.${name}`, `${to}.${name}`);
}

async function renameModel(db: ActorDb, from: string, to: string): Promise<void> {
  const [oldApp = '', oldNoun = ''] = from.split('.');
  const [app = '', noun = ''] = to.split('.');
  const models = viewOf(db, RegisteredModel);
  const old = await models.where({ app: oldApp, name: oldNoun }).first();
  if (!old) return;

  const permissions = viewOf(db, RegisteredPermission).where({ model: old.id });
  for (const { name, isCustom } of await permissions.all()) {
    const codename = name.slice(oldApp.length + 1);
    const verb = codename.endsWith(`_${oldNoun}`) && codename.slice(0, -oldNoun.length - 1);
    const follows = verb && (isCustom || DEFAULT_VERBS.includes(verb));
    await renamePermission(db, name, `${app}.${follows ? `${verb}_${noun}` : codename}`);
  }

  const stored = await models.where({ app, name: noun }).first();
  if (stored) {
    await permissions.updateAll({ model: stored.id });
    await moveRoles(db, old.id, stored.id);
    await models.delete(old);
  } else {
    await models.update(old, { app, name: noun });
  }
}

/** Where a tenant has used a name under both models, both roles stay, each with its holders. */
async function moveRoles({ run }: ActorDb, from: string, to: string): Promise<void> {
  await run({
    text: `update access_customrole old set model_id = $2, name = case when exists (
             select from access_customrole new
             where new.tenant_id = old.tenant_id and new.model_id = $2 and new.name = old.name
           ) then left(name, 91) || ' ' || right(id::text, 8) else name end
           where model_id = $1`,
    values: [from, to],
  });
}

async function renamePermission(db: ActorDb, from: string, to: string): Promise<void> {
  const permissions = viewOf(db, RegisteredPermission);
  const old = await permissions.where({ name: from }).first();
  if (!old || from === to) return;
  // The new name is there already if the code went out before its rename did.
  if (await permissions.where({ name: to }).first()) {
    for (const table of await permissionTables(db)) await moveHolders(db, table, from, to);
    await permissions.delete(old);
  } else {
    await permissions.update(old, { name: to });
  }
  await audit(db, {
    action: 'permission_renamed',
    target: to,
    details: { from },
    tenantId: null,
  });
}

/** Whoever holds both names keeps one row, with the later expiry. */
async function moveHolders(
  { run }: ActorDb,
  { table, column, columns }: PermissionTable,
  from: string,
  to: string,
): Promise<void> {
  const values = [from, to];
  const twins = [
    `old.${column} = $1 and new.${column} = $2`,
    ...HOLDER_COLUMNS.filter((name) => columns.includes(name)).map(
      (name) => `old.${quote(name)} = new.${quote(name)}`,
    ),
  ].join(' and ');
  if (columns.includes('expires_at')) {
    await run({
      text: `update ${table} new set expires_at = old.expires_at from ${table} old
             where ${twins} and coalesce(old.expires_at, 'infinity') > new.expires_at`,
      values,
    });
  }
  await run({
    text: `update ${table} old set ${column} = $2
           where ${column} = $1 and not exists (select from ${table} new where ${twins})`,
    values,
  });
}
