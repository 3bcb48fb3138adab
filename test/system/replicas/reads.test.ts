import pg from 'pg';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { Database } from '../../../src/data/postgres/database.ts';
import { Post } from '../../../src/examples/blog/models.ts';
import demo from '../../../src/examples/demo/config.ts';
import { defineApp } from '../../../src/index.ts';
import { clientFor } from '../../support/client.ts';
import { runSql, testAdminUrl } from '../../support/database.ts';
import {
  SoakAssignDocument,
  SoakPageDocument,
  SoakPostDocument,
  SoakRemoveDocument,
  SoakUpdateDocument,
} from '../../support/generated/operations.ts';
import { get } from '../../support/http.ts';
import { gatewright } from '../../support/process.ts';
import { connected } from '../../support/socket.ts';
import { startPgBouncer } from '../operation/pgbouncer.ts';
import { type Postgres, startPostgres15, startStandby } from '../operation/postgres-15.ts';
import { createWorld, POSTS_EACH, type Tenant, type World } from '../operation/world.ts';
import { PATIENCE, type Served, serveOn, startAddress } from './support.ts';

/** What the resolver of `halfway` does after the caller was found, and before it reads. */
let meanwhile: ((isOnReplica: boolean) => Promise<unknown>) | undefined;
const IN_RECOVERY = 'select pg_is_in_recovery() as yes';

const probe = defineApp({
  label: 'probe',
  schema: `
    extend type Query {
      onReplica: Boolean @signedIn
      halfway: Int @hasPerm(perm: "blog.publish_post")
      faulty: Int @signedIn
    }
    extend type Post { onReplica: Boolean }`,
  resolvers: {
    Query: {
      onReplica: async (_, __, { em }) => (await em.execute(IN_RECOVERY))[0].yes,
      async halfway(_, __, { em, view, locals }) {
        await meanwhile?.((await em.execute(IN_RECOVERY))[0].yes);
        return (locals.count ??= view(Post).where({ status: 'PUBLISHED' }).count());
      },
      faulty: (_, __, { em }) => em.execute('select 1 / 0'),
    },
    Post: { onReplica: async (_, __, { em }) => (await em.execute(IN_RECOVERY))[0].yes },
  },
});
const config = { ...demo, apps: [...demo.apps, probe], context: () => ({}) };

let primary: Postgres, standby: Postgres, world: World, server: Served, tenant: Tenant;
const as = (who: { token: string }, url = server.url) => clientFor(url, who);
const page = () => as(tenant.reader).data(SoakPageDocument);
const publishing = () => ({ userId: tenant.reader.id, perm: 'blog.publish_post' });

async function start(replicaUrls: string[], env = {}) {
  const urls = { DATABASE_URL: world.url, DATABASE_REPLICA_URLS: replicaUrls.join(', ') };
  return serveOn({ ...urls, WORK_JOBS: 'off', ...env }, config);
}

async function pauseReplay() {
  await runSql(standby.adminUrl, 'select pg_wal_replay_pause()');
  onTestFinished(() => void runSql(standby.adminUrl, 'select pg_wal_replay_resume()'));
  const state = () => runSql(standby.adminUrl, 'select pg_get_wal_replay_pause_state() as state');
  await expect.poll(state, PATIENCE).toEqual([{ state: 'paused' }]);
}

/** Asks for `halfway` until it begins on the replica, and there does `work` once. */
async function interrupted(who: { token: string }, work: () => Promise<unknown>) {
  let [answer, isDone] = [undefined as any, false];
  meanwhile = async (isOnReplica) => isOnReplica && ((isDone = true), work());
  onTestFinished(() => (meanwhile = undefined));
  while (!isDone) answer = await as(who).send('{ halfway onReplica }');
  return answer;
}

beforeAll(async () => {
  primary = await startPostgres15();
  world = await createWorld(primary.adminUrl, 2);
  [tenant] = world.tenants;
  standby = await startStandby(primary.adminUrl, ['max_standby_streaming_delay=0']);
  server = await start([standby.urlLike(world.url)]);
});
beforeEach(() => server.untilOnReplica(page));
afterAll(async () => {
  await server?.stop();
  await Promise.all([standby?.stop(), primary?.stop()]);
});

