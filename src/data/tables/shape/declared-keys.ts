import { resolveThunk } from '../../../rules/models/fields.ts';
import { MEMBER } from '../../../rules/models/grant-tables.ts';
import type { Column, Model } from '../../../rules/models/model.ts';
import { foreignKeyName } from '../../postgres/names.ts';
import { quote } from '../../sql/text.ts';
import type { Part } from './table.ts';

const TENANTS = { table: 'tenants_tenant', column: 'id', withinTenant: false };

export function columnList(names: readonly string[]): string {
  return `(${names.map(quote).join(', ')})`;
}

// Foreign keys ignore row-level security: only the tenant in the key keeps another's rows out.
export function foreignKeyOf(model: Model, column: Column): Part | undefined {
  const key = ({ table, column: referenced, withinTenant }: typeof TENANTS, rules = ''): Part => {
    const tenant = withinTenant ? ['tenant_id'] : [];
    const [from, to] = [column.sqlName, referenced].map((name) => columnList([...tenant, name]));
    return {
      kind: 'foreign key',
      name: foreignKeyName(model, column),
      definition: `foreign key ${from} references ${quote(table)} ${to}${rules}`,
      target: table,
    };
  };

  if (column.name === 'tenant') {
    // A grant's key to its object vouches for the tenant, and each further key slows every insert.
    const implied = [...model.columns.values()].some(
      (each) => each.references?.withinTenant && !each.nullable,
    );
    return implied || model.options.storage === 'log' ? undefined : key(TENANTS);
  }
  if (column.references) return key(column.references, ' on update cascade on delete cascade');
  if (!column.target) return undefined;
  if (column.isMember)
    return { ...key(MEMBER, onDelete(column, true)), preparation: endFormerMembers(model, column) };
  const { table, tenantOwned: withinTenant } = resolveThunk(column.target);
  return key({ table, column: 'id', withinTenant }, onDelete(column, withinTenant));
}

function onDelete({ onDelete: rule = 'refuse', sqlName }: Column, withinTenant: boolean): string {
  if (rule === 'refuse') return '';
  // Without the column's name, the tenant would be set to null as well.
  return ` on delete ${rule}${rule === 'set null' && withinTenant ? ` (${quote(sqlName)})` : ''}`;
}

/** Does to the rows of those who left earlier what the key will do from now on. */
function endFormerMembers({ table }: Model, { sqlName, onDelete: rule }: Column): string {
  const column = quote(sqlName);
  const action =
    rule === 'cascade'
      ? `delete from ${quote(table)} t`
      : `update ${quote(table)} t set ${column} = null`;
  return `${action} where t.${column} is not null and not exists (
      select from ${quote(MEMBER.table)} m where m.tenant_id = t.tenant_id and m.user_id = t.${column}
    )`;
}
