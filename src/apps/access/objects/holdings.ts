import { grantTableOf, roleTableOf } from '../../../rules/models/grant-tables.ts';
import type { Sql } from '../../../data/sql/sql.ts';
import { quote } from '../../../data/sql/text.ts';
import type { Model } from '../../../rules/models/model.ts';

/**
 * A subquery of every permission that is held on the model's objects now, by a grant or a role:
 * `(subject_id, group_id, object_id, permission, role, until)`. `role` is its name.
 */
export function holdings(sql: Sql, model: Model): string {
  const common = `subject_id, group_id, object_id, coalesce(expires_at, 'infinity') as until`;
  const grants = `select ${common}, permission, null::text as role from ${quote(grantTableOf(model).table)} held where ${sql.inForce('held')}`;
  if (!model.grants?.roles) return `(${grants})`;
  const carried = sql
    .rolesOf(model)
    .flatMap(({ key, name, permissions }) => permissions.map((perm) => [key, name, perm]));
  const lists = [0, 1, 2].map((index) =>
    sql.bindList(
      'text',
      carried.map((each) => each[index]),
    ),
  );
  return `(${grants} union all
    select ${common}, permission, carried.name from ${quote(roleTableOf(model).table)} held
    join unnest(${lists.join(', ')}) as carried (role, name, permission) using (role)
    where ${sql.inForce('held')})`;
}
