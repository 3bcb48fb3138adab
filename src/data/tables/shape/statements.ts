import { quote } from '../../sql/text.ts';
import type { Change } from './changes.ts';
import { conversionOf } from './conversion.ts';
import { baseType, DECLARED_MARK, type Part, type Table, type TableColumn } from './table.ts';

export function statementsOf(change: Change): string[] {
  const table = quote(change.table.name);
  const alter = `alter table ${table}`;
  switch (change.action) {
    case 'create table':
      return [createTable(change.table)];
    case 'drop table':
      return [`drop table ${table}`];
    case 'add column':
      return [`${alter} add column ${columnSql(change.column)}`];
    case 'drop column':
      return [`${alter} drop column ${quote(change.column.name)}`];
    case 'alter column':
      return alterations(change.table.name, change);
    case 'prepare rows':
      return [change.part.preparation as string];
    case 'add part': {
      const { kind, name, verification } = change.part;
      const mark = `comment on index ${quote(name)} is '${DECLARED_MARK}'`;
      return [
        partSql(table, change.part).add,
        ...(kind === 'unique index' ? [mark] : []),
        // A new table has nothing `built` to compare with, and no rows.
        ...(verification && change.built ? [verification] : []),
      ];
    }
    case 'drop part':
      return [partSql(table, change.part).drop];
    case 'rename part':
      return [`${partSql(table, change.part).rename} to ${quote(change.to)}`];
  }
}

function createTable({ name, columns, parts }: Table): string {
  const keys = parts.filter(({ kind }) => kind === 'primary key');
  const lines = [...columns.map(columnSql), ...keys.map(({ definition }) => definition)];
  // Indented for its place in a migration's file.
  return `create table ${quote(name)} (\n      ${lines.join(',\n      ')}\n    )`;
}

function columnSql({ name, type, nullable, default: value, generated }: TableColumn): string {
  return [
    quote(name),
    type,
    generated && `generated always as (${generated}) stored`,
    nullable ? 'null' : 'not null',
    value && `default ${value}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function alterations(
  table: string,
  { stored, built, column: declared }: Change & { action: 'alter column' },
): string[] {
  const alter = (what: string | false | undefined): string | false | undefined =>
    what && `alter table ${quote(table)} alter column ${quote(declared.name)} ${what}`;
  const converts = baseType(stored) !== baseType(built);
  const conversion = converts ? conversionOf(table, stored, built) : undefined;
  // PostgreSQL would try to convert the old default along with the values.
  const resets = converts || stored.default !== built.default;
  const using = conversion ? ` using ${conversion.using}` : '';
  return [
    // First, since a value may become null by being converted.
    alter(built.nullable && !stored.nullable && 'drop not null'),
    alter(resets && stored.default && (converts || !built.default) && 'drop default'),
    conversion?.preparation,
    alter(stored.type !== built.type && `type ${declared.type}${using}`),
    alter(resets && declared.default && `set default ${declared.default}`),
    alter(stored.nullable && !built.nullable && 'set not null'),
  ].filter((each) => typeof each === 'string');
}

function partSql(table: string, part: Part): Record<'add' | 'drop' | 'rename', string> {
  const { kind, definition } = part;
  const name = quote(part.name);
  switch (kind) {
    case 'primary key':
    case 'unique':
    case 'foreign key':
    case 'check':
      return {
        add: `alter table ${table} add ${part.name && `constraint ${name} `}${definition}`,
        drop: `alter table ${table} drop constraint ${name}`,
        rename: `alter table ${table} rename constraint ${name}`,
      };
    case 'index':
    case 'unique index':
      return {
        add: `create ${kind} ${name} on ${table} ${definition}`,
        drop: `drop index ${name}`,
        rename: `alter index ${name} rename`,
      };
    case 'trigger':
      return {
        add: `create trigger ${name} ${definition}`,
        drop: `drop trigger ${name} on ${table}`,
        rename: `alter trigger ${name} on ${table} rename`,
      };
    case 'row security':
      return {
        add: `alter table ${table} enable row level security`,
        drop: `alter table ${table} disable row level security`,
        rename: '',
      };
    case 'policy':
      return {
        add: `create policy ${name} on ${table} ${definition}`,
        drop: `drop policy ${name} on ${table}`,
        rename: `alter policy ${name} on ${table} rename`,
      };
  }
}
