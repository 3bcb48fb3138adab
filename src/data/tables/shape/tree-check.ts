import { DEEPEST } from '../../../rules/inheritance/edges.ts';
import { literal } from '../../sql/text.ts';

/**
 * A statement that fails if the stored rows have a loop or too long a chain, as a new constraint
 * would. What no walk down from the tops reaches is in a loop, or below one.
 */
export function checkTree(table: string, edges: string): string {
  const message = literal(
    `Rows of ${table} cannot inherit from each other, as some are in a loop or have more than ${DEEPEST} above them`,
  );
  return `do $$ declare found text; begin
      with recursive edge as (
        select child, parent from (${edges}) edge (tenant, child, parent)
        where child is not null and parent is not null
      ), down (id, depth) as (
        (select parent, 0 from edge except select child, 0 from edge)
        union select child, depth + 1 from down join edge on parent = id where depth <= ${DEEPEST}
      )
      select string_agg(id::text, ', ') into found from (
        (select child from edge except select id from down)
        union select id from down where depth > ${DEEPEST} order by 1 limit 10
      ) wrong (id);
      if found is not null then
        raise exception using message = ${message}, detail = 'Look at these and above them: ' || found || '.';
      end if;
    end $$`;
}
