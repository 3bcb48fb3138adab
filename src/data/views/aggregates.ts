import type { Model } from '../../rules/models/model.ts';
import type { ColumnName, ValueOf } from '../../rules/models/row.ts';
import { Refusal } from '../../rules/refusal.ts';
import {
  type Aggregate,
  type AggregateName,
  parseAggregate,
  selectAggregate,
} from '../sql/aggregate.ts';
import { selectFrom } from './load.ts';
import { ASKED, type ViewState } from './state.ts';

type NameOfKind<M extends Model, Kind> = {
  [K in ColumnName<M>]: M['fields'][K] extends { kind: Kind } ? K : never;
}[ColumnName<M>];

export type NumberName<M extends Model> = NameOfKind<
  M,
  'integer' | 'bigInteger' | 'float' | 'decimal'
>;
export type SortedName<M extends Model> =
  | NumberName<M>
  | NameOfKind<M, 'date' | 'dateTime' | 'text' | 'enum'>;
export type GroupName<M extends Model> = Exclude<ColumnName<M>, NameOfKind<M, 'json' | 'list'>>;

export type ValueIn<M extends Model, K extends ColumnName<M>> = NonNullable<
  ValueOf<M['fields'][K]>
>;

export interface Grouping<By> {
  readonly by: By | readonly By[];
}

/** Each group with the values that its rows share. A ref is null where its row is hidden. */
export type Groups<M extends Model, By extends ColumnName<M>, Result> = ({
  readonly [K in By]:
    | ValueOf<M['fields'][K]>
    | (M['fields'][K] extends { kind: 'ref' } ? null : never);
} & Readonly<Result>)[];

const MOST_GROUPS = 10_000;

export function countOf(state: ViewState): Promise<number> {
  return aggregateOf(state, 'count', 'id') as Promise<number>;
}

/** One value, or with `grouping` a list of groups in the order of their values. */
export async function aggregateOf(
  state: ViewState,
  name: AggregateName,
  of: string,
  grouping?: Grouping<string>,
): Promise<unknown> {
  const by = grouping ? [grouping.by].flat() : [];
  const aggregate = parseAggregate(state.model, name, of, by);
  const rows = await selectFrom(
    { ...state, order: [], ahead: undefined },
    () => ASKED.total(name, of, by),
    (sql, selection) => selectAggregate(sql, selection, aggregate, MOST_GROUPS + 1),
  );
  if (!grouping) return resultOf(aggregate, rows[0]?.[0]);
  if (rows.length > MOST_GROUPS) {
    const message = `There are more than ${MOST_GROUPS} groups by ${by.join(' and ')}. Narrow the search.`;
    throw new Refusal('BAD_USER_INPUT', message, { limit: 'groups', max: MOST_GROUPS });
  }
  return rows.map(([result, ...values]) => ({
    ...Object.fromEntries(aggregate.groups.map((column, index) => [column.name, values[index]])),
    [name]: resultOf(aggregate, result),
  }));
}

function resultOf({ name, column }: Aggregate, value: unknown): unknown {
  if (name !== 'sum' || column.kind !== 'integer') return value;
  if (Number.isSafeInteger(Number(value))) return Number(value);
  throw new RangeError(
    `The sum of ${column.name} is too large for a number. Use field.bigInteger().`,
  );
}
