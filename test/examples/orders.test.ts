import { parse } from 'csv-parse/sync';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { Order } from '../../src/examples/orders/models.ts';
import { ClosedOrder, OpenOrder, type RefundedOrder } from '../../src/examples/orders/views.ts';
import {
  CANCEL,
  FORBIDDEN,
  hours,
  idsOf,
  NOT_FOUND,
  REFUND,
  useWorld,
  VIEW,
} from '../apps/access/world.ts';
import * as op from '../support/generated/operations.ts';

const world = useWorld();
const closed = { status: 'CLOSED', closedAt: hours(0) } as const;

test('a customer sees and cancels their own orders, and no others', async () => {
  const { ann, bob } = await world.tenant({
    ann: { groups: ['Customers'] },
    bob: { groups: ['Customers'] },
  });
  const { id, total } = await ann.ask(op.OrdersPlaceDocument, { total: '9999999999.99' });
  expect(total).toBe('9999999999.99');
  expect(await ann.onOrder(id)).toEqual(['orders.add_order', CANCEL, VIEW]);
  expect(await bob.orderIds()).toEqual([]);
  expect(await bob.ask(op.OrdersCancelDocument, { id })).toMatchObject(NOT_FOUND);
  expect(await ann.ask(op.OrdersCancelDocument, { id })).toEqual({ status: 'CANCELLED' });
  expect(await ann.ask(op.OrdersCancelDocument, { id })).toMatchObject({
    policy: 'orders.open',
    reason: 'not_open',
  });
});

test('a total is stored exactly or refused', async () => {
  const { admin } = await world.tenant();
  for (const total of ['-0.01', '1.001', '10000000000', '1e3', 'NaN', ''])
    expect(await admin.ask(op.OrdersPlaceDocument, { total })).toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'total',
    });
  expect(await admin.orderIds()).toEqual([]);
});

test.each([
  ['Members', []],
  ['Customers', ['place']],
  ['Customer Support', ['read', 'cancel']],
  ['Finance', ['read', 'refund', 'export']],
  ['Manager', ['place', 'read', 'cancel', 'close', 'refund', 'export', 'delete']],
])("%s may, with another's orders: %j", async (group, expected) => {
  const { ann, orders } = await world.tenant({ ann: { groups: [group] } });
  const [a = '', b = '', c = '', d = ''] = await orders([{}, {}, closed, {}]);
  const attempts = {
    place: ann.ask(op.OrdersPlaceDocument, { total: '1' }),
    read: ann.ask(op.OrdersOneDocument, { id: a }),
    cancel: ann.ask(op.OrdersCancelDocument, { id: a }),
    close: ann.ask(op.OrdersCloseDocument, { id: b }),
    refund: ann.ask(op.OrdersRefundDocument, { id: c }),
    export: ann.ask(op.OrdersExportDocument),
    delete: ann.ask(op.OrdersDeleteDocument, { id: d }),
  };
  const allowed = [];
  for (const [name, attempt] of Object.entries(attempts)) {
    const { code } = await attempt;
    expect([undefined, 'FORBIDDEN', 'NOT_FOUND']).toContain(code);
    if (!code) allowed.push(name);
  }
  expect(allowed).toEqual(expected);
});

test('a closed order can be refunded for 7 days, to the millisecond', async () => {
  const { admin, orders } = await world.tenant();
  const [first = '', second = ''] = await orders([{}, {}]);
  expect(await admin.ask(op.OrdersRefundDocument, { id: first })).toMatchObject({
    reason: 'not_closed',
  });
  for (const id of [first, second]) await admin.ask(op.OrdersCloseDocument, { id });
  world.now = hours(7 * 24);
  expect(await admin.ask(op.OrdersRefundDocument, { id: first })).toEqual({ status: 'REFUNDED' });
  world.now = new Date(world.now.getTime() + 1);
  const late = { code: 'POLICY_DENIED', reason: 'window_passed' };
  expect(await admin.ask(op.OrdersRefundDocument, { id: second })).toMatchObject(late);
  expect((await admin.ask(op.OrdersPageDocument)).nodes).toMatchObject([
    { canRefund: late },
    { canRefund: { reason: 'not_closed' } },
  ]);
});

test('the database admits three changes of status, whoever writes', async () => {
  const { order } = await world.tenant();
  const statuses = ['OPEN', 'CLOSED', 'CANCELLED', 'REFUNDED'] as const;
  const admitted: string[] = [];
  for (const from of statuses) {
    for (const status of statuses.filter((each) => each !== from)) {
      const id = await order({ status: from });
      await world.server
        .provision((p) => p.unscoped(Order).update(id, { status }))
        .then(
          () => admitted.push(`${from} ${status}`),
          (error) =>
            expect(error.extensions).toEqual({
              code: 'INVARIANT_VIOLATED',
              invariant: 'order_status_transition',
            }),
        );
    }
  }
  expect(admitted).toEqual(['OPEN CLOSED', 'OPEN CANCELLED', 'CLOSED REFUNDED']);
});

