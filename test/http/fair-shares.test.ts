import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { connect, defineApp, route, startServer, Tenant } from '../../src/index.ts';
import { clientFor } from '../support/client.ts';
import { get, post } from '../support/http.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { probeApp } from './probe-app.ts';

const ping = route({ method: 'GET', path: '/ping', rule: '@signedIn', handler: () => 'pong' });
const asked: string[] = [];
const config = {
  apps: [probeApp().app, defineApp({ label: 'ping', routes: [ping] })],
  async tenantRateLimit({ id, slug }, { provision }) {
    asked.push(slug);
    const { name } = await provision((p) => p.unscoped(Tenant).where({ id }).first());
    return { free: 3, shared: 6, broken: 'many', spent: 1, quiet: null }[name];
  },
};
const SETTINGS = { DATABASE_POOL_SIZE: '4', DATABASE_LOCK_TIMEOUT: '60000' };
const ME = { query: '{ me { id } }' };

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer(config, { ...SETTINGS, TRUST_PROXY: 'loopback' });
  await server.provision(async (p) => {
    for (const slug of ['noisy', 'quiet', 'free', 'shared', 'broken', 'spent']) {
      const tenant = await p.createTenant({ slug, name: slug });
      for (const name of ['ann', 'ben'])
        await p.addMember(tenant, await p.createUser({ email: `${name}@${slug}.test` }));
    }
  });
});
afterAll(() => server.stop());

const statusOf = async (headers, url = server.url) => (await post(url, ME, headers)).status;

describe('turns', () => {
  const WAIT = '{ sql(text: "select pg_advisory_xact_lock_shared(1)") }';
  const usage = () => server.runtime.database.usage('main');

  /** Starts ten requests that wait on a lock, and sees that they leave the reserve free. */
  async function whileTenWait(send: (n: number) => Promise<any>, work: () => Promise<unknown>) {
    const holder = new pg.Client(server.database.adminUrl);
    await holder.connect();
    await holder.query('select pg_advisory_lock(1)');
    const waiting = Array.from({ length: 10 }, (_, n) => send(n));
    try {
      await expect.poll(usage, { timeout: 20_000 }).toMatchObject({ busy: 3, waiting: 7 });
      await work();
    } finally {
      await holder.end();
    }
    for (const answer of await Promise.all(waiting))
      expect(answer.data ?? answer).toEqual({ sql: true });
  }

  test('a tenant has one share for all its members and ways in, and the reserve is for others', async () => {
    const [ann, ben] = [await server.as('ann@noisy.test'), await server.as('ben@noisy.test')];
    const quiet = await server.as('ann@quiet.test');
    const asBen = { userId: ben.id, tenant: 'noisy' };
    for (const each of [ann, ben, quiet]) await each.data(ME.query);
    await server.executeAs(asBen, ME.query);
    const ways = [
      () => ann.send(WAIT),
      () => post(server.url, { query: WAIT }, { ...ben.headers, 'x-tenant': 'quiet' }),
      () => server.executeAs(asBen, WAIT),
    ];
    await whileTenWait(
      (n) => ways[n % 3](),
      async () => {
        expect(await statusOf(quiet.headers)).toBe(200);
        expect((await get(server.url, '/ping', quiet.headers)).status).toBe(200);
        await server.executeAs({ userId: quiet.id, tenant: 'quiet' }, ME.query);
        expect(usage().waiting).toBe(7);
      },
    );
  });

  test("visitors wait under their address, whichever tenant's name they send", async () => {
    const quiet = await server.as('ann@quiet.test');
    await quiet.data(ME.query);
    await whileTenWait(
      (n) => post(server.url, { query: WAIT }, { 'x-tenant': n % 2 ? 'quiet' : 'noisy' }),
      async () => {
        await quiet.data(ME.query);
        expect(await statusOf({ 'x-forwarded-for': '192.0.2.1' })).toBe(200);
        void statusOf({ authorization: 'Bearer made-up', 'x-tenant': 'quiet' });
        await expect.poll(() => usage().waiting, { timeout: 20_000 }).toBe(8);
      },
    );
  });

  test('a burst under a login that is new here gets no second share', async () => {
    const [ann, quiet] = [await server.as('ann@noisy.test'), await server.as('ann@quiet.test')];
    await quiet.data(ME.query);
    await whileTenWait(
      () => ann.send(WAIT),
      async () => {
        void ann.send(WAIT);
        await expect.poll(usage, { timeout: 20_000 }).toMatchObject({ busy: 3, waiting: 8 });
        await quiet.data(ME.query);
      },
    );
  });
});

