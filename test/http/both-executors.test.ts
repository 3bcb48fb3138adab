import { execute as reference, Kind, parse, print, type TypeNode } from 'graphql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { POSTS } from '../../src/examples/demo/accounts.ts';
import demo from '../../src/examples/demo/config.ts';
import * as generated from '../support/generated/operations.ts';
import { startTestServer, type TestServer } from '../support/server.ts';

const now = new Date();
const seen = { operations: 0, errors: 0, fields: 0 };
const watcher = {
  requestDidStart: async () => ({
    didEncounterErrors: async ({ errors }) => void (seen.errors += errors.length),
    executionDidStart: async () => (
      seen.operations++,
      { willResolveField: () => void (seen.fields += 1) }
    ),
  }),
};

let ours: TestServer;
let theirs: TestServer;
beforeAll(async () => {
  const config = { ...demo, clock: () => now };
  [ours, theirs] = await Promise.all([
    startTestServer(config),
    startTestServer(config, {}, { execute: reference }),
  ]);
});
afterAll(() => Promise.all([ours.stop(), theirs.stop()]));

/** Every document of the end-to-end tests: queries first, and last what takes things away. */
const documents = Object.entries(generated)
  .filter(([name]) => name.endsWith('Document'))
  .map(([name, document]) => ({ name, text: String(document) }))
  .map((each) => ({
    ...each,
    rank:
      Number(/^\s*mutation/.test(each.text)) +
      Number(/delete|remove|deactivate|suspend|log_?out|end/i.test(each.name)),
  }))
  .toSorted((a, b) => a.rank - b.rank);

async function valuesFor(server: TestServer, kind: string) {
  const idOf = async (from) =>
    (await server.sql(`select r.id from ${from} limit 1`))[0]?.id ?? 'gone';
  const inAcme = `r join tenants_tenant t on t.id = r.tenant_id and t.slug = 'acme'`;
  const ids = {
    order: await idOf(`orders_order ${inAcme} where status = 'OPEN' order by r.id`),
    event: await idOf(`events_event ${inAcme} order by r.id`),
    group: await idOf(`access_group ${inAcme} where r.name = 'Authors'`),
  };
  const userId = await idOf(`accounts_user r where email = 'reader@acme.test'`);
  const id = { ...ids, post: POSTS.emptyDraft }[kind];
  return {
    byName: {
      id,
      ids: [id],
      userId,
      userIds: [userId],
      groupId: ids.group,
      eventId: ids.event,
      to: { userId },
      from: { userId },
      perm: 'orders.view_order',
      perms: ['orders.view_order'],
      model: 'orders.order',
      role: 'Delegate',
      coordinate: 'Mutation.cancelOrder',
      email: 'someone@acme.test',
      slug: 'spring-summit',
    },
    byType: {
      ID: id,
      String: 'text',
      Boolean: true,
      Int: 3,
      Decimal: '9.50',
      CreatePostInput: { title: 'New' },
      UpdatePostInput: { title: 'Changed' },
      RegisterInput: { email: 'new@acme.test' },
    },
  };
}

function variablesOf(text: string, { byName, byType }) {
  const [operation] = parse(text).definitions.filter(
    (each) => each.kind === Kind.OPERATION_DEFINITION,
  );
  const sample = (type: TypeNode) => byType[print(type).replace('!', '')] ?? {};
  return Object.fromEntries(
    (operation?.variableDefinitions ?? [])
      .filter(({ type }) => type.kind === Kind.NON_NULL_TYPE)
      .map(({ variable: { name }, type }) => [name.value, byName[name.value] ?? sample(type)]),
  );
}

/** The two databases differ in what is random, or was read from the real clock while seeding. */
function comparable({ data, errors }: { data?: unknown; errors?: { path?: unknown }[] }) {
  const sorted = errors?.toSorted((a, b) => String(a.path).localeCompare(String(b.path)));
  return JSON.stringify({ data, errors: sorted })
    .replaceAll(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g, '<id>')
    .replaceAll(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, '<time>')
    .replaceAll(/"(\w*[cC]ursor|token)":"[^"]+"/g, '"$1":"<opaque>"')
    .replaceAll(/-[0-9a-f]{8}"/g, '-<suffix>"');
}

test('every end-to-end document gets the same answer from both executors', async () => {
  const sides = await Promise.all(
    [ours, theirs].map(async (server) => ({
      callers: [
        server.visitor('acme'),
        await server.as('author@acme.test'),
        await server.as('admin@acme.test'),
        await server.as('operator@gatewright.test', 'acme'),
      ],
      values: Object.fromEntries(
        await Promise.all(
          ['order', 'event', 'group', 'post'].map(async (kind) => [
            kind,
            await valuesFor(server, kind),
          ]),
        ),
      ),
    })),
  );
  const outcomes = { answered: 0, refused: 0 };
  for (const { name, text } of documents) {
    const kind = /order|event|group|post/i.exec(name)?.[0].toLowerCase() ?? 'order';
    for (const caller of [0, 1, 2, 3]) {
      const [own, other] = await Promise.all(
        sides.map(({ callers, values }) =>
          callers[caller]!.send(text, variablesOf(text, values[kind])),
        ),
      );
      expect(comparable(own!), `${name}, caller ${caller}`).toBe(comparable(other!));
      outcomes[own!.errors ? 'refused' : 'answered']++;
    }
  }
  expect(outcomes.answered).toBeGreaterThan(100);
  expect(outcomes.refused).toBeGreaterThan(100);
});

test.each([{}, { userId: '1', groupId: '2' }, { userId: null }])(
  'both refuse the @oneOf input %j alike',
  async (to) => {
    const [own, other] = await Promise.all(
      [ours, theirs].map((server) =>
        server
          .visitor()
          .refusal('mutation($to: Subject!) { assignPerm(to: $to, perm: "") }', { to }),
      ),
    );
    expect(own).toMatchObject({ code: 'BAD_USER_INPUT' });
    expect(own).toEqual(other);
  },
);

test('a plugin sees the operation, each field and each error', async () => {
  const server = await startTestServer({ apps: [], plugins: [watcher] });
  try {
    await server.provision((p) => p.createUser({ email: 'someone@acme.test' }));
    await (await server.as('someone@acme.test')).send('{ me { id email } groups { totalCount } }');
    expect(seen).toEqual({ operations: 1, errors: 1, fields: 4 });
  } finally {
    await server.stop();
  }
});
