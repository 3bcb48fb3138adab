/**
 * What PostgreSQL says of a failure, and what its statement adds. The message is in the server's
 * language, so nothing may depend on it.
 */
export interface Failure {
  readonly code?: unknown;
  readonly constraint?: string;
  readonly routine?: string;
  /** Quotes the statement of a function or a trigger. */
  readonly where?: string;
  table?: string | undefined;
  /** A foreign key failed as its target was going away, not as it was given a missing one. */
  stillInUse?: boolean;
  /** The length in bytes of each column's longest value, if an index row was too large. */
  lengths?: Record<string, number>;
}

export const FOREIGN_KEY: ReadonlySet<unknown> = new Set(['23503', '23001']);
export const READ_ONLY = '25006';

const INDEX_ROUTINE = /^(_bt_|index_form_tuple|gin|gist|spg)/i;
const LITERAL_OR_COMMENT = /"[^"]*"|'[^']*'|\$(\w*)\$.*?\$\1\$|--[^\n]*|\/\*.*?\*\//gs;
const WRITE =
  /(?<!\b(?:for|do|key|then)\s{1,20})\b(insert\s+into|merge\s+into|update|delete\s+from)\s+(?:only\s+)?(?:"?public"?\.)?"?(\w+)/gi;

/** PostgreSQL's code, also where its error has been wrapped in a clearer one. */
export function sqlStateOf(error: Error): unknown {
  return ((error.cause ?? error) as Failure).code;
}

export function isIndexRowTooLarge({ code, routine = '' }: Failure): boolean {
  return code === '54000' && INDEX_ROUTINE.test(routine);
}

/** Adds what only the statement can tell. No value is kept, since errors get logged. */
export function noteStatement(failure: Failure, text: string, values: unknown[] = []): void {
  if (FOREIGN_KEY.has(failure.code)) {
    const inner = writesIn(failure.where ?? '');
    const writes = inner.length > 0 ? inner : writesIn(withoutLiterals(text));
    // Both ways of failing have the same code, and name the table that holds the key.
    failure.stillInUse =
      writes.length > 0 && !writes.some(({ saves, table }) => saves && table === failure.table);
  } else if (isIndexRowTooLarge(failure)) {
    const bare = withoutLiterals(text);
    failure.table ??= writesIn(bare)[0]?.table;
    failure.lengths = lengthsOf(parametersByColumn(bare, values));
  }
}

/** Each column may come with one value or with a list of them, and more than once. */
export function lengthsOf(columns: Iterable<readonly [string, unknown]>): Record<string, number> {
  const lengths = new Map<string, number>();
  for (const [column, given] of columns) {
    for (const value of [given].flat()) {
      if (typeof value === 'string')
        lengths.set(column, Math.max(lengths.get(column) ?? 0, Buffer.byteLength(value)));
    }
  }
  return Object.fromEntries(lengths);
}

function withoutLiterals(text: string): string {
  return text.replace(LITERAL_OR_COMMENT, (part) => (part.startsWith('"') ? part : ' '));
}

function writesIn(sql: string): { saves: boolean; table: string | undefined }[] {
  return Array.from(sql.matchAll(WRITE), ([, verb = '', table]) => ({
    saves: !/^delete/i.test(verb),
    table: table?.toLowerCase(),
  }));
}

/** An insert's parameters are in the order of its columns, and an update names each one's. */
function parametersByColumn(sql: string, values: unknown[]): [string, unknown][] {
  const inserted = /^insert into [^(]+\(([^)]+)\)/.exec(sql)?.[1]?.replaceAll('"', '').split(', ');
  if (inserted) return values.map((value, at) => [inserted[at % inserted.length] ?? '', value]);
  return Array.from(sql.matchAll(/(?<!\.)"(\w+)" = \$(\d+)/g), ([, column = '', position]) => [
    column,
    values[Number(position) - 1],
  ]);
}
