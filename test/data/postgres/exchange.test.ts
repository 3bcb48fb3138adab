import fc from 'fast-check';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { Database } from '../../../src/data/postgres/database.ts';
import { Prepared } from '../../../src/data/postgres/wire/prepared.ts';
import { RowReader } from '../../../src/data/postgres/wire/row-reader.ts';
import { NO_TENANT } from '../../../src/data/postgres/transaction.ts';
import { isoTime } from '../../../src/support/iso-time.ts';
import { freshDatabase, runSql } from '../../support/database.ts';

let database, drop, url;

beforeAll(async () => {
  const fresh = await freshDatabase();
  ({ drop, url } = fresh);
  database = await Database.connect({ url: fresh.url, poolSize: 1 });
});
afterAll(() => database.close().then(drop));

async function reading(work) {
  const transaction = database.transaction('read');
  try {
    return await work(transaction.runner(NO_TENANT), transaction);
  } finally {
    await transaction.rollback();
  }
}

test('a connection keeps a bounded number of prepared statements, and the ones in use', () =>
  reading(async (run) => {
    const often = { text: 'select $1::integer as often', values: [1] };
    for (let batch = 0; batch < 8; batch++) {
      const shapes = Array.from({ length: 50 }, (_, n) => `select $1::integer + ${50 * batch + n}`);
      await Promise.all([run(often), ...shapes.map((text) => run({ text, values: [1] }))]);
    }
    const { rows } = await run({
      text: 'select statement, generic_plans::integer as runs from pg_prepared_statements',
    });
    expect(rows.length).toBeLessThanOrEqual(301);
    expect(rows.map(({ statement }) => statement)).toEqual(
      expect.arrayContaining([often.text, 'select $1::integer + 399']),
    );
    expect((await run({ text: 'select $1::integer + 0 as n', values: [7] })).rows).toEqual([
      { n: 7 },
    ]);
  }));

test('a query_timeout in the URL ends no connection whose statements were answered', async () => {
  const timed = new URL(url);
  timed.searchParams.set('query_timeout', '77777');
  const other = await Database.connect({ url: timed.href, poolSize: 1 });
  const [set, cleared] = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'clearTimeout')];
  onTestFinished(() => other.close().then(() => void vi.restoreAllMocks()));
  const transaction = other.transaction('write');
  const divide = (by) =>
    transaction.run(NO_TENANT, { text: 'select 1 / $1::integer', values: [by] });
  await expect(transaction.complete(() => divide(1).then(() => divide(0)))).rejects.toThrow('zero');
  const timers = set.mock.results.filter((_, at) => Number(set.mock.calls[at][1]) === 77_777);
  expect(timers).toHaveLength(3);
  for (const { value } of timers)
    expect(cleared.mock.calls.some(([each]) => each === value)).toBe(true);
});

test('a value that cannot be sent leaves no wider scope in force', () =>
  reading(async (run, transaction) => {
    const who = { text: 'select current_user::text || $1 as name', values: [''] };
    expect((await transaction.run('unscoped', who)).rows).toEqual([{ name: database.roles.owner }]);
    const [unsendable, next] = await Promise.allSettled([
      run({ text: 'select $1::jsonb', values: [{ big: 1n }] }),
      run(who),
    ]);
    expect(unsendable.status).toBe('rejected');
    expect(next.value.rows).toEqual([{ name: database.roles.login }]);
  }));

test('whoever takes a connection that a read has just left is in no transaction', async () => {
  await reading((_, transaction) => transaction.run('unscoped', { text: 'select' }));
  expect(
    await database.query(
      `select current_user::text as name, current_setting('transaction_read_only') as "readOnly"`,
    ),
  ).toEqual([{ name: database.roles.login, readOnly: 'off' }]);
});

test('a statement is planned anew once it has become slow, and not for one slow run', () => {
  const prepared = new Prepared();
  for (const milliseconds of [1, 60, 1, 60, 1, 3, 3]) prepared.ranIn(milliseconds);
  expect(prepared.isSpent).toBe(false);
  for (const milliseconds of [40, 40, 40]) prepared.ranIn(milliseconds);
  expect(prepared.isSpent).toBe(true);
});

