import { GraphQLError } from 'graphql';
import { expect, test } from 'vitest';
import { AuditEntry } from '../../../src/apps/access/models.ts';
import demo from '../../../src/examples/demo/config.ts';
import { Order } from '../../../src/examples/orders/models.ts';
import { access, defineApp } from '../../../src/index.ts';
import { runSql } from '../../support/database.ts';
import * as op from '../../support/generated/operations.ts';
import { CANCEL, FORBIDDEN, hours, idsOf, type Person, useWorld, VIEW } from './world.ts';

const probe = defineApp({
  label: 'probe',
  schema: 'extend type Mutation { refuse(code: String!, perm: String): Boolean @signedIn }',
  resolvers: {
    Mutation: {
      refuse(_: unknown, extensions: { code: string; perm?: string }) {
        throw new GraphQLError('No.', { extensions });
      },
    },
  },
});
const world = useWorld({ apps: [...demo.apps, probe] });
const root = { account: { isSuperuser: true }, member: false as const };

/** Oldest first. */
const logOf = async (reader: Person, filter: op.AuditFilter) =>
  (await reader.ask(op.AccessAuditDocument, { filter })).nodes.toReversed();

test('each change to access is recorded with who, what and when, and no idle call is', async () => {
  const { admin, ann, order, event } = await world.tenant({ ann: {} });
  const [id, eventId, userId] = [await order(), await event(), ann.id];
  const { id: groupId } = await admin.ask(op.AccessCreateGroupDocument, { name: 'Crew' });
  const changes = [
    () => admin.ask(op.AccessRenameGroupDocument, { groupId, name: 'Team' }),
    () => admin.addTo({ groupId }, userId),
    () => admin.removeFrom({ groupId }, userId),
    () => admin.assign({ groupId }, VIEW),
    () => admin.unassign({ groupId }, VIEW),
    () => admin.grant({ userId }, VIEW, id, hours(1)),
    () => admin.revoke({ userId }, VIEW, id),
    () => admin.giveRole({ userId }, 'Admin', eventId),
    () => admin.takeRole({ userId }, 'Admin', eventId),
    () => admin.deactivate(userId),
    () => admin.reactivate(userId),
  ];
  for (const change of changes) await Promise.all([change(), change()]);
  await admin.remove(userId);
  await admin.ask(op.AccessDeleteGroupDocument, { groupId });
  const placed = await admin.ask(op.OrdersPlaceDocument, { total: '1' });

  const [onOrder, onEvent] = [`orders.order ${id}`, `events.event ${eventId}`];
  const expected = [
    ['group_created', 'Crew', { groupId }],
    ['group_renamed', 'Team', { groupId, from: 'Crew' }],
    ['group_joined', 'Team', { groupId, userId }],
    ['group_left', 'Team', { groupId, userId }],
    ['permission_assigned', VIEW, { groupId, group: 'Team' }],
    ['permission_removed', VIEW, { groupId, group: 'Team' }],
    [
      'permission_granted',
      onOrder,
      { userId, permissions: [VIEW], expiresAt: hours(1).toISOString() },
    ],
    ['permission_revoked', onOrder, { userId, permissions: [VIEW] }],
    ['role_assigned', onEvent, { userId, roles: ['Admin'] }],
    ['role_removed', onEvent, { userId, roles: ['Admin'] }],
    ['member_deactivated', userId, {}],
    ['member_reactivated', userId, {}],
    ['member_removed', userId, { groups: [] }],
    ['group_deleted', 'Team', { groupId }],
    [
      'permission_granted',
      `orders.order ${placed.id}`,
      { permissions: [CANCEL, VIEW], onCreate: true },
    ],
  ];
  const log = await logOf(admin, { actorId: admin.id });
  expect(log).toMatchObject(
    expected.map(([action, target, details]) => ({
      action,
      target,
      details,
      at: hours(0).toISOString(),
    })),
  );
  expect(new Set(log.map(({ requestId }: { requestId: string }) => requestId)).size).toBe(
    log.length,
  );
});

