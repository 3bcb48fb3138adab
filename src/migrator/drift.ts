import { ownerDb } from '../apps/access/owner-db.ts';
import { strandedHoldings } from '../apps/access/registry/stranded.ts';
import { READ_ONLY, sqlStateOf } from '../data/postgres/failure.ts';
import type { Run } from '../data/postgres/transaction.ts';
import type { Target } from '../data/tables/shape/build.ts';
import type { Change } from '../data/tables/shape/changes.ts';
import { counterpartIn } from '../data/tables/shape/compare.ts';
import { statementsOf } from '../data/tables/shape/statements.ts';
import type { TableColumn } from '../data/tables/shape/table.ts';
import type { Catalogue } from '../gate/compile/catalogue.ts';
import type { Runtime } from '../gate/request/runtime.ts';
import type { Model } from '../rules/models/model.ts';
import type { Problem } from '../support/problem.ts';
import { fieldAt } from './part-cautions.ts';
import { changesOf, type Comparison, comparisonOf } from './plan.ts';

export interface Findings {
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** What the code has moved away from. This takes too long to ask at each start, and a server can run with it. */
export function findDrift({ database, catalogue, clock }: Runtime): Promise<Findings> {
  return database.asOwner(async (run) => {
    const stranded = await strandedHoldings(ownerDb(run, clock()), catalogue);
    const { problems, warnings } = await tableDrift(run, catalogue);
    return { problems: [...stranded, ...problems], warnings };
  });
}

export async function tableDrift(run: Run, catalogue: Catalogue): Promise<Findings> {
  let comparison: Comparison;
  try {
    comparison = await comparisonOf(run, catalogue);
  } catch (error) {
    if (!mayNotBuild(error)) throw error;
    const message = `The tables were not compared with the models: ${(error as Error).message}.`;
    return {
      problems: [],
      warnings: [{ message, suggestion: 'Run "gatewright makemigrations --check".' }],
    };
  }
  const changes = changesOf(comparison);
  const isFine = (change: Change): boolean => isFineDifference(change, comparison);
  const difference = (change: Change): Problem => ({
    message: `The tables differ from the models: ${statementsOf(change).join('; ').replaceAll(/\s+/g, ' ').slice(0, 160)}.`,
    suggestion: 'Run "gatewright makemigrations".',
  });
  // A part that is replaced is told once, by what it becomes.
  const told = changes.filter(
    (change) =>
      change.action !== 'drop part' ||
      !changes.some(
        (other) =>
          other.action === 'add part' &&
          other.table === change.table &&
          other.part.name === change.part.name,
      ),
  );
  return {
    problems: told
      .filter((change) => !isFine(change))
      .slice(0, 1)
      .map(difference),
    warnings: told.filter(isFine).map(difference),
  };
}

/** A standby, or a role that may create no schema. */
function mayNotBuild(error: unknown): boolean {
  const code = sqlStateOf(error as Error);
  return code === READ_ONLY || code === '42501';
}

/** The first release did not see these, and a project that passed `check` then must pass it now. */
function isFineDifference(change: Change, { targets }: Comparison): boolean {
  if (change.action === 'alter column') {
    const { stored, built } = change;
    const isAlike = stored.type === built.type && stored.nullable === built.nullable;
    return (
      isAlike && hasAlikeDefault(stored, built, (targets.get(change.table.name) as Target).model)
    );
  }
  if (change.action === 'drop part') {
    // What is left of a model that became global.
    const { kind } = change.part;
    return (kind === 'policy' || kind === 'row security') && targets.has(change.table.name);
  }
  if (change.action !== 'add part' || !change.built) return false;
  const stored = counterpartIn(change.table, change.part);
  return stored !== undefined && blurred(stored.definition) === blurred(change.built.definition);
}

function hasAlikeDefault(stored: TableColumn, built: TableColumn, model: Model): boolean {
  // The first release wrote a default of null as that word, or for a time as the present.
  if (fieldAt(model, built.name).default === null) return true;
  const [before, after] = [stored, built].map((column) =>
    column.default?.toLowerCase().replaceAll(/::\w+|'/g, ''),
  );
  return before === after || (built.type.startsWith('numeric') && Number(before) === Number(after));
}

/** Without case, casts, quotes, brackets, spaces, what precedes a dot, and repeats such as the zeros of 1000000. */
function blurred(definition: string): string {
  return definition
    .toLowerCase()
    .replaceAll(/ not valid$| \(invalid\)$|::\w+|['"`]|\bas\b/g, '')
    .replaceAll(/\b\w+\.(?=\w)/g, '')
    .replaceAll(/[\s()[\]*]/g, '')
    .replaceAll(/(\w{3,})\1/g, '$1');
}
