import pg from 'pg';
import { roleTableOf, withGrantTables } from '../rules/models/grant-tables.ts';
import type { Rename } from '../data/tables/migrate.ts';
import type { StoredTables } from '../data/tables/shape/read.ts';
import { quote } from '../data/sql/text.ts';
import type { Catalogue } from '../gate/compile/catalogue.ts';
import { LABEL, type Model } from '../rules/models/model.ts';
import { suggest } from '../support/suggest.ts';
import { UsageError } from '../support/startup-error.ts';
import { appOfTable } from './plan.ts';
import { fieldNameOf } from './rename-hints.ts';

export type RenameKind = Rename['kind'] | 'field' | 'role';

export interface RenamePlan {
  readonly app: string;
  readonly sql: readonly string[];
  readonly renames: readonly Rename[];
  /** The tables whose keys may need new names. */
  readonly tables: readonly string[];
  /** The names of tables and columns that are gone afterwards. */
  readonly gone: readonly string[];
}

interface Request {
  readonly from: string;
  readonly to: string;
  /** It has the new name already. */
  readonly catalogue: Catalogue;
  /** The tables as the migrations so far make them. */
  readonly current: StoredTables;
}

const NOTHING = { sql: [], renames: [], tables: [], gone: [] };

export const PLANNERS: Record<RenameKind, (request: Request) => RenamePlan> = {
  permission({ from, to, catalogue }) {
    expectForm(from, 2, 'app.codename');
    const { model } = renamed('permission', from, to, catalogue.permissions, ({ name }) => name);
    return { ...NOTHING, app: model.app, renames: [{ kind: 'permission', from, to }] };
  },

  model({ from, to, catalogue, current }) {
    const [oldApp, oldNoun = ''] = expectForm(from, 2, 'app.model');
    const model = renamed('model', from, to, [...catalogue.models.values()], ({ name }) => name);
    const table = `${oldApp}_${oldNoun}`;
    if (!current.has(model.table) && !current.has(table))
      throw new UsageError(`No migration makes the table ${table}. Check the old name, ${from}.`);
    const moves = withGrantTables(model)
      .map(({ table: name }): Move => [table + name.slice(model.table.length), name])
      .filter(([old, name]) => current.has(old) && old !== name);
    return {
      ...tableMoves(moves, current),
      app: model.app,
      renames: [{ kind: 'model', from, to }, ...codenamesFollowing(model, oldNoun, catalogue)],
    };
  },

  app({ from, to, catalogue, current }) {
    expectForm(from, 1, 'a label');
    const { models = [] } = renamed('app', from, to, catalogue.apps, ({ label }) => label);
    const withOld = { ...catalogue, apps: [...catalogue.apps, { label: from }] };
    const moves = [...current.values()]
      .filter(({ name, isOwn }) => isOwn && appOfTable(withOld, name)?.label === from)
      .filter(({ name }) => !catalogue.tables.some(({ table }) => table === name))
      .map(({ name }): Move => [name, to + name.slice(from.length)]);
    if (moves.length === 0 && models.some(({ table }) => !current.has(table)))
      throw new UsageError(`No migration makes a table ${from}_…. Check the old name, ${from}.`);
    return { ...tableMoves(moves, current), app: to, renames: [{ kind: 'app', from, to }] };
  },

  field({ from, to, catalogue, current }) {
    const { model, old, name } = partOf('field', from, to, catalogue);
    const { sqlName } = renamed(
      'field',
      old,
      name,
      [...model.columns.values()],
      (each) => each.name,
    );
    const columns = (current.get(model.table)?.columns ?? []).map((each) => each.name);
    // `code_id` is the column of a ref `code`, or of a field `codeId`, which may still be there.
    const others = [...model.columns.values()].filter((each) => each.name !== name);
    const column = columns
      .filter((each) => !others.some((other) => other.sqlName === each))
      .find((each) => fieldNameOf(each) === old || fieldNameOf(`${each}_id`) === old);
    if (column === sqlName) {
      throw new UsageError(
        `Both names have the column ${column}, so nothing is renamed. Run "gatewright makemigrations".`,
      );
    }
    if (column === undefined) {
      const hint = suggest(old, columns.map(fieldNameOf));
      throw new UsageError(`No migration gives ${model.name} a field "${old}". ${hint}`.trim());
    }
    const sql = [
      `alter table ${quote(model.table)} rename column ${quote(column)} to ${quote(sqlName)}`,
    ];
    return { app: model.app, sql, renames: [], tables: [model.table], gone: [column] };
  },

  role({ from, to, catalogue }) {
    const { model, old, name } = partOf('role', from, to, catalogue);
    renamed('role', old, name, Object.keys(model.grants?.roles ?? {}), String);
    const table = quote(roleTableOf(model).table);
    const [before, after] = [pg.escapeLiteral(old), pg.escapeLiteral(name)];
    const sql = [
      // Whoever holds both names keeps the one that lasts longer.
      `delete from ${table} lesser using ${table} kept
      where lesser.role in (${before}, ${after}) and kept.role in (${before}, ${after})
        and (kept.tenant_id, kept.subject_id, kept.object_id) = (lesser.tenant_id, lesser.subject_id, lesser.object_id)
        and (coalesce(kept.expires_at, 'infinity'), kept.id) > (coalesce(lesser.expires_at, 'infinity'), lesser.id)`,
      `update ${table} set role = ${after} where role = ${before}`,
    ];
    return { ...NOTHING, app: model.app, sql };
  },
};

