import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { defineApp, route } from '../../../src/index.ts';
import { startTestServer } from '../../support/server.ts';

const endless = route({
  method: 'GET',
  path: '/endless',
  rule: '@signedIn',
  async *handler() {
    for (;;) yield Buffer.alloc(65_536);
  },
});

test("one tenant's slow downloads leave a place for another tenant's", async () => {
  const server = await startTestServer(
    { apps: [defineApp({ label: 'web', routes: [endless] })] },
    { DATABASE_POOL_SIZE: '6' },
  );
  const responses = [];
  onTestFinished(async () => {
    for (const response of responses) response.destroy();
    await server.stop();
  });
  await server.provision(async (p) => {
    for (const slug of ['acme', 'globex', 'initech']) {
      const user = await p.createUser({ email: `${slug}@example.test` });
      await p.addMember(await p.createTenant({ slug }), user);
    }
  });
  async function download(slug) {
    const { headers } = await server.as(`${slug}@example.test`);
    const [response] = await once(get(new URL('/endless', server.url), { headers }), 'response');
    responses.push(response.on('error', () => {}));
    return response.statusCode;
  }

  expect([await download('acme'), await download('acme')]).toEqual([200, 200]);
  expect(await download('acme')).toBe(429);
  expect(await download('globex')).toBe(200);
  expect(await download('initech')).toBe(429);

  responses[0].destroy();
  await expect.poll(() => server.runtime.database.usage('main').busy, { timeout: 20_000 }).toBe(2);
  expect(await download('acme')).toBe(429);
  expect(await download('initech')).toBe(200);
});
