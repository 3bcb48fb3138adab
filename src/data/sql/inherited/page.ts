import { alongEdge, edgesOf, isRef } from '../../../rules/inheritance/edges.ts';
import { columnOf } from '../../../rules/models/model.ts';
import { and, type Inherited, or, partsOf, type Predicate } from '../../../rules/predicate.ts';
import { firstBelow, type Way } from './below-parents.ts';
import { type Selection, selectRows } from '../select.ts';
import { type Sql, SqlText } from '../sql.ts';
import { selectHeld } from './walks.ts';

export type SelectPage = (sql: Sql, selection: Selection, limit: number) => string;

/** How many pages' worth of first rows are tested upwards, and how many against all that is held. */
const NEAR = 3;
const FAR = 64;
/** Testing upwards is expected to fill the page if half of so many first rows pass. */
const SAMPLE = 4;
/** With fewer parents than these, reading the first rows of each is cheaper than that test. */
const FEW_FOR_NEAR = 32;
const FEW_FOR_FAR = 1000;

/**
 * A page of rows that inherit. Who holds most rows fills it from the first in its order, each tested
 * upwards. Who holds many tests more of them, against all the parents that they hold. Who holds few
 * starts from those parents. The statement has all three, and runs what it needs.
 */
export function pageByInheritance(
  sql: Sql,
  selection: Selection,
  limit: number,
  selectPage: SelectPage,
): string {
  const { model, order } = selection;
  const parts = partsOf('and', selection.where);
  const flowing = parts.filter((part) => sql.inherits(model, part));
  const plain = and(parts.filter((part) => !flowing.includes(part)));

  const gate = flowing.find((part) => partsOf('or', part).some(inheritedIn));
  const alternatives = partsOf('or', gate ?? false);
  const ways = alternatives.flatMap((each) => wayOf(sql, each) ?? []);
  const uninherited = or(alternatives.filter((each) => !inheritedIn(each)));
  const tables = ways.map(
    ({ parents, inherited }) =>
      `${parents} as materialized (${selectHeld(sql, inherited.lineage)})`,
  );
  const holdsOver = (count: number): string =>
    ways.map(({ parents }) => `exists (select from ${parents} offset ${count})`).join(' or ') ||
    'true';

  /** An arm of the CASE, for when the first rows give the whole page. */
  const fromFirst = (
    pages: number,
    passes: (row: string) => string,
    when: (tested: string) => string,
  ): string => {
    const [tested, row, most] = [sql.alias(), sql.alias(), pages * limit];
    const window = selectRows(sql, { ...selection, where: plain }, most, (at) => `${at}.*`);
    tables.push(
      `${tested} as materialized (select ${row}.id, ${passes(row)} as passes from (${window}) ${row})`,
    );
    const isWhole = `exists (select from ${tested} where passes offset ${limit - 1}) or not exists (select from ${tested} offset ${most - 1})`;
    return `when ${when(tested)} and (${isWhole}) then array(select id from ${tested} where passes limit ${limit})`;
  };
  const near = fromFirst(
    NEAR,
    (row) => sql.forFewRows(() => sql.where(model, row, and(flowing))),
    (tested) =>
      `(${holdsOver(FEW_FOR_NEAR)}) and exists (select from (select passes from ${tested} limit ${SAMPLE}) sample where passes offset ${SAMPLE / 2 - 1})`,
  );
  const isHeld = and([
    or([...ways.map(isBelowParents), uninherited]),
    ...flowing.filter((part) => part !== gate),
  ]);
  const far = gate
    ? fromFirst(
        FAR,
        (row) => sql.forFewRows(() => sql.where(model, row, isHeld)),
        () => `(${holdsOver(FEW_FOR_FAR)})`,
      )
    : '';

  const rest = and(parts.filter((part) => part !== gate));
  const otherwise = and([rest, uninherited]);
  const firstRows = gate
    ? [
        ...ways.map((way) => firstBelow(sql, { ...selection, where: rest }, way, limit)),
        ...(otherwise === false
          ? []
          : [selectPage(sql, { ...selection, where: otherwise }, limit)]),
      ]
    : [selectRows(sql, selection, limit)];
  const fromGrants = firstRows.map((rows) => `select id from (${rows}) first (id)`);
  const ids = `(with ${tables.join(', ')} select case ${near} ${far} else array(${fromGrants.join(' union all ')}) end)::uuid[]`;
  const column = columnOf(model, 'id');
  const where: Predicate = { kind: 'compare', column, op: '$in', value: new SqlText(ids) };
  return selectRows(sql, { model, order, where }, limit);
}

/** The ref's index leads to such rows, and what the parent gives is worked out once for them all. */
export function isOfOneParent({ model, where }: Selection): boolean {
  const refs = edgesOf(model).flatMap((edge) => (isRef(edge) ? edge.parent : []));
  return partsOf('and', where).some(
    (part) =>
      typeof part === 'object' &&
      part.kind === 'compare' &&
      part.op === '$eq' &&
      refs.includes(part.column),
  );
}

/** Through an array, PostgreSQL takes the parents for few, and hashes them once. */
function isBelowParents({ inherited: { edge }, also, parents }: Way): Predicate {
  const value = new SqlText(`select unnest(array(select id from ${parents}))`);
  return and([also, alongEdge(edge, { kind: 'compare', column: edge.parent, op: '$in', value })]);
}

function inheritedIn(predicate: Predicate): Inherited | undefined {
  return partsOf('and', predicate).find(
    (part): part is Inherited => typeof part === 'object' && part.kind === 'inherited',
  );
}

function wayOf(sql: Sql, predicate: Predicate): Way | undefined {
  const inherited = inheritedIn(predicate);
  const also = and(partsOf('and', predicate).filter((part) => part !== inherited));
  return inherited && { inherited, also, parents: sql.alias() };
}