test('a query runs on the replica, in its own tenant, and a payload on the primary', async () => {
  const editor = as(tenant.editor);
  await expect.poll(() => editor.data('{ onReplica }'), PATIENCE).toEqual({ onReplica: true });
  const foreign = { id: world.tenants[1].post };
  await server.untilOnReplica(async () => {
    expect((await editor.refusal(SoakPostDocument, foreign)).code).toBe('NOT_FOUND');
  });
  await server.untilOnReplica(() => as(world.operator).data('{ tenants { nodes { slug } } }'));
  await server.untilOnReplica(async () => {
    expect((await editor.refusal('{ faulty }')).code).toBe('INTERNAL_SERVER_ERROR');
  });

  const places = await server.placesOf(async () => {
    const update = `mutation { updatePost(id: "${tenant.draft}", input: { title: "A" }) { onReplica } }`;
    expect(await editor.data(update)).toEqual({ updatePost: { onReplica: false } });
  });
  expect(places).toEqual([]);
});

test('each writer sees their write at once, while the replica streams', async () => {
  const editor = as(tenant.editor);
  for (let n = 0; n < 40; n++) {
    await editor.data(SoakUpdateDocument, { id: tenant.draft, title: `Take ${n}` });
    const { post } = await editor.data(SoakPostDocument, { id: tenant.draft });
    expect(post.title).toBe(`Take ${n}`);
  }
});

test('with replay paused, a revoked caller is refused', async () => {
  await as(tenant.admin).data(SoakAssignDocument, publishing());
  await server.untilOnReplica(() => as(tenant.reader).data('{ halfway }'));
  await pauseReplay();
  await as(tenant.admin).data(SoakRemoveDocument, publishing());
  // As if no check had noticed yet: the read's own must do.
  server.runtime.replicas.all[0].state = 'ready';
  expect((await as(tenant.reader).refusal('{ halfway }')).code).toBe('FORBIDDEN');

  await server.untilStates('behind');
  expect(await server.placesOf(page)).toEqual(['unavailable']);
  await expect.poll(server.metrics, PATIENCE).toMatch(/^gatewright_replica_lag_bytes\S+ [1-9]/m);
});

test('with replay paused, a writer sees their write, and so does their subscription', async () => {
  const editor = as(tenant.editor);
  const { createFolder } = await editor.data('mutation { createFolder(name: "F") { id } }');
  const socket = await connected(server.url, editor.headers);
  onTestFinished(() => socket.ws.terminate());
  const list = 'documents { nodes { title } }';
  await server.untilOnReplica(async () => {
    const once = socket.start(`subscription { ${list} }`);
    await once.next().finally(once.stop);
  });
  const live = socket.start(`subscription { ${list} }`);
  await live.next();

  await pauseReplay();
  await editor.data(
    `mutation { createDocument(folderId: "${createFolder.id}", title: "New") { id } }`,
  );
  const expected = { documents: { nodes: [{ title: 'New' }] } };
  expect(await editor.data(`{ ${list} }`)).toEqual(expected);
  expect(await live.data()).toEqual(expected);
});

test('a quiet primary with an open transaction, or at the start of a file, holds no replica back', async () => {
  await runSql(primary.adminUrl, 'select pg_switch_wal()');
  await server.untilOnReplica(page);

  const open = new pg.Client(world.adminUrl);
  await open.connect();
  onTestFinished(() => open.end());
  await open.query(`begin; update blog_post set title = 'Undecided' where id = '${tenant.draft}'`);
  // PostgreSQL by itself would send that within 15 seconds.
  await expect.poll(() => server.placesOf(page), { timeout: 8000 }).toEqual(['replica']);
});

test('a read that replay cancels is run again on the primary, with new locals', async () => {
  const before = await server.reads();
  const answer = await interrupted(tenant.editor, async () => {
    // Replay has to remove a row that the read's snapshot could still see.
    const touch = `update blog_post set title = title where id = '${tenant.draft}'`;
    await runSql(world.adminUrl, touch, 'vacuum blog_post', touch);
    const open = () =>
      runSql(standby.adminUrl, `select from pg_stat_activity where state = 'idle in transaction'`);
    await expect.poll(open, PATIENCE).toEqual([]);
  });
  expect(answer.data.halfway).toBe(POSTS_EACH);
  const after = await server.reads();
  expect(after.cancelled + after.failed).toBe(before.cancelled + before.failed + 1);
});