describe("a tenant's rate limit", () => {
  test('is set by its plan, and spent by its members alone', async () => {
    const [ann, ben] = [await server.as('ann@free.test'), await server.as('ben@free.test')];
    const outsider = await server.as('ann@quiet.test', 'free');
    const madeUp = clientFor(server.url, { token: 'made-up', tenant: 'free' });
    for (const other of [outsider, madeUp, server.visitor('free')])
      for (let n = 0; n < 4; n++) await other.send('{ tree { name } }');
    await server.executeAs({ userId: ann.id, tenant: 'free' }, ME.query);

    await ann.data('mutation { a: sql(texts: []) { name } b: sql(texts: []) { name } }');
    const burst = await Promise.all([ann, ben, ann, ben].map(({ headers }) => statusOf(headers)));
    expect(burst.toSorted()).toEqual([200, 200, 429, 429]);

    await server.sql('create table marks (n int)', 'grant all on marks to public');
    const mark = 'sql(texts: ["insert into marks values (1)"]) { name }';
    const { headers } = await server.as('ben@free.test');
    const refused = await post(
      server.url,
      { query: `mutation { a: ${mark} b: ${mark} }` },
      headers,
    );
    expect(refused.errors).toMatchObject([
      { extensions: { code: 'RATE_LIMITED', limit: 'tenantRate', max: 3 } },
    ]);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect(await server.sql('table marks')).toEqual([]);
    expect((await get(server.url, '/ping', headers)).status).toBe(429);
    expect(await statusOf(outsider.headers)).toBe(200);
    expect(asked.filter((slug) => slug === 'free')).toHaveLength(1);
    expect(await server.sql('table gatewright_rates')).toEqual([]);
  });

  test('still lets a request through that only ends access', async () => {
    await server.provision(async (p) => {
      const tenant = await p.unscoped(Tenant).where({ slug: 'spent' }).first();
      const boss = await p.createUser({ email: 'boss@spent.test' });
      await p.addMember(tenant, boss, { groups: ['Admins'] });
    });
    const [ann, ben] = [await server.as('ann@spent.test'), await server.as('ben@spent.test')];
    const boss = await server.as('boss@spent.test');
    const status = async ({ headers }, query) =>
      (await post(server.url, { query }, headers)).status;
    expect([await statusOf(ann.headers), await statusOf(boss.headers)]).toEqual([200, 429]);

    const more = 'sql(texts: []) { name }';
    expect(await status(ben, `mutation { ${more} }`)).toBe(429);
    expect(await status(ben, `mutation { logout ${more} }`)).toBe(429);
    expect(await status(ben, `mutation { ... on Mutation { logout ${more} } }`)).toBe(429);
    expect(await ben.data('mutation { __typename logout }')).toMatchObject({ logout: true });
    await boss.data(`mutation { deactivateMembers(userIds: ["${ann.id}"]) { __typename } }`);
    expect(await ann.data('{ me { tenant { slug } } }')).toEqual({ me: { tenant: null } });
  });

  test('a function that gives no number is logged, and fails no request', async () => {
    await (await server.as('ann@broken.test')).data(ME.query);
    await (await server.as('ann@quiet.test')).data(ME.query);
    expect(server.logs.filter(({ msg }) => msg.startsWith('tenantRateLimit'))).toMatchObject([
      { err: { message: expect.stringContaining("It gave 'many'") } },
    ]);
    const env = { DATABASE_URL: server.database.url, LOG_LEVEL: 'silent' };
    await expect(connect({ ...config, tenantRateLimit: 5 }, env)).rejects.toThrow('a function');
  });

  test('holds across instances, as does that of a caller, and goes with its tenant', async () => {
    const env = {
      DATABASE_URL: server.database.url,
      // The function's own connection is the one that its request gave back.
      DATABASE_POOL_SIZE: '1',
      SHARE_RATE_LIMITS: 'on',
      RATE_LIMIT: '8',
      TRUST_PROXY: 'loopback',
      PORT: '0',
      LOG_LEVEL: 'silent',
    };
    const [one, other] = [await startServer(config, env), await startServer(config, env)];
    onTestFinished(() => one.stop().finally(() => other.stop()));
    const { headers } = await server.as('ann@shared.test');
    const visitor = { 'x-forwarded-for': '192.0.2.9' };
    for (let n = 0; n < 5; n++) expect(await statusOf(headers, one.url)).toBe(200);
    for (let n = 0; n < 7; n++) expect(await statusOf(visitor, one.url)).toBe(200);
    await one.stop();

    for (const each of [headers, visitor]) expect(await statusOf(each, other.url)).toBe(200);
    const rows = () => server.sql('select xmin::text, * from gatewright_rates order by spent');
    const spent = async () => (await rows()).map((row) => Number(row.spent));
    // Ann's address while she was unknown, Ann, her tenant, and the visitor.
    await expect.poll(spent, { timeout: 20_000 }).toEqual([2, 6, 6, 8]);
    const before = await rows();
    for (const each of [headers, visitor]) expect(await statusOf(each, other.url)).toBe(429);
    await sleep(1100);
    const unchanged = (await rows()).filter(({ xmin }) => before.some((row) => row.xmin === xmin));
    // Only Ann's own budget let a request in.
    expect(unchanged).toHaveLength(3);

    await server.sql(
      `insert into tenants_tenant (id, slug, name) values (gen_random_uuid(), 'gone', 'Gone')`,
      `update gatewright_rates set of_tenant = (select id from tenants_tenant where slug = 'gone')
       where of_tenant is not null`,
      `delete from tenants_tenant where slug = 'gone'`,
    );
    expect(await rows()).toHaveLength(3);
  });
});