test('times are read and written to the millisecond, in any year', () =>
  reading(async (run) => {
    const anyYear = fc.date({
      min: new Date('0001-01-01Z'),
      max: new Date('9999-12-31Z'),
      noInvalidDate: true,
    });
    const times = fc.sample(anyYear, { seed: 1, numRuns: 2000 }).map((date) => date.toISOString());
    const { rows } = await run({
      text: `select time + interval '999 microseconds' as finer, time from unnest($1::timestamptz[]) time`,
      values: [times],
    });
    expect(rows.map(({ time }) => isoTime(time))).toEqual(times);
    expect(rows.map(({ finer }) => isoTime(finer))).toEqual(times);
  }));

test('a read that takes over a connection has a snapshot, a tenant and a role of its own', async () => {
  const state = {
    text: `select pg_current_snapshot()::text as snapshot, current_user::text || $1 as role,
      current_setting('gatewright.tenant_id') as tenant`,
    values: [''],
  };
  const [tenantId, snapshots] = [crypto.randomUUID(), new Set()];
  const writer = new pg.Client(url);
  await writer.connect();
  onTestFinished(() => writer.end());
  // With no timer, only the next transaction can end the one before.
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const own = await Database.connect({ url, poolSize: 1 });
  onTestFinished(() => (vi.useRealTimers(), own.close()));

  for (const scope of ['unscoped', NO_TENANT, { tenantId }, NO_TENANT]) {
    const transaction = own.transaction('read');
    const [{ snapshot, ...who }] = (await transaction.run(scope, state)).rows;
    await transaction.rollback();
    expect(who).toEqual({
      role: scope === 'unscoped' ? own.roles.owner : own.roles.login,
      tenant: scope.tenantId ?? '',
    });
    snapshots.add(snapshot);
    await writer.query('select pg_current_xact_id()');
  }
  expect(snapshots.size).toBe(4);
});

test('a read that nobody follows ends by itself', async () => {
  const { rows } = await reading((run) => run({ text: 'select pg_backend_pid() as pid' }));
  const state = `select state from pg_stat_activity where pid = ${rows[0].pid}`;
  await expect.poll(() => runSql(url, state)).toEqual([{ state: 'idle' }]);
});

test('text of any script and length, and nulls, come back as they were sent', () =>
  reading(async (run) => {
    const text = fc.oneof(
      fc.string(),
      fc.string({ unit: 'grapheme' }),
      fc.string({ unit: 'grapheme', minLength: 1 }).map((some) => some.repeat(5000)),
      fc.constant(null),
    );
    const rows = fc.sample(fc.tuple(text, text, text), { seed: 2, numRuns: 60 });
    const found = await run({
      text: 'select * from unnest($1::text[], $2::text[], $3::text[])',
      values: [0, 1, 2].map((column) => rows.map((row) => row[column])),
      rowMode: 'array',
    });
    expect(found.rows).toEqual(rows);
  }));

test('rows and other messages keep their order, wherever the stream is cut', () => {
  const int32 = (number) => Buffer.from(new Int32Array([number]).buffer).reverse();
  const message = (kind, body) => Buffer.concat([Buffer.from(kind), int32(body.length + 4), body]);
  const field = (text) =>
    text === null ? [int32(-1)] : [int32(Buffer.byteLength(text)), Buffer.from(text)];
  const encode = (each) =>
    Array.isArray(each)
      ? message('D', Buffer.concat([Buffer.from([0, each.length]), ...each.flatMap(field)]))
      : message('C', Buffer.from(each));
  const row = fc.array(fc.option(fc.string({ unit: 'grapheme' })), { maxLength: 4 });
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

  const property = fc.property(fc.array(fc.oneof(row, fc.string())), sizes, (sent, cuts) => {
    const [stream, heard, rows] = [Buffer.concat(sent.map(encode)), [], []];
    const reader = new RowReader(
      (fields) => (rows.push(fields), heard.push(encode(fields))),
      (bytes) => heard.push(bytes),
    );
    for (let at = 0, n = 0; at < stream.length; n++)
      reader.read(stream.subarray(at, (at += cuts[n % cuts.length])));
    expect(rows).toEqual(sent.filter(Array.isArray));
    expect(Buffer.concat(heard)).toEqual(stream);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
