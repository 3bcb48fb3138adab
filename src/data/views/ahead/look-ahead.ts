import pg from 'pg';
import { layOut, selectAhead, splitAhead } from '../../sql/select-ahead.ts';
import type { Sql } from '../../sql/sql.ts';
import type { ViewState } from '../state.ts';
import { branchesOf, type Rows } from './branches.ts';

/**
 * Runs a statement for a view's rows. Where the selection will go on to their relations, the same
 * statement reads those too, each under its own read rule, and keeps them for the fields that ask.
 */
export async function selectLookingAhead(
  { db, ahead }: ViewState,
  own: Rows,
  build: (sql: Sql) => string,
): Promise<unknown[][]> {
  // What the bypass gives is audited as it is asked for, so nothing may be asked for early.
  const looksAhead = ahead && db.sees === 'readable' && !db.writes && !db.authority.facts.bypasses;
  const branches = looksAhead ? branchesOf(db, ahead, own) : [];
  if (branches.length === 0) return db.select(build);

  const layout = layOut(own.types, branches);
  let found: unknown[][];
  try {
    found = await db.select((sql) => selectAhead(sql, build(sql), branches, layout));
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    // The failure may be a branch's, and then belongs to that field alone.
    return db.select(build);
  }
  const parts = splitAhead(found, layout);
  for (const [index, { parent, column, keep }] of branches.entries()) {
    const keys = (parts[parent] as unknown[][]).map((values) => values[column] as string);
    keep(keys, parts[index + 1] as unknown[][]);
  }
  return parts[0] as unknown[][];
}
