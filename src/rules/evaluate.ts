import { isDeepStrictEqual } from 'node:util';
import { compareDecimals } from './models/decimal.ts';
import type { Column } from './models/model.ts';
import type { Comparison, Predicate } from './predicate.ts';
import type { AnyRow } from './models/row.ts';

/** SQL's three truth values, and `undefined` where the row alone cannot tell. */
type Truth = boolean | null | undefined;

/** Whether the row passes, or `undefined` if it takes the database to say. */
export function evaluate(predicate: Predicate, row: AnyRow): boolean | undefined {
  const truth = truthOf(predicate, row);
  return truth === null ? false : truth;
}

/** Whether `evaluate` answers for every whole row. */
export function isDecidedByRow(predicate: Predicate): boolean {
  return hasOnlyTests(predicate, ['null', 'compare']);
}

/** Whether each test in it, however they are combined, is of one of these kinds. */
export function hasOnlyTests(
  predicate: Predicate,
  kinds: readonly Exclude<Predicate, boolean>['kind'][],
): boolean {
  if (typeof predicate === 'boolean') return true;
  switch (predicate.kind) {
    case 'and':
    case 'or':
      return predicate.of.every((part) => hasOnlyTests(part, kinds));
    case 'not':
    case 'fails':
    case 'earlier':
      return hasOnlyTests(predicate.of, kinds);
    default:
      return kinds.includes(predicate.kind);
  }
}

function truthOf(predicate: Predicate, row: AnyRow): Truth {
  if (typeof predicate === 'boolean') return predicate;
  switch (predicate.kind) {
    case 'and':
    case 'or':
      return combine(predicate.of, row, predicate.kind === 'or');
    case 'not': {
      const truth = truthOf(predicate.of, row);
      return typeof truth === 'boolean' ? !truth : truth;
    }
    case 'fails': {
      const truth = truthOf(predicate.of, row);
      return truth === undefined ? undefined : truth !== true;
    }
    case 'earlier':
      return truthOf(predicate.of, row);
    case 'null':
    case 'compare': {
      const value = row[predicate.column.name];
      if (value === undefined) return undefined;
      if (predicate.kind === 'null') return value === null;
      return value === null
        ? null
        : compare(predicate.column, value, predicate.op, predicate.value);
    }
    default:
      return undefined;
  }
}

function combine(parts: readonly Predicate[], row: AnyRow, decisive: boolean): Truth {
  let result: Truth = !decisive;
  for (const part of parts) {
    const truth = truthOf(part, row);
    if (truth === decisive) return decisive;
    if (truth === undefined) result = undefined;
    else if (truth === null && result !== undefined) result = null;
  }
  return result;
}

function compare(column: Column, value: unknown, op: Comparison, operand: unknown): boolean {
  if (op === '$in' || op === '$nin') {
    const found = (operand as unknown[]).some((item) => difference(column, value, item) === 0);
    return found === (op === '$in');
  }
  if (op === '$contains' || op === '$overlap') {
    const isHeld = (item: unknown): boolean => (value as unknown[]).includes(item);
    return (operand as unknown[])[op === '$contains' ? 'every' : 'some'](isHeld);
  }
  const sign = difference(column, value, operand);
  switch (op) {
    case '$eq':
      return sign === 0;
    case '$ne':
      return sign !== 0;
    case '$gt':
      return sign > 0;
    case '$gte':
      return sign >= 0;
    case '$lt':
      return sign < 0;
    case '$lte':
      return sign <= 0;
  }
}

/** Negative, zero or positive; or NaN for unequal values of a kind that has no order here. */
export function difference({ kind }: Column, left: unknown, right: unknown): number {
  switch (kind) {
    case 'decimal':
    case 'bigInteger':
      return compareDecimals(left as string, right as string);
    case 'integer':
    case 'float':
    case 'dateTime':
      return Number(left) - Number(right);
    case 'date':
      return Date.parse(left as string) - Date.parse(right as string);
    case 'list':
      return isDeepStrictEqual(left, right) ? 0 : Number.NaN;
    default:
      return left === right ? 0 : Number.NaN;
  }
}
