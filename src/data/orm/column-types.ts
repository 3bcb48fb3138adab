import { Type } from '@mikro-orm/core';
import type { Column } from '../../rules/models/model.ts';
import { storableValue } from '../../rules/models/values.ts';
import { listAsText, sqlTypeOf } from '../sql/values.ts';

/** The options of a MikroORM property that give a column the values which it has in a view's row. */
export function ormTypeOf(column: Column): object {
  const { kind, values, precision, scale } = column;
  switch (kind) {
    case 'id':
    case 'ref':
      return { type: 'uuid' };
    case 'enum':
      return { type: 'text', enum: true, items: values };
    case 'decimal':
      return { type: 'decimal', precision, scale };
    case 'dateTime':
      return { type: 'datetime', length: 3 };
    case 'bigInteger':
      return { type: new BigIntegerType() };
    case 'date':
      return { type: new DayType() };
    case 'float':
      return { type: new FloatType() };
    case 'list':
      return { type: new ListType(column) };
    default:
      return { type: kind };
  }
}

/** A value as the app gave it, from the form in which a flush hands it to the driver. */
export function fromFlushed(column: Column, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (column.kind === 'json') return JSON.parse(value);
  if (column.kind === 'float') return Number(value);
  if (column.kind !== 'list') return value;
  const list = new ListType(column).convertToJSValue(value);
  return listAsText(list) === value ? list : value;
}

/** Read as text, as the driver would make a day midnight in the machine's zone. */
class DayType extends Type<string, string> {
  override convertToJSValueSQL(key: string): string {
    return `${key}::text`;
  }

  /** `returning` takes no cast, and that midnight is still the right day. */
  override convertToJSValue(value: string | Date): string {
    if (!(value instanceof Date)) return value;
    const parts = [value.getFullYear(), value.getMonth() + 1, value.getDate()];
    return parts.map((part, index) => String(part).padStart(index ? 2 : 4, '0')).join('-');
  }

  override getColumnType(): string {
    return 'date';
  }
}

/** MikroORM's own would make digits of a number that has been rounded. */
class BigIntegerType extends Type<string, string> {
  override getColumnType(): string {
    return 'bigint';
  }
}

class FloatType extends Type<number, number | string> {
  /** As a number in a statement, -0 would be 0. */
  override convertToDatabaseValue(value: number): number | string {
    return Object.is(value, -0) ? '-0' : value;
  }

  override convertToJSValue(value: number | string): number {
    return typeof value === 'string' ? Number(value) : value;
  }

  override getColumnType(): string {
    return 'float8';
  }
}

/** MikroORM's own array type cuts items at commas, and takes the word NULL for a null. */
class ListType extends Type<unknown[], unknown[] | string> {
  // Not private, as MikroORM copies a type without its constructor.
  readonly column: Column;

  constructor(column: Column) {
    super();
    this.column = column;
  }

  override convertToDatabaseValue(value: unknown[]): unknown[] | string {
    // Once it is text, a null or an object in it could no longer be told from a word.
    if (Array.isArray(value) && value.some((item) => typeof item === 'object'))
      storableValue(this.column, value);
    return listAsText(value) ?? value;
  }

  override convertToJSValue(value: unknown[] | string): unknown[] {
    if (typeof value !== 'string') return value;
    const read = this.column.item?.kind === 'integer' ? Number : String;
    return Array.from(value.matchAll(/"((?:[^"\\]|\\.)*)"/gs), ([, item = '']) =>
      read(item.replaceAll(/\\(.)/gs, '$1')),
    );
  }

  override getColumnType(): string {
    return sqlTypeOf(this.column);
  }
}
