import type { ColumnSpec } from '../../../rules/models/fields.ts';
import type { Column, Model } from '../../../rules/models/model.ts';
import { literal, quote } from '../../sql/text.ts';
import { listAsText } from '../../sql/values.ts';
import { CURRENT_TENANT } from './tenant-condition.ts';
import type { TableColumn } from './table.ts';

export function declaredColumn(model: Model, column: Column): TableColumn {
  const isTenant = column.name === 'tenant' && !column.target;
  return {
    name: column.sqlName,
    type: typeOf(column),
    nullable: isTenant ? model.options.storage === 'log' : column.nullable === true,
    default: isTenant ? CURRENT_TENANT : defaultOf(column),
    generated: column.generated,
  };
}

function typeOf({ kind, precision, scale, item, collation }: ColumnSpec): string {
  switch (kind) {
    case 'id':
    case 'ref':
    case 'uuid':
      return 'uuid';
    case 'text':
      return collation ? `text collate ${quote(`${collation}-x-icu`)}` : 'text';
    case 'enum':
      return 'text';
    case 'integer':
      return 'int';
    case 'bigInteger':
      return 'bigint';
    case 'float':
      return 'double precision';
    case 'date':
      return 'date';
    case 'list':
      return `${typeOf({ kind: item?.kind ?? 'text' })}[]`;
    case 'decimal':
      return `numeric(${precision ?? 10},${scale ?? 0})`;
    case 'boolean':
      return 'boolean';
    case 'dateTime':
      // Milliseconds, as a Date has, so that memory and SQL compare the same instants.
      return 'timestamptz(3)';
    case 'json':
      return 'jsonb';
  }
}

function defaultOf({ kind, default: value }: Column): string | undefined {
  if (value === undefined || value === null || kind === 'ref') return undefined;
  if (kind === 'dateTime') return 'current_timestamp(3)';
  if (kind === 'json') return literal(JSON.stringify(value));
  const text = listAsText(value) ?? String(value as string);
  const isBare =
    ['integer', 'decimal', 'boolean'].includes(kind) && /^(-?\d+(\.\d+)?|true|false)$/.test(text);
  return isBare ? text : literal(text);
}
