import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { Database } from '../../src/data/postgres/database.ts';
import { PATIENCE } from '../../src/data/tables/lock-waits.ts';
import { migrate, type Migration } from '../../src/data/tables/migrate.ts';
import { field, model, User } from '../../src/index.ts';
import { createProject, type TestProject } from '../cli/project.ts';
import { freshDatabase, runSql } from '../support/database.ts';

const SOON = { timeout: 30_000 };

test('an online migration is written, stops at rows that do not fit, and goes on once they do', async () => {
  const project: TestProject = await createProject();
  onTestFinished(() => project.remove());
  const use = (fields, invariants) =>
    project.use({ label: 'notes', models: [model('notes.note', { fields, invariants })] });
  const title = field.text();
  use(
    { title, rank: field.integer({ nullable: true }) },
    { once: { unique: ['title', 'rank'], message: 'Taken.' } },
  );
  await project.ok('makemigrations --online');
  await project.ok('migrate');
  await project.sql(
    `insert into tenants_tenant (id, slug, name) values (gen_random_uuid(), 'a', 'A')`,
    `insert into notes_note (id, tenant_id, title, rank)
     select gen_random_uuid(), id, 'Twin', n from tenants_tenant, unnest('{1, null}'::int[]) n`,
  );
  use(
    { title, rank: field.integer(), owner: field.ref(() => User, { nullable: true }) },
    {
      once: { unique: ['title'], message: 'Taken.' },
      positive: { check: 'rank > 0', message: 'Too low.' },
    },
  );
  const [made] = (await project.json('makemigrations --online')).migrations;
  expect(made.sql.filter((each) => /index|unique|set not null/.test(each))).toEqual([]);
  expect(made.sql.filter((each) => each.endsWith('not valid'))).toHaveLength(3);
  expect(readFileSync(join(project.folder, made.path), 'utf8')).toContain('index concurrently');

  expect((await project.run('migrate')).stderr).toMatch(/half done.*is duplicated[^]*goes on/);
  expect(await project.sql('select from pg_index where not indisvalid')).toEqual([]);
  expect(await project.sql(`select from pg_constraint where conname = 'once'`)).toHaveLength(1);
  expect(await project.run('check')).toMatchObject({ code: 1 });
  await project.sql(`update notes_note set title = 'Other' where rank = 1`);
  expect((await project.run('migrate')).stderr).toMatch(/half done.*rank_is_filled/);
  await project.sql('update notes_note set rank = 2 where rank is null');
  expect(await project.ok('migrate')).toContain(`Applied ${made.name}`);

  expect(await project.run('check')).toMatchObject({ code: 0, stderr: '' });
  expect(await project.sql('select from pg_constraint where not convalidated')).toEqual([]);
  expect(await project.sql(`select from pg_class where relname ~ '_steps$'`)).toEqual([]);
});

let stored: Awaited<ReturnType<typeof freshDatabase>>;
let database: Database;
const history: Migration[] = [];
const told: string[] = [];
const sql = (...texts: string[]) => runSql(stored.adminUrl, ...texts);
const add = (migration) => history.push({ name: `${100 + history.length}`, sql: [], ...migration });

/** Gives the names of what it applied. */
const apply = (on = database, patience = {}) =>
  migrate(on, [], history, async (_run, applied) => applied.map(({ name }) => name), {
    ...PATIENCE,
    lockTimeout: 20,
    tell: (message) => told.push(message),
    ...patience,
  });

async function holding(statements: string) {
  const client = new pg.Client(stored.adminUrl);
  await client.connect();
  await client.query(statements);
  onTestFinished(() => client.end());
  told.length = 0;
  return () => client.query('commit');
}

const BUILDER = `from pg_stat_activity where datname = current_database()
  and query like 'create index concurrently%' and wait_event_type = 'Lock'`;
const validity = async (name) =>
  (await sql(`select indisvalid from pg_index where indexrelid = '${name}'::regclass`))[0]
    .indisvalid;

beforeAll(async () => {
  stored = await freshDatabase();
  database = await Database.connect({ url: stored.url, poolSize: 1 });
  add({
    sql: ['create table runs (n int)'],
    online: ['create index concurrently old on runs (n)'],
  });
  await apply();
});
afterAll(() => database.close().then(stored.drop));

