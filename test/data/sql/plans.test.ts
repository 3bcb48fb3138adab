import pg from 'pg';
import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  PLANNING,
  setLocally,
  TENANT_SETTING,
} from '../../../src/data/postgres/pinned-settings.ts';
import { field, model } from '../../../src/index.ts';
import { runSql } from '../../support/database.ts';
import { newTenant, tablesOf } from '../../support/library.ts';
import { startTestServer } from '../../support/server.ts';

const Entry = model('book.entry', {
  fields: {
    amount: field.integer(),
    isOpen: field.boolean({ default: false }),
    parent: field.ref(() => Entry, { nullable: true }),
  },
  indexes: [['amount', 'id']],
  grants: true,
});
const app = {
  label: 'book',
  models: [Entry],
  schema: 'type Entry @model(name: "book.entry") @hasPerm(perm: "book.view_entry") { id: ID! }',
  backends: {
    open: { model: Entry, answer: ({ perm }) => perm === 'book.view_entry' && { isOpen: true } },
  },
};

let server, large, tiny, last;

const fill = ({ id }, from, to) =>
  server.sql(
    `set session_replication_role = replica`,
    `insert into book_entry (id, tenant_id, amount, is_open)
    select lpad(to_hex(n), 32, '0')::uuid, '${id}', n / 2, n = 4000 from generate_series(${from}, ${to}) n`,
  );

beforeAll(async () => {
  const migrations = [{ name: '29990101000000_book', sql: await tablesOf(app) }];
  server = await startTestServer(
    { apps: [{ ...app, migrations }] },
    {},
    { onStatement: (statement) => statement.text.includes('book_entry') && (last = statement) },
  );
  [large, tiny] = [await newTenant(server), await newTenant(server)];
  await server.sql('alter table book_entry set (autovacuum_enabled = off)');
  await fill(tiny, 1, 20);
  await fill(large, 21, 12_000);
});
afterAll(() => server.stop());

/** The rows that a page's scans of the table touch, under the plan that a request gets. */
async function rowsReadFor(tenant) {
  const member = await tenant.member('book.view_entry');
  await member.run(({ view }) => view(Entry).where({ isOpen: false }).page({ first: 10 }));
  const client = new pg.Client(server.database.url);
  await client.connect();
  try {
    await client.query(`begin; ${setLocally({ ...PLANNING, [TENANT_SETTING]: tenant.id })}`);
    await client.query(`prepare page as ${last.text}`);
    const values = last.values.map((value) => pg.escapeLiteral(String(value)));
    const { rows } = await client.query(
      `explain (analyze, format json) execute page(${values.join()})`,
    );
    const read = (node) =>
      (node['Relation Name'] ? node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0) : 0) +
      (node.Plans ?? []).reduce((sum, child) => sum + read(child), 0);
    return read(rows[0]['QUERY PLAN'][0].Plan);
  } finally {
    await client.end();
  }
}

test('a page reads its own rows alone, before its table is analysed and beside a large tenant', async () => {
  expect([await rowsReadFor(large), await rowsReadFor(tiny)]).toEqual([11, 11]);
  await server.sql('analyze book_entry');
  expect([await rowsReadFor(large), await rowsReadFor(tiny)]).toEqual([11, 11]);
});

test.each([
  ['few', 'n % 1000 = 0'],
  ['many, spread evenly', 'n % 7 = 0'],
  ['many, all at the far end', 'n < 900'],
])('granted objects come in the order of another column: %s', async (_, held) => {
  const member = await large.member();
  await server.sql(`insert into book_entry_grant (id, tenant_id, object_id, user_id, permission, expires_at)
    select gen_random_uuid(), '${large.id}', lpad(to_hex(n), 32, '0')::uuid, '${member.id}', 'book.view_entry',
      case when n % 3 = 0 then timestamptz '2001-01-01' end
    from generate_series(21, 12000) n where ${held}`);
  const wanted =
    await server.sql(`select lpad(to_hex(n), 32, '0')::uuid as id from generate_series(21, 12000) n
    where (${held} and n % 3 > 0) or n = 4000 order by n desc limit 15`);
  const found = await member.run(async ({ view }) => {
    const ids = [];
    for (let after, pages = 0; pages < 3 && after !== null; pages++) {
      const { nodes, pageInfo } = await view(Entry)
        .orderBy({ amount: 'desc' })
        .page({ first: 5, after });
      ids.push(...nodes.map(({ id }) => ({ id })));
      after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
    }
    return ids;
  });
  expect(found).toEqual(wanted);
});

test.each([
  ['before', 'select'],
  ['after', 'analyze access_group, access_assignment'],
])("%s an analysis, finding a caller reads none of other groups' rows", async (_, prepare) => {
  // The planner takes a tenant for as small as the average one.
  const tenants = await Promise.all(Array.from({ length: 8 }, () => newTenant(server)));
  const member = await tenants[0].member('book.view_entry');
  await server.sql(
    `with made as (
       insert into access_group (id, tenant_id, name)
       select gen_random_uuid(), '${tenants[0].id}', 'Team ' || n from generate_series(1, 100) n
       returning id, tenant_id
     ) insert into access_assignment (id, tenant_id, group_id, permission)
     select gen_random_uuid(), tenant_id, id, 'book.change_entry' from made`,
    prepare,
  );
  const [{ read }] = await runSql(
    server.database.url,
    'begin',
    `select access_enter(null, '${member.id}', null, '${tenants[0].id}', now())`,
    'commit',
    'select pg_stat_force_next_flush()',
    'begin',
    `select access_enter(null, '${member.id}', null, '${tenants[0].id}', now())`,
    `select sum(pg_stat_get_xact_tuples_returned(indexrelid))::integer as read from pg_index
     where indrelid in ('access_group'::regclass, 'access_assignment'::regclass)`,
  );
  expect(read).toBeGreaterThan(0);
  expect(read).toBeLessThan(30);
});
