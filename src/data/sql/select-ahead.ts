import type { Column } from '../../rules/models/model.ts';
import { type Sql, SqlText } from './sql.ts';

/** For each value of a row, a type that others may have too, or nothing. */
export type RowTypes = readonly (string | undefined)[];

/** Rows that are read for each value in a column of an earlier part. */
export interface Branch {
  /** 0 for the statement's own rows, and from 1 on the branches. */
  readonly parent: number;
  readonly column: number;
  /** No two of the parent's rows have the same value there. */
  readonly isUnique: boolean;
  /** Of what `select` gives. */
  readonly types: RowTypes;
  /** Where that has the value which it was read for. Past its end, the value is added there. */
  readonly keyAt: number;
  readonly select: (sql: Sql, key: SqlText) => string;
}

/** Which columns of the statement hold each part's values. The first column has the part's number. */
export interface Layout {
  readonly width: number;
  readonly places: readonly (readonly number[])[];
}

export const ID_TYPE = 'uuid';

const SHARED_TYPES: Partial<Record<Column['kind'], string>> = {
  id: ID_TYPE,
  ref: ID_TYPE,
  uuid: ID_TYPE,
  text: 'text',
  enum: 'text',
  boolean: 'boolean',
  dateTime: 'timestamptz',
};

export function sharedTypeOf({ kind, collation }: Column): string | undefined {
  return collation ? undefined : SHARED_TYPES[kind];
}

/** Parts share a column where their values have one type, so every value keeps its own. */
export function layOut(own: RowTypes, branches: readonly Branch[]): Layout {
  const columns: (string | undefined)[] = [undefined];
  const parts = branches.map(({ types, keyAt }) =>
    keyAt < types.length ? types : [...types, ID_TYPE],
  );
  const places = [own, ...parts].map((types) => {
    const free = columns.slice();
    return types.map((type) => {
      const place = type ? free.indexOf(type) : -1;
      if (place < 0) return columns.push(type) - 1;
      free[place] = undefined;
      return place;
    });
  });
  return { width: columns.length, places };
}

/** One statement for some rows and all their branches, in which nothing is sent twice. */
export function selectAhead(
  sql: Sql,
  own: string,
  branches: readonly Branch[],
  { width, places }: Layout,
): string {
  const names = places.map(() => sql.alias());
  const selects = branches.map(({ parent, column, isUnique, types, keyAt, select }) => {
    const keys = `select ${isUnique ? '' : 'distinct '}c${column} from ${names[parent]} where c${column} is not null`;
    const rows = select(sql, new SqlText('ahead.key'));
    const values = keyAt < types.length ? 'found.*' : 'found.*, ahead.key';
    return `select ${values} from (${keys}) ahead (key), lateral (${rows}) found`;
  });
  const nulls = Array.from({ length: width }, () => 'null');
  const anyPart = nulls.with(0, '0');
  const tables: string[] = [];
  const padded = places.map((placed, part) => {
    const name = names[part] as string;
    const values = nulls.with(0, `${part}`);
    const columns = placed.map((place, index) => {
      anyPart[place] = `${name}.${(values[place] = `c${index}`)}`;
      return values[place];
    });
    const isShared = branches.some(({ parent }) => parent === part);
    const select = part === 0 ? own : selects[part - 1];
    tables.push(`${name} (${columns.join()}) as ${isShared ? '' : 'not '}materialized (${select})`);
    return `select ${values.join()} from ${name}`;
  });
  // It gives no row, and tells the union each column's type.
  const types = `select ${anyPart.join()} from ${names.join(', ')} where false`;
  return `with ${tables.join(', ')} ${types} union all ${padded.join(' union all ')}`;
}

/** The rows of each part of what `selectAhead` gave, in their order. */
export function splitAhead(rows: readonly unknown[][], { places }: Layout): unknown[][][] {
  const parts = places.map((): unknown[][] => []);
  for (const row of rows) {
    const part = row[0] as number;
    parts[part]?.push((places[part] as number[]).map((place) => row[place]));
  }
  return parts;
}
