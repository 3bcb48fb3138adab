import { hash } from 'node:crypto';
import { quote } from '../../sql/text.ts';
import type { Change } from './changes.ts';
import { statementsOf } from './statements.ts';
import { DECLARED_MARK, type Part } from './table.ts';

type PartChange = Change & { readonly part: Part };
type Addition = Change & { readonly action: 'add part' };

const UNIQUE = /^unique( nulls not distinct)? (\(.*\))$/;

/**
 * The same changes, for tables that are in use. `sql` has those that read no rows, and commits as one, so
 * no table is ever without its policy or a key. `online` has the rest, as steps that let writes go on.
 */
export function onlineStatementsOf(changes: readonly Change[]): {
  sql: string[];
  online: string[];
} {
  const created = changes.filter(({ action }) => action === 'create table');
  const isNew = ({ table }: Change): boolean =>
    created.some((each) => each.table.name === table.name);
  const builds = changes.filter(
    (change): change is Addition =>
      change.action === 'add part' &&
      !isNew(change) &&
      isIndexed(change.built ?? change.part) &&
      (change.part.kind !== 'unique' || UNIQUE.test(change.part.definition)),
  );
  const atOnce = changes.filter((change) => !builds.includes(change as Addition));
  const drops = changes.filter(
    (change): change is PartChange => change.action === 'drop part' && canStay(change, atOnce),
  );
  const split = atOnce
    .filter((change) => !drops.includes(change as PartChange))
    .map((change) => (isNew(change) ? { now: statementsOf(change), later: [] } : inTwo(change)));
  const isReplaced = ({ part }: PartChange): boolean =>
    builds.some((build) => build.part.name === part.name);
  return {
    sql: split.flatMap(({ now }) => now),
    online: [
      ...builds.flatMap((build) =>
        buildSteps(
          build,
          drops.find(({ part }) => part.name === build.part.name),
        ),
      ),
      ...drops.filter((drop) => !isReplaced(drop)).flatMap(dropSteps),
      ...split.flatMap(({ later }) => later),
    ],
  };
}

/** What PostgreSQL can only do with the table locked throughout. */
export function rewriteCautions(changes: readonly Change[]): string[] {
  return changes.flatMap((change) => {
    const why =
      (change.action === 'alter column' &&
        change.stored.type !== change.built.type &&
        'changes its type') ||
      (change.action === 'add column' && change.column.generated && 'is computed for each row');
    if (!why || !('column' in change)) return [];
    return `${change.table.name}.${change.column.name} ${why}, which cannot be done online. Requests for the table wait while it is rewritten.`;
  });
}

/** But for the keys that foreign keys refer to, which must be there when those are made. */
function isIndexed({ kind, columns = [] }: Part): boolean {
  if (kind === 'unique') return !columns.every((name) => name === 'id' || name === 'tenant_id');
  return kind === 'index' || kind === 'unique index';
}

/** An old index serves, and an old unique holds, until the new ones stand. Unless it is in the way. */
function canStay({ table, part }: PartChange, atOnce: readonly Change[]): boolean {
  const isInTheWay = (other: Change): boolean => {
    if (other.action === 'add part') return other.part.name === part.name;
    if (other.action === 'rename part') return other.to === part.name;
    const isRemade =
      other.action === 'drop column' ||
      (other.action === 'alter column' && other.stored.type !== other.built.type);
    return (
      isRemade && other.table.name === table.name && !!part.columns?.includes(other.column.name)
    );
  };
  return isIndexed(part) && !atOnce.some(isInTheWay);
}

function buildSteps({ table, part }: Addition, replaced: PartChange | undefined): string[] {
  const name = quote(part.name);
  const interim = replaced ? quote(`new_${hash('sha256', part.name).slice(0, 16)}`) : name;
  const on = `concurrently ${interim} on ${quote(table.name)}`;
  const finish = replaced ? statementsOf(replaced) : [];
  let create = `create ${part.kind} ${on} ${part.definition}`;
  if (part.kind === 'unique') {
    const [, nulls = '', columns] = UNIQUE.exec(part.definition) as RegExpExecArray;
    create = `create unique index ${on} ${columns}${nulls}`;
    finish.push(
      `alter table ${quote(table.name)} add constraint ${name} unique using index ${interim}`,
    );
  } else if (replaced) finish.push(`alter index ${interim} rename to ${name}`);
  if (part.kind === 'unique index') finish.push(`comment on index ${name} is '${DECLARED_MARK}'`);
  return [create, finish.join('; '), part.verification ?? ''].filter(Boolean);
}

function dropSteps(change: PartChange): string[] {
  const { kind, name } = change.part;
  return kind === 'unique' ? statementsOf(change) : [`drop index concurrently ${quote(name)}`];
}

/** A constraint holds for each write from `now` on, and the older rows are read `later`. */
function inTwo(change: Change): { now: string[]; later: string[] } {
  const alter = `alter table ${quote(change.table.name)}`;
  // Its key stands by then, so no row that would need it can come after.
  if (change.action === 'prepare rows') return { now: [], later: statementsOf(change) };
  if (change.action === 'add part') {
    const { kind, name, verification } = change.part;
    const now = statementsOf({ ...change, built: undefined });
    const later = verification && change.built ? [verification] : [];
    if (kind !== 'check' && kind !== 'foreign key') return { now, later };
    return {
      now: now.map((statement) => `${statement} not valid`),
      later: [`${alter} validate constraint ${quote(name)}`, ...later],
    };
  }
  if (change.action === 'alter column' && change.stored.nullable && !change.built.nullable) {
    const column = quote(change.column.name);
    const check = quote(`${change.column.name.slice(0, 50)}_is_filled`);
    return {
      now: [
        ...statementsOf({ ...change, built: { ...change.built, nullable: true } }),
        `${alter} add constraint ${check} check (${column} is not null) not valid`,
      ],
      // With a valid check that says so, PostgreSQL does not read the rows again.
      later: [
        `${alter} validate constraint ${check}`,
        `${alter} alter column ${column} set not null; ${alter} drop constraint ${check}`,
      ],
    };
  }
  return { now: statementsOf(change), later: [] };
}