test('an ordinary migration lets requests pass while it waits for a lock, and gives up in the end', async () => {
  const release = await holding('begin; lock runs in share update exclusive mode');
  add({ sql: ['insert into runs values (1)', 'alter table runs add column a int'] });
  await expect(apply(database, { retryTimeout: 1 })).rejects.toThrow(
    /In: alter table runs.*\n.*MIGRATION_RETRY_TIMEOUT/,
  );
  const applying = apply();
  await expect.poll(() => told.join(), SOON).toContain('Trying again');
  // That is the lock of a vacuum, which yields only to a longer wait.
  const outwaiting = `select from pg_locks where relation = 'runs'::regclass and not granted
    and mode = 'ShareUpdateExclusiveLock'`;
  await expect.poll(() => sql(outwaiting), SOON).toHaveLength(1);
  expect(await sql('table runs')).toEqual([]);
  await release();
  expect(await applying).toEqual(['101']);
  expect(await sql('delete from runs returning n')).toEqual([{ n: 1 }]);
});

test('after a crash in a build, each step has run once, and a second migrate waits its turn', async () => {
  const release = await holding('begin isolation level repeatable read; select 1');
  add({ sql: ['insert into runs values (1)'] });
  add({
    sql: ['insert into runs values (2)'],
    online: [
      'insert into runs values (3)',
      'create index concurrently "By n" on public.runs (n)',
      'insert into runs values (3)',
      'drop index concurrently old',
    ],
  });
  add({ sql: ['insert into runs values (4)'] });
  const crashed = apply().catch((error) => error.message);
  await expect.poll(() => sql(`select pg_terminate_backend(pid) ${BUILDER}`), SOON).toHaveLength(1);
  expect(await crashed).toContain('half done');
  expect(await validity('"By n"')).toBe(false);

  const other = await Database.connect({ url: stored.url, poolSize: 1 });
  onTestFinished(() => other.close());
  const first = apply();
  await expect.poll(() => sql(`select ${BUILDER}`), SOON).toHaveLength(1);
  told.length = 0;
  const second = apply(other);
  await expect.poll(() => told.join(), SOON).toContain('Another migrate');
  await release();
  // Either may be the one that records them.
  expect((await Promise.all([first, second])).flat()).toEqual(['102', '103', '104']);
  expect(await validity('"By n"')).toBe(true);
  expect((await sql('select n from runs order by n')).map(({ n }) => n)).toEqual([1, 2, 3, 3, 4]);
  expect(await sql(`select to_regclass('old') as old`)).toEqual([{ old: null }]);
});

test("a build that ended unnoted is kept, but another's index of that name is not taken for it", async () => {
  add({
    sql: ['select 1'],
    online: ['create index concurrently mine on runs (a)', 'select 1 / count(a) from runs'],
  });
  await sql('create index mine on runs (n)');
  await expect(apply()).rejects.toThrow('already exists');
  await expect(apply()).rejects.toThrow('already exists');
  await sql('drop index mine');
  await expect(apply()).rejects.toThrow('division by zero');
  await sql(`delete from gatewright_migration_steps where step like '% 0'`);

  const written = history.pop();
  add({ ...written, sql: ['select 2'] });
  await expect(apply()).rejects.toThrow('was edited since');
  history.pop();
  add({ ...written, online: ['update runs set a = 1', ...written.online] });
  expect(await apply()).toEqual([written.name]);
});

test('a step that has run cannot be edited, as both forms would then take effect', async () => {
  const hundreds = () => sql('select n from runs where n >= 100');
  add({ online: ['insert into runs values (100)', 'select nope'] });
  await expect(apply()).rejects.toThrow('half done');

  const written = history.pop();
  add({ ...written, online: ['insert into runs values (1000)'] });
  await expect(apply()).rejects.toThrow('was edited or removed since');
  history.pop();
  add({ ...written, online: [written.online[0], 'select 1'] });
  expect(await apply()).toEqual([written.name]);
  expect(await hundreds()).toEqual([{ n: 100 }]);
});

test('an index with no name is refused before anything runs', async () => {
  add({ online: ['insert into runs values (7)', 'create index concurrently on runs (a)'] });
  await expect(apply()).rejects.toThrow('needs a name');
  expect(await sql('select from runs where n = 7')).toEqual([]);
});
