import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { clientFor } from '../../support/client.ts';
import { runSql } from '../../support/database.ts';
import { SoakCreateDocument, SoakPageDocument } from '../../support/generated/operations.ts';
import { get } from '../../support/http.ts';
import { startInstance } from '../../support/process.ts';
import { startPgBouncer } from './pgbouncer.ts';
import { type Postgres, startPostgres15 } from './postgres-15.ts';
import { createWorld, type World } from './world.ts';

const PATIENCE = { timeout: 40_000 };
const SECTIONS = 3;

let postgres: Postgres;
let world: World;
beforeAll(async () => {
  postgres = await startPostgres15();
  world = await createWorld(postgres.adminUrl, 1);
});
afterAll(() => postgres.stop());

async function start(env = { DATABASE_URL: world.url }) {
  const instance = await startInstance({ ...env, RATE_LIMIT: '0' });
  onTestFinished(() => instance.stop('SIGKILL'));
  return instance;
}

const statusOf = async (url, path) => (await get(url, path)).status;

/** Eight clients, each making posts of several rows until told to stop. */
function keepWriting(url) {
  const editor = clientFor(url, world.tenants[0].editor);
  const [title, acknowledged, failures] = [randomUUID(), [], []];
  const sections = Array.from({ length: SECTIONS }, () => ({ heading: 'Part', body: 'Text' }));
  let writing = true;
  const writers = Array.from({ length: 8 }, async () => {
    while (writing) {
      const answer = await editor
        .send(SoakCreateDocument, { input: { title, sections } })
        .catch(() => undefined);
      if (answer?.data?.createPost) acknowledged.push(answer.data.createPost.id);
      else await sleep(20, failures.push(...(answer?.errors ?? [])));
    }
  });
  onTestFinished(() => {
    writing = false;
  });

  return {
    failures,
    async more(count) {
      const goal = acknowledged.length + count;
      await expect.poll(() => acknowledged.length, PATIENCE).toBeGreaterThan(goal);
    },
    async expectAllThereAndWhole() {
      writing = false;
      await Promise.all(writers);
      const posts = await runSql(
        world.adminUrl,
        `select id, (select count(*)::int from blog_section where post_id = p.id) as sections
         from blog_post p where title = '${title}'`,
      );
      expect(posts.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
      expect(posts.filter(({ sections }) => sections !== SECTIONS)).toEqual([]);
    },
  };
}

/** Holds the writers between a post and its sections, so that `crash` is sure to hit some there. */
async function inMidWrite(crash: () => Promise<unknown>) {
  const holding = runSql(
    world.adminUrl,
    'begin',
    'lock blog_section in share mode',
    'select pg_sleep(60)',
  ).catch(() => {});
  const sessions = (where) =>
    runSql(world.adminUrl, `select pid from pg_stat_activity where ${where}`);
  const halfway = `wait_event = 'relation' and query like 'insert into "blog_section"%'`;
  await expect.poll(() => sessions(halfway), PATIENCE).not.toEqual([]);
  await crash();
  await runSql(
    world.adminUrl,
    `select pg_terminate_backend(pid) from pg_stat_activity where wait_event = 'PgSleep'`,
  );
  await holding;
}

test('kill -9 of the server loses no acknowledged write, and leaves none half done', async () => {
  const [doomed, other] = await Promise.all([start(), start()]);
  const [writes, otherWrites] = [keepWriting(doomed.url), keepWriting(other.url)];
  await writes.more(20);
  await inMidWrite(() => doomed.stop('SIGKILL'));
  await writes.expectAllThereAndWhole();

  await otherWrites.more(20);
  await other.stop('SIGKILL');
  await otherWrites.expectAllThereAndWhole();
}, 120_000);

describe.each(['directly', 'through PgBouncer'])('connected %s', (how) => {
  test('the server outlives kill -9 of PostgreSQL, and says when it is not ready', async () => {
    const pgbouncer = how === 'directly' ? undefined : await startPgBouncer(world.url);
    onTestFinished(() => pgbouncer?.stop());
    const { url } = await start(pgbouncer?.env);
    const writes = keepWriting(url);
    async function crashAndRecover() {
      await postgres.kill();
      expect([await statusOf(url, '/healthz'), await statusOf(url, '/readyz')]).toEqual([200, 503]);
      await postgres.restart();
      await expect.poll(() => statusOf(url, '/readyz'), PATIENCE).toBe(200);
    }

    await writes.more(20);
    await inMidWrite(crashAndRecover);
    await writes.more(20);
    await crashAndRecover();
    await writes.more(20);
    await writes.expectAllThereAndWhole();

    const codes = new Set(writes.failures.map(({ extensions }) => extensions.code));
    codes.delete('RATE_LIMITED');
    expect([...codes]).toEqual(['INTERNAL_SERVER_ERROR']);
    expect(JSON.stringify(writes.failures)).not.toMatch(/ECONN|127\.0\.0\.1|terminat/i);
  }, 180_000);
});

test('a database that hangs makes the server unready, until it answers again', async () => {
  const { url } = await start();
  expect(await statusOf(url, '/readyz')).toBe(200);
  postgres.signal('SIGSTOP');
  const meanwhile = await statusOf(url, '/readyz').finally(() => postgres.signal('SIGCONT'));
  expect(meanwhile).toBe(503);
  await expect.poll(() => statusOf(url, '/readyz'), PATIENCE).toBe(200);
  await clientFor(url, world.tenants[0].reader).data(SoakPageDocument);
});