type Move = readonly [from: string, to: string];

function tableMoves(
  moves: readonly Move[],
  current: StoredTables,
): Pick<RenamePlan, 'sql' | 'tables' | 'gone'> {
  for (const [old, name] of moves.filter(([, each]) => current.has(each))) {
    throw new UsageError(
      `A migration makes ${name} already, beside ${old}. Delete that migration first.`,
    );
  }
  return {
    sql: moves.map(([old, name]) => `alter table ${quote(old)} rename to ${quote(name)}`),
    tables: moves.map(([, name]) => name),
    gone: moves.map(([old]) => old),
  };
}

/** A model's own codenames often have its noun in them: `publish_post` became `publish_article`. */
function codenamesFollowing(model: Model, oldNoun: string, { permissions }: Catalogue): Rename[] {
  const noun = new RegExp(`(?<=^|_)${model.noun}(?=s?(_|$))`);
  return Object.keys(model.options.permissions || {}).flatMap((codename) => {
    const from = `${model.app}.${codename.replace(noun, oldNoun)}`;
    if (permissions.some(({ name }) => name === from)) return [];
    return { kind: 'permission' as const, from, to: `${model.app}.${codename}` };
  });
}

/** The thing that has the new name. The code must have given up the old one. */
function renamed<T>(
  kind: RenameKind,
  from: string,
  to: string,
  all: readonly T[],
  nameOf: (each: T) => string,
): T {
  const names = all.map(nameOf);
  const first = 'Rename it in the code first, then run this again.';
  if (names.includes(from)) throw new UsageError(`The ${kind} ${from} is still declared. ${first}`);
  const found = all[names.indexOf(to)];
  if (found !== undefined) return found;
  throw new UsageError(`There is no ${kind} ${to}. ${suggest(to, names, first)}`);
}

/** `from` is `app.model.name`. `to` is the same, or the new name alone. */
function partOf(
  kind: RenameKind,
  from: string,
  to: string,
  { models }: Catalogue,
): { model: Model; old: string; name: string } {
  const [, owner = '', old = ''] = /^(\w+\.\w+)\.(.+)$/.exec(from) ?? [];
  const model = models.get(owner);
  if (!model) {
    const hint = suggest(owner, models.keys(), `Write it as "app.model.${kind}".`);
    throw new UsageError(`"${from}" names no ${kind} of an installed model. ${hint}`);
  }
  return { model, old, name: to.startsWith(`${owner}.`) ? to.slice(owner.length + 1) : to };
}

function expectForm(name: string, count: number, form: string): string[] {
  const parts = name.split('.');
  if (parts.length === count && parts.every((part) => LABEL.test(part))) return parts;
  throw new UsageError(`Write the old name "${name}" in lower case, as ${form}.`);
}