test('a refused mutation is recorded with its reason and request id; a query is not', async () => {
  const { admin, ann, order } = await world.tenant({ ann: {} });
  const id = await order({ customer: ann.id, status: 'CLOSED' });
  await ann.ask(op.AccessGroupsDocument);
  await ann.ask(op.OrdersCancelDocument, { id });
  await ann.grant(ann.subject, VIEW, id);
  await admin.remove(admin.id);
  const body = JSON.stringify({ query: op.OrdersDeleteDocument.toString(), variables: { id } });
  const response = await fetch(world.server.url, { method: 'POST', headers: ann.headers, body });

  expect(await logOf(admin, { action: 'refused' })).toMatchObject([
    {
      actorId: ann.id,
      target: 'Mutation.cancelOrder',
      details: { code: 'POLICY_DENIED', reason: 'not_open', objectId: id },
    },
    { target: 'Mutation.grantObjectPerm', details: { ...FORBIDDEN, perm: 'orders.share_order' } },
    { actorId: admin.id, details: { invariant: 'tenant_keeps_an_admin' } },
    { target: 'Mutation.deleteOrder', requestId: response.headers.get('x-request-id') },
  ]);
  expect(await logOf(admin, { action: 'member_removed' })).toEqual([]);
});

test("a request's refusals of one field for one reason make one entry", async () => {
  const { admin, ann, visitor, orders } = await world.tenant({ ann: {} });
  const [a, b, closed] = await orders([{}, {}, { customer: ann.id, status: 'CLOSED' }]);
  const cancel = (ids: unknown[]) =>
    `mutation { ${ids.map((id, at) => `m${at}: cancelOrder(id: "${id}") { id }`).join(' ')} }`;
  await visitor.send(cancel(Array(40).fill(a)));
  await ann.send(cancel([a, closed, b, a]));
  await ann.send(cancel([a]));
  const log = await logOf(admin, { action: 'refused' });
  expect(log.map(({ details }: { details: object }) => details)).toEqual([
    { code: 'UNAUTHENTICATED', objectId: a, count: 40 },
    { code: 'NOT_FOUND', objectIds: [a, b], count: 3 },
    { code: 'POLICY_DENIED', policy: expect.any(String), reason: 'not_open', objectId: closed },
    { code: 'NOT_FOUND', objectId: a },
  ]);
});

test("a refusal of a platform permission goes to the platform's log, not the tenant's", async () => {
  const { admin, visitor, operator, id } = await world.tenant({ operator: root });
  const since = (world.now = hours(24)).toISOString();
  await visitor.ask(op.TenantsSuspendDocument, { id });
  await admin.ask(op.TenantsSuspendDocument, { id });
  await admin.send('mutation { refuse(code: "FORBIDDEN", perm: "accounts.change_user") }');
  await visitor.ask(op.AccessCreateGroupDocument, { name: 'Mine' });
  const filter = { action: 'refused', since };
  expect(await logOf(admin, filter)).toMatchObject([{ target: 'Mutation.createGroup' }]);
  const { nodes } = await operator.ask(op.AccessPlatformAuditDocument, { filter });
  expect(nodes.toReversed()).toMatchObject([
    { target: 'Mutation.suspendTenant', tenantId: null },
    { target: 'Mutation.suspendTenant', tenantId: null },
    { target: 'Mutation.refuse', tenantId: null },
  ]);
});

test("a resolver's own GraphQLError is recorded if its code is that of a refusal", async () => {
  const { admin } = await world.tenant();
  const refusals = ['FORBIDDEN', 'POLICY_DENIED', 'NOT_FOUND'];
  for (const code of [...refusals, 'BAD_USER_INPUT', 'RATE_LIMITED', 'ODD'])
    await admin.send(`mutation { refuse(code: "${code}") }`);
  expect(await logOf(admin, { action: 'refused' })).toMatchObject(
    refusals.map((code) => ({ actorId: admin.id, target: 'Mutation.refuse', details: { code } })),
  );
});

test('no argument of a refused mutation reaches the log', async () => {
  const { admin, ann, visitor } = await world.tenant({ ann: {} });
  await visitor.ask(op.LoginDocument, { email: admin.email, password: 'secret-password' });
  await ann.ask(op.OrdersPlaceDocument, { total: '1', note: 'secret-note' });
  await ann.ask(op.OrdersCancelDocument, { id: 'secret-id' });
  expect(await logOf(admin, { actorId: ann.id })).toHaveLength(2);
  expect(JSON.stringify(await world.server.sql('select * from access_auditentry'))).not.toContain(
    'secret',
  );
});

test('a rollback takes a change with its record, but not the record of an unscoped use', async () => {
  const { admin, slug } = await world.tenant();
  const attempt = world.server.runAs({ userId: admin.id, tenant: slug }, async (ctx) => {
    await access(ctx).assign(admin.subject, VIEW);
    await ctx.unscoped(Order, 'count for billing').count();
    throw new Error('Undo.');
  });
  await expect(attempt).rejects.toThrow('Undo.');
  expect(await logOf(admin, { actorId: admin.id })).toMatchObject([
    { action: 'unscoped', target: 'orders.order', details: { reason: 'count for billing' } },
  ]);
});