test('a read that loses its replica halfway is judged anew, and shows nothing revoked', async () => {
  await as(tenant.admin).data(SoakAssignDocument, publishing());
  const { data, errors } = await interrupted(tenant.reader, async () => {
    await as(tenant.admin).data(SoakRemoveDocument, publishing());
    await runSql(
      standby.adminUrl,
      `select pg_terminate_backend(pid, 10000) from pg_stat_activity where state = 'idle in transaction'`,
    );
  });
  expect(data).toEqual({ halfway: null, onReplica: false });
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(['FORBIDDEN']);
});

test('no request fails when the replica is killed under load, and it is used again', async () => {
  let goesOn = true;
  const load = Promise.all(
    Array.from({ length: 16 }, async () => {
      while (goesOn) expect((await page()).posts.totalCount).toBe(POSTS_EACH);
    }),
  );
  load.catch(() => {});
  const more = async (where: string) => {
    const goal = (await server.reads())[where] + 30;
    await expect.poll(async () => (await server.reads())[where], PATIENCE).toBeGreaterThan(goal);
  };
  try {
    await more('replica');
    await standby.kill();
    await more('unavailable');
    await server.untilStates('down');
    await expect.poll(async () => (await get(server.url, '/readyz')).status, PATIENCE).toBe(200);
    await standby.restart();
    await more('replica');
  } finally {
    goesOn = false;
  }
  await load;
  expect((await server.reads()).failed).toBeGreaterThan(0);
});

test('a replica that hangs is given up, even in the middle of a read', async () => {
  onTestFinished(() => standby.signal('SIGCONT'));
  const answer = await interrupted(tenant.editor, async () => standby.signal('SIGSTOP'));
  expect(answer.data.halfway).toBe(POSTS_EACH);
  await server.untilStates('down');
});

test('a replica may stand behind PgBouncer', async () => {
  const pgbouncer = await startPgBouncer(standby.urlLike(world.url));
  onTestFinished(() => pgbouncer.stop());
  const pooled = await start([pgbouncer.env.DATABASE_URL]);
  onTestFinished(() => pooled.stop());
  const pages = world.tenants.flatMap(({ reader, slug }) =>
    Array.from({ length: 4 }, () => async () => {
      const { posts } = await as(reader, pooled.url).data(SoakPageDocument);
      expect(new Set(posts.nodes.map(({ title }) => title))).toEqual(
        new Set([`A post of ${slug}`]),
      );
    }),
  );
  await pooled.untilOnReplica(() => Promise.all(pages.map((each) => each())));
});

test('another cluster, another role, the primary itself and a dead address are left out', async () => {
  const dead = await startAddress();
  onTestFinished(() => dead.stop());
  const wrong = await start([
    testAdminUrl(),
    standby.urlLike(world.adminUrl),
    world.url,
    dead.urlLike(world.url),
  ]);
  onTestFinished(() => wrong.stop());
  await wrong.untilStates('foreign', 'foreign', 'promoted', 'down');
  await expect.poll(() => wrong.logs.filter(({ msg }) => /is left out/.test(msg))).toHaveLength(4);
  expect(JSON.stringify(wrong.logs) + (await wrong.metrics())).not.toContain('admin-password');

  // Each read's own check refuses them too.
  for (const replica of wrong.runtime.replicas.all) {
    replica.state = 'ready';
    const { posts } = await as(tenant.reader, wrong.url).data(SoakPageDocument);
    expect(posts.totalCount).toBe(POSTS_EACH);
  }
  expect((await wrong.reads()).replica).toBe(0);
});

test('a standby in DATABASE_URL is named as the cause', async () => {
  const env = { DATABASE_URL: standby.urlLike(world.url) };
  for (const command of ['migrate', 'check']) {
    const { code, stdout, stderr } = await gatewright([command], env).ended;
    expect(stdout + stderr).toContain('DATABASE_URL leads to a standby, where nothing');
    expect(stdout + stderr).not.toMatch(/^\s+at /m);
    expect(code).toBe(1);
  }
  // Online steps run so.
  const database = await Database.connect({ url: env.DATABASE_URL, poolSize: 1 });
  onTestFinished(() => database.close());
  await expect(
    database.asOwnerOutsideTransactions((run) => run({ text: 'create table steps ()' })),
  ).rejects.toThrow('leads to a standby');

  const mistaken = await serveOn({ ...env, WORK_JOBS: 'off' }, { apps: [] });
  onTestFinished(() => mistaken.stop());
  const warnings = ({ logs }) => logs.filter(({ msg }) => msg.includes('leads to a standby'));
  expect([warnings(mistaken).length, warnings(server).length]).toEqual([1, 0]);
});