test('canCancel and canRefund cost as many statements on a page of 50 as on one of 5', async () => {
  const { admin, ann, orders } = await world.tenant({ ann: {} });
  const ids = await orders(
    Array.from({ length: 60 }, (_, at) => ({ customer: ann.id, ...(at % 2 ? closed : {}) })),
  );
  await admin.ask(op.AccessGrantManyDocument, {
    to: ann.subject,
    perms: [REFUND],
    ids: ids.slice(30),
  });
  const cost = async (first: number) =>
    (await world.server.statementsOf(() => ann.data(op.OrdersPageDocument, { first }))).length;
  const small = await cost(5);
  expect(await cost(50)).toBe(small);
  expect(small).toBeLessThanOrEqual(6);
  const { orders: page } = await ann.data(op.OrdersPageDocument, { first: 50 });
  expect(page?.nodes.filter(({ canRefund }) => canRefund.allowed)).toHaveLength(15);
  expect(page?.nodes.filter(({ canCancel }) => canCancel.allowed)).toHaveLength(25);
});

describe('proxy views', () => {
  test('list their own state in their own order, within the read rule', async () => {
    const { ann, orders } = await world.tenant({ ann: {} });
    const mine = { customer: ann.id };
    const [a, b, c, d, e] = await orders([
      mine,
      mine,
      { ...mine, ...closed },
      { ...mine, ...closed },
      { ...mine, status: 'REFUNDED' },
      {},
      closed,
    ]);
    const pages = Object.values(await ann.data(op.OrdersByStateDocument));
    expect(pages.map((page) => idsOf(page!))).toEqual([[a, b], [d, c], [e]]);
  });

  test('have only the actions of their state, and reach no row outside it', async () => {
    expectTypeOf<OpenOrder>().not.toHaveProperty('refund');
    expectTypeOf<ClosedOrder>().not.toHaveProperty('cancel');
    expectTypeOf<RefundedOrder>().not.toHaveProperty('close');
    const { admin, slug, order } = await world.tenant();
    const id = await order();
    await world.server.runAs({ userId: admin.id, tenant: slug }, async ({ view }) => {
      await expect(view(ClosedOrder).refund(id)).rejects.toMatchObject({ extensions: NOT_FOUND });
      await view(OpenOrder).close(id);
      expect(await view(ClosedOrder).where({ id }).refund(id)).toMatchObject({
        status: 'REFUNDED',
      });
    });
  });

  test('scopes compose', async () => {
    const { admin, orders } = await world.tenant();
    const old = hours(-31 * 24);
    const [cheap, oldDear, dear, dearClosed] = await orders([
      { total: '999.99' },
      { total: '1000', createdAt: old },
      { total: '1000' },
      { total: '2000', ...closed },
    ]);
    const find = async (filter: op.OrdersPageQueryVariables) =>
      idsOf(await admin.ask(op.OrdersPageDocument, filter));
    expect(await find({ only: ['RECENT'] })).toEqual([dearClosed, dear, cheap]);
    expect(await find({ only: ['HIGH_VALUE'] })).toEqual([dearClosed, dear, oldDear]);
    expect(await find({ only: ['RECENT', 'HIGH_VALUE'], status: 'OPEN' })).toEqual([dear]);
  });
});

describe('the export', () => {
  test('keeps text as text, with one header over all pages', async () => {
    const { admin, orders } = await world.tenant();
    await (await world.tenant()).order();
    const plain = [
      'a,b',
      'say "hi"',
      'two\nlines',
      'two\r\nlines',
      'lone\rreturn',
      'Ünï 日本 🎉',
      '',
    ];
    const formulas = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r=1', '＝1', '=A("x",1)'];
    await orders([...plain, ...formulas].map((note) => ({ note })));
    let [csv, after, pages] = ['', undefined as string | undefined, 0];
    do {
      const page = await admin.ask(op.OrdersExportDocument, { first: 6, after });
      csv += page.csv;
      pages++;
      after = page.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined;
    } while (after);
    const rows = parse<{ note: string; total: string }>(csv, {
      columns: true,
      record_delimiter: ['\r\n', '\n', '\r'],
    }).toReversed();
    expect(pages).toBe(3);
    expect(rows.map(({ note }) => note)).toEqual([...plain, ...formulas.map((note) => `'${note}`)]);
    expect(rows[0]).toMatchObject({
      total: '10.00',
      createdAt: hours(0).toISOString(),
      closedAt: '',
    });
  });

  test('takes both permissions, and has a header and a cap', async () => {
    const [all, exports] = ['orders.can_view_all_orders', 'orders.can_export_orders'];
    const { admin, ann, bob } = await world.tenant({
      ann: { permissions: [all] },
      bob: { permissions: [exports, VIEW] },
    });
    expect(await ann.ask(op.OrdersExportDocument)).toMatchObject({ ...FORBIDDEN, perm: exports });
    expect(await bob.ask(op.OrdersExportDocument)).toMatchObject({ ...FORBIDDEN, perm: all });
    expect((await admin.ask(op.OrdersExportDocument)).csv).toBe(
      'id,status,total,note,createdAt,closedAt,customerId\r\n',
    );
    expect(await admin.ask(op.OrdersExportDocument, { first: 10_001 })).toMatchObject({
      field: 'first',
    });
  });
});
