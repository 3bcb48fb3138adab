import { StartupError } from '../../../support/startup-error.ts';

const NAME = String.raw`"(?:[^"]|"")+"|[^\s".(]+`;
const COMMENTS = String.raw`(?:\s|--[^\n]*\n)*`;
const CONCURRENT = new RegExp(
  String.raw`^(${COMMENTS}(?:create\s+(?:unique\s+)?|drop\s+)index)\s+concurrently\b`,
  'i',
);
const BUILD = new RegExp(
  String.raw`^\s+(?:if\s+not\s+exists\s+)?(${NAME})\s+on\s+(?:only\s+)?((?:(?:${NAME})\.)?(?:${NAME}))`,
  'i',
);

/** What PostgreSQL runs only outside a transaction. */
export type Concurrent =
  | { readonly kind: 'drop'; readonly repeatable: string }
  /** The names are SQL, as they were written. */
  | { readonly kind: 'build'; readonly index: string; readonly table: string };

/** Throws for a build that could not be resumed. */
export function concurrentOf(migrationName: string, step: string): Concurrent | undefined {
  const [head, command = ''] = CONCURRENT.exec(step) ?? [];
  if (head === undefined) return undefined;
  const rest = step.slice(head.length);
  if (/drop\s+index$/i.test(command))
    return { kind: 'drop', repeatable: `${head} if exists${rest.replace(/^\s+if\s+exists/i, '')}` };
  const [, index, table] = BUILD.exec(rest) ?? [];
  if (index && table) return { kind: 'build', index, table };
  throw new StartupError(
    `An index of the migration ${migrationName} needs a name, to be found again after a crash. In: ${step}`,
  );
}

/** All of a migration for one transaction, which suits a database that has no rows yet. */
export function inOneGo(migration: {
  readonly sql: readonly string[];
  readonly online?: readonly string[] | undefined;
}): string[] {
  const { sql, online = [] } = migration;
  return [...sql, ...online.map((step) => step.replace(CONCURRENT, '$1'))];
}
