import { closest } from 'fastest-levenshtein';
import { roleTableOf } from '../../../rules/models/grant-tables.ts';
import type { Rename } from '../../../data/tables/migrate.ts';
import { quote } from '../../../data/sql/text.ts';
import type { ActorDb } from '../../../data/views/actor-db.ts';
import type { Catalogue } from '../../../gate/compile/catalogue.ts';
import type { Permission } from '../../../rules/permissions.ts';
import type { Problem } from '../../../support/problem.ts';
import { usesOf } from './permission-tables.ts';
import { readRegistry, type StalePermission } from './registry.ts';

/** Permissions in use that went from the code just as others came that could be their new names. */
export async function undeclaredRenames(db: ActorDb, catalogue: Catalogue): Promise<Problem[]> {
  const { stale, missing } = await readRegistry(db, catalogue);
  if (missing.length === 0) return [];
  return (await inUse(db, stale)).flatMap((old) => {
    const rename = likelyRename(old, missing, catalogue);
    if (!rename) return [];
    const { kind, from, to } = rename;
    return {
      message: `The ${kind} ${from} is gone and ${to} is new, which would strand its assignments and grants.`,
      suggestion: `If it is a rename, run "gatewright rename ${kind} ${from} ${to}". If not, run "gatewright migrate --keep-stale".`,
    };
  });
}

/** What is stored for someone, and gives them nothing because the code no longer declares it. */
export async function strandedHoldings(db: ActorDb, catalogue: Catalogue): Promise<Problem[]> {
  const { stale } = await readRegistry(db, catalogue);
  const problems = (await inUse(db, stale))
    .filter(({ holders }) => holders > 0)
    .map(({ name, model }) => {
      const step = catalogue.models.has(model) ? `permission ${name}` : `model ${model}`;
      return {
        message: `The permission ${name} is still assigned or granted, but no longer declared.`,
        suggestion: `If it was renamed, run "gatewright rename ${step} NEW". If not, run "gatewright permissions prune --force".`,
      };
    });
  for (const model of catalogue.models.values()) {
    if (!model.grants?.roles) continue;
    const { rows } = await db.run<{ role: string }>({
      text: `select distinct role from ${quote(roleTableOf(model).table)}
             where role <> all($1) and role not in (select id::text from access_customrole)`,
      values: [Object.keys(model.grants.roles)],
    });
    for (const { role } of rows) {
      problems.push({
        message: `The role ${role} of ${model.name} is still held, but no longer declared.`,
        suggestion: `If it was renamed, run "gatewright rename role ${model.name}.${role} NEW". If not, delete its rows in a migration.`,
      });
    }
  }
  return problems;
}

async function inUse(
  db: ActorDb,
  stale: readonly StalePermission[],
): Promise<(StalePermission & { holders: number })[]> {
  const uses = await usesOf(
    db,
    stale.map(({ name }) => name),
  );
  return stale.flatMap((each) => {
    const use = uses.get(each.name);
    return use ? { ...each, holders: use.holders } : [];
  });
}

function likelyRename(
  old: StalePermission,
  missing: readonly Permission[],
  { models, apps }: Catalogue,
): Rename | undefined {
  const nearest = (kind: Rename['kind'], from: string, names: string[]): Rename | undefined =>
    names.length > 0 ? { kind, from, to: closest(from, names) } : undefined;
  if (models.has(old.model)) {
    const siblings = missing.filter(({ model }) => model.name === old.model);
    return nearest(
      'permission',
      old.name,
      siblings.map(({ name }) => name),
    );
  }
  const [app = '', noun] = old.model.split('.');
  const added = missing
    .filter(({ codename, model }) => codename === `add_${model.noun}`)
    .map(({ model }) => model);
  const moved = added.find((model) => model.noun === noun);
  if (moved && !apps.some(({ label }) => label === app))
    return { kind: 'app', from: app, to: moved.app };
  const candidates = moved ? [moved] : added.filter((model) => model.app === app);
  return nearest(
    'model',
    old.model,
    candidates.map(({ name }) => name),
  );
}
