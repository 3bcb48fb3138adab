import { v7 as uuidv7 } from 'uuid';
import { quote } from '../../data/sql/text.ts';
import { columnOf, type Model } from '../../rules/models/model.ts';
import type { NewRow } from '../../rules/models/row.ts';
import type { Job } from './job.ts';

/**
 * Inserts into the job's tenant those rows that the model's unique invariant does not have yet, and
 * gives them back with their ids. All rows name the same fields; the others get their defaults.
 * A view would also check each value again and read each row back, at twice the cost.
 */
export async function insertNew<M extends Model, R extends Partial<NewRow<M>>>(
  job: Job,
  model: M,
  rows: readonly R[],
): Promise<(R & { id: string })[]> {
  const [first] = rows;
  if (!first) return [];
  const ids = newIds(rows.length);
  const columns = Object.keys(first).map((name) => columnOf(model, name));
  const unique = Object.entries(model.options.invariants ?? {}).find(([, each]) => each.unique);
  const [[added] = []] = await job.db.query((sql) => {
    const idList = (values: readonly unknown[]): string =>
      `${sql.bind('text', `{${values.map((id) => (typeof id === 'string' ? id : 'null')).join()}}`)}::uuid[]`;
    const lists = columns.map(({ name, kind }) => {
      const values = rows.map((row) => row[name as keyof R]);
      return kind === 'id' || kind === 'ref' ? idList(values) : sql.bindList(kind, values);
    });
    const names = ['id', ...columns.map(({ sqlName }) => quote(sqlName))];
    if (model.tenantOwned) names.push('tenant_id');
    return `
      with added as (
        insert into ${quote(model.table)} (${names.join(', ')})
        select *${model.tenantOwned ? `, ${sql.bind('id', job.tenant.id)}` : ''}
        from unnest(${idList(ids)}, ${lists.join(', ')})
        on conflict on constraint ${quote(unique?.[0] ?? '')} do nothing returning id
      ) select string_agg(id::text, ',') from added`;
  });
  const isNew = new Set((added as string | null)?.split(','));
  return rows.flatMap((row, index) => {
    const id = ids[index] as string;
    return isNew.has(id) ? { id, ...row } : [];
  });
}

/** Ascending UUIDv7s that end in a counter, since drawing random bytes for each one is slow. */
function newIds(count: number): string[] {
  const digits = count.toString(16).length;
  const stem = uuidv7().slice(0, -digits);
  return Array.from({ length: count }, (_, n) => stem + n.toString(16).padStart(digits, '0'));
}