test('each request that used the bypass is recorded once, and no other', async () => {
  const { admin, outside, inside, order } = await world.tenant({
    outside: root,
    inside: { ...root, member: undefined },
  });
  await order();
  await inside.ask(op.AccessShareableDocument);
  await inside.orderIds();
  await outside.ask(op.AccessShareableDocument);
  await admin.orderIds();
  expect(await logOf(admin, { action: 'bypass' })).toMatchObject([
    { actorId: inside.id, details: { member: true, permissions: expect.arrayContaining([VIEW]) } },
    { actorId: outside.id, details: { member: false } },
  ]);
});

test('the bypass is recorded when it only lets someone hand out a grant', async () => {
  const permissions = ['access.view_group', 'access.change_group'];
  const { admin, inside, order, newGroup } = await world.tenant({
    inside: { account: root.account, permissions },
  });
  const team = await newGroup('Team');
  await admin.grant(team, VIEW, await order());
  expect(await inside.addTo(team, inside.id)).toEqual({ name: 'Team' });
  expect(await logOf(admin, { action: 'bypass' })).toMatchObject([
    { details: { permissions: [VIEW] } },
  ]);
});

test("the platform's log has what crosses tenants, and only operators read it", async () => {
  const { admin, operator, id } = await world.tenant({ operator: root });
  await operator.assign(admin.subject, VIEW);
  const alone = await world.person(operator.email);
  await alone.ask(op.TenantsSuspendDocument, { id });
  await alone.ask(op.TenantsResumeDocument, { id });
  await operator.ask(op.TenantsUsersDocument);
  const { nodes } = await alone.ask(op.AccessPlatformAuditDocument, {
    filter: { actorId: operator.id },
  });
  expect(nodes.toReversed()).toMatchObject([
    { action: 'bypass', tenantId: id },
    { action: 'tenant_suspended' },
    { action: 'unscoped', tenantId: null },
    { action: 'tenant_resumed' },
    { action: 'unscoped' },
    { action: 'unscoped', target: 'accounts.user', tenantId: id },
    { action: 'bypass' },
    { action: 'unscoped', target: 'access.auditentry' },
  ]);
  expect(await logOf(admin, { action: 'tenant_suspended' })).toHaveLength(1);
  expect(await admin.ask(op.AccessPlatformAuditDocument)).toMatchObject(FORBIDDEN);
});

test('it is filtered and paged, inside the tenant, for those who may view it', async () => {
  const other = await world.tenant();
  await other.admin.ask(op.AccessCreateGroupDocument, { name: 'Team elsewhere' });
  const { admin, ann } = await world.tenant({ ann: {} });
  for (const hour of [1, 2, 3]) {
    world.now = hours(hour);
    await admin.ask(op.AccessCreateGroupDocument, { name: `Team ${hour}` });
  }
  const page = (variables: op.AccessAuditQueryVariables) =>
    admin.ask(op.AccessAuditDocument, variables);
  const all = await page({ filter: { action: 'group_created' } });
  const [third, second, first] = idsOf(all);
  expect(all.totalCount).toBe(3);
  const found = async (filter: op.AuditFilter) => idsOf(await page({ filter }));
  expect(await found({ target: 'team 1' })).toEqual([first]);
  expect(await found({ requestId: all.nodes[0].requestId })).toEqual([third]);
  expect(await found({ since: hours(2).toISOString(), until: hours(3).toISOString() })).toEqual([
    second,
  ]);
  expect(await found({ actorId: 'nobody' })).toEqual([]);
  const { pageInfo } = await page({ first: 2 });
  expect(idsOf(await page({ first: 1, after: pageInfo.endCursor }))).toEqual([first]);
  for (const field of ['action', 'target', 'requestId'])
    expect(await page({ filter: { [field]: '\0' } })).toMatchObject({
      code: 'BAD_USER_INPUT',
      field,
    });
  expect(await ann.ask(op.AccessAuditDocument)).toMatchObject(FORBIDDEN);
});

test('it is append-only, for the login role and the unscoped repository alike', async () => {
  await world.tenant();
  for (const statement of [
    `update access_auditentry set action = ''`,
    'delete from access_auditentry',
    'truncate access_auditentry',
  ])
    await expect(runSql(world.server.database.url, statement)).rejects.toThrow('permission denied');
  const { provision } = world.server;
  await expect(provision((p) => p.unscoped(AuditEntry).deleteAll())).rejects.toThrow('append-only');
  await expect(provision((p) => p.unscoped(AuditEntry).updateAll({ action: '' }))).rejects.toThrow(
    'append-only',
  );
});
