import { resolveThunk } from '../../rules/models/fields.ts';
import type { Column } from '../../rules/models/model.ts';
import { READABLE } from '../../rules/predicate.ts';
import { memo } from '../../support/memo.ts';
import type { Position } from './cursor.ts';
import { type Order, reversed, type SortKey } from './order.ts';
import type { Sql } from './sql.ts';
import { at, literal, quote } from './text.ts';
import { shown } from './values.ts';

/** What a column sorts by. An index serves an order only if it has this very expression. */
export function sortExpression(column: Column, reference: string): string {
  if (column.order !== 'declared') return reference;
  const ranks = column.values?.map((value, rank) => `when ${literal(value)} then ${rank}`);
  return `(case ${reference} ${ranks?.join(' ')} end)`;
}

/** An order as parts of one statement. A ref joins only the rows that the actor may read. */
export class Sorting {
  /** To follow the table in FROM. */
  readonly joins: string;
  /** For each key, the alias of its table and its column. */
  readonly columns: readonly (readonly [alias: string, column: Column])[];
  readonly #sql: Sql;
  readonly #order: Order;
  readonly #expressions: readonly string[];

  constructor(sql: Sql, alias: string, order: Order) {
    const joined = new Map<string, string>();
    let joins = '';
    const follow = (from: string, ref: Column): string =>
      memo(joined, at(from, ref), () => {
        const [target, to] = [resolveThunk(ref.target as () => void), sql.alias()];
        joins += ` left join ${quote(target.table)} ${to} on ${to}.id = ${at(from, ref)} and ${sql.where(target, to, READABLE)}`;
        return to;
      });
    this.columns = order.map(({ path, column }) => [path.reduce(follow, alias), column]);
    this.#expressions = this.columns.map(([holder, column]) =>
      sortExpression(column, at(holder, column)),
    );
    this.joins = joins;
    this.#sql = sql;
    this.#order = order;
  }

  /** The values of the keys that are not the row's own, each behind a comma, and named as no column is. */
  get foreignValues(): string {
    return this.columns
      .map((key, index) =>
        this.#order[index]?.path.length ? `, ${shown(...key)} as "key ${index}"` : '',
      )
      .join('');
  }

  get clause(): string {
    const keys = this.#order.map(
      ({ direction, nulls }, index) =>
        `${this.#expressions[index]} ${direction}${nulls ? ` nulls ${nulls}` : ''}`,
    );
    return keys.length > 0 ? ` order by ${keys.join(', ')}` : '';
  }

  /** Conditions, each behind an `and`, for the rows at or after `from`, and before `to`. */
  between(from: Position | undefined, to: Position | undefined): string {
    return (
      (from ? ` and ${this.#beyond(this.#order, from, '=')}` : '') +
      (to ? ` and ${this.#beyond(reversed(this.#order), to, '')}` : '')
    );
  }

  #beyond(order: Order, position: Position, orEqual: '=' | ''): string {
    const keys = this.#expressions;
    const values = order.map((key, index) => this.#bind(key, position[index]));
    const sign = (index: number): string => (order[index]?.direction === 'asc' ? '>' : '<');
    // Only a comparison of this form lets an index start at the position.
    const asRow = (length: number, equal: string): string =>
      `(${keys.slice(0, length).join(', ')}) ${sign(0)}${equal} (${values.slice(0, length).join(', ')})`;
    const plain = order.findIndex(({ nulls }, index) => nulls ?? sign(index) !== sign(0));
    if (plain === -1) return asRow(order.length, orEqual);

    const same = keys.map(
      (key, index) => `${key} ${values[index] ? `= ${values[index]}` : 'is null'}`,
    );
    const further = order.map(({ nulls }, index) => {
      const [key, value] = [keys[index], values[index]];
      if (!value) return nulls === 'first' ? `${key} is not null` : 'false';
      return `(${key} ${sign(index)} ${value}${nulls === 'last' ? ` or ${key} is null` : ''})`;
    });
    const ways = further.map((test, index) => [...same.slice(0, index), test].join(' and '));
    if (orEqual) ways.push(same.join(' and '));
    return `${plain > 0 ? `${asRow(plain, '=')} and ` : ''}(${ways.join(' or ')})`;
  }

  #bind({ column }: SortKey, value: unknown): string | undefined {
    if (value === null) return undefined;
    return column.order === 'declared'
      ? this.#sql.bind('integer', column.values?.indexOf(value as string))
      : this.#sql.bindAs(column, value);
  }
}
