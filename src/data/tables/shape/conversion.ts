import { quote } from '../../sql/text.ts';
import { baseType, type TableColumn } from './table.ts';

const NUMBERS = ['integer', 'bigint', 'numeric', 'double precision'];
const TIME = 'timestamp with time zone';

/** Each value of the first type is one of the second, as it is. */
const WIDENINGS = ['integer bigint', 'integer double precision'];

export function isWidening(from: TableColumn, to: TableColumn): boolean {
  return WIDENINGS.includes(`${baseType(from)} ${baseType(to)}`);
}

export function isList(column: TableColumn): boolean {
  return baseType(column).endsWith('[]');
}

/** The expression that gives a column's values another type, and what must be done to them first. */
export function conversionOf(
  table: string,
  from: TableColumn,
  to: TableColumn,
): { using: string; preparation?: string } {
  const [column, before, after] = [quote(from.name), baseType(from), baseType(to)];
  if (isList(from) && isList(to)) return { using: `${column}::text[]::${after}` };
  if (isList(from) && after !== 'jsonb')
    return { using: converted(`(${column}[1])`, before.slice(0, -2), after) };
  if (!isList(to)) return { using: converted(column, before, after) };
  if (before !== 'jsonb') {
    const item = converted(column, before, after.slice(0, -2));
    return { using: `case when ${column} is not null then array[${item}] end` };
  }
  // It takes a subquery to unpack JSON, and `using` allows none.
  const items = `array(select jsonb_array_elements_text(${column}))`;
  return {
    preparation: `update ${quote(table)} set ${column} = to_jsonb(${items}::text) where ${column} <> 'null'`,
    using: converted(column, before, after),
  };
}

/** By way of text where PostgreSQL has no cast, so that only a value can fail, never an empty table. */
function converted(value: string, before: string, after: string): string {
  if (before === after) return value;
  if (before === 'jsonb') return `(${value} #>> '{}')::${after}`;
  if (before === 'text' || after === 'text') return `${value}::${after}`;
  if (after === 'jsonb') return `to_jsonb(${value})`;
  if (before === TIME && after === 'date') return `(${value} at time zone 'UTC')::date`;
  if (before === 'date' && after === TIME) return `${value}::timestamp at time zone 'UTC'`;
  // The cast would keep only 15 digits, where the text has them all.
  if (before === 'double precision' && NUMBERS.includes(after))
    return `${value}::text::numeric::${after}`;
  const types = [before, after].toSorted();
  const isDirect =
    types.every((type) => NUMBERS.includes(type)) || String(types) === 'boolean,integer';
  return `${value}${isDirect ? '' : '::text'}::${after}`;
}
