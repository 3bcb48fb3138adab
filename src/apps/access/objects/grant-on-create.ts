import { v7 as uuidv7 } from 'uuid';
import { grantTableOf, roleTableOf } from '../../../rules/models/grant-tables.ts';
import { quote } from '../../../data/sql/text.ts';
import type { ActorDb } from '../../../data/views/actor-db.ts';
import type { Model } from '../../../rules/models/model.ts';
import type { AnyRow } from '../../../rules/models/row.ts';
import { auditAll } from '../audit.ts';

interface Gift {
  readonly row: AnyRow;
  readonly user: unknown;
  readonly names: readonly string[];
}

/** What a model declares for its new objects. It is the model's gift, so nobody needs to hold it. */
export async function grantOnCreate(
  db: ActorDb,
  model: Model,
  rows: readonly AnyRow[],
): Promise<void> {
  const { onCreate = {}, roles = {} } = model.grants ?? {};
  const grants = Object.entries(onCreate).flatMap(([ref, codenames = []]) =>
    rows.map((row) => ({
      row,
      user: row[ref],
      names: codenames.map((code) => `${model.app}.${code}`),
    })),
  );
  await give(db, model, 'permission', grants);

  const names = Object.keys(roles).filter((name) => roles[name]?.creator);
  await give(
    db,
    model,
    'role',
    rows.map((row) => ({ row, user: db.authority.facts.id, names })),
  );
}

async function give(
  db: ActorDb,
  model: Model,
  column: 'permission' | 'role',
  gifts: readonly Gift[],
): Promise<void> {
  const rows = gifts.flatMap(({ row, user, names }) =>
    names.map((name) => [uuidv7(), row.tenant, row.id, user, name]),
  );
  if (rows.length === 0) return;
  const { table } = column === 'role' ? roleTableOf(model) : grantTableOf(model);
  // Only members hold anything, so a visitor or a visiting superuser is passed over.
  const given = await db.run<{
    tenant_id: string;
    object_id: string;
    user_id: string;
    names: string[];
  }>({
    text: `with given as (
             insert into ${quote(table)} (id, tenant_id, object_id, user_id, ${column})
             select gift.* from unnest($1::uuid[], $2::uuid[], $3::uuid[], $4::uuid[], $5::text[])
               as gift (id, tenant_id, object_id, user_id, name)
             join tenants_membership using (tenant_id, user_id)
             on conflict do nothing returning *
           )
           select tenant_id, object_id, user_id, array_agg(${column} order by ${column}) as names
           from given group by 1, 2, 3`,
    values: [0, 1, 2, 3, 4].map((index) => rows.map((row) => row[index])),
  });
  await auditAll(
    db,
    given.rows.map(({ tenant_id, object_id, user_id, names }) => ({
      action: column === 'role' ? 'role_assigned' : 'permission_granted',
      target: `${model.name} ${object_id}`,
      details: { userId: user_id, [`${column}s`]: names, onCreate: true },
      tenantId: tenant_id,
    })),
  );
}
