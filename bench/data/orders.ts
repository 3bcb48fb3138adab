import type { Database } from '../harness/postgres.ts';
import { bulkLoad, setUpAccounts } from './accounts.ts';

const CUSTOMERS = 1000;
const FEW = 20;
const MEMBER = { tenant: 'shop' };

/** As many grants as orders, all in one tenant. Gives the callers, by what they hold. */
export async function fillOrders(database: Database, orders: number) {
  const callers = await setUpAccounts(database, ['shop'], {
    tenantWide: { ...MEMBER, groups: ['Customer Support'] },
    none: MEMBER,
    few: MEMBER,
    spread: MEMBER,
    oldest: MEMBER,
  });
  const held = { few: FEW, spread: orders / 10, oldest: orders / 20 };
  const others = orders - held.few - held.spread - held.oldest;
  const customer = `pg_temp.id('user', n % ${CUSTOMERS})`;

  await bulkLoad(
    database,
    `insert into accounts_user (id, email, is_verified)
     select pg_temp.id('user', n), 'user' || n || '@bench.test', true
     from generate_series(0, ${CUSTOMERS - 1}) n`,
    `insert into tenants_membership (id, tenant_id, user_id)
     select pg_temp.id('membership', n), t.id, pg_temp.id('user', n)
     from generate_series(0, ${CUSTOMERS - 1}) n, tenants_tenant t`,
    `insert into orders_order (id, tenant_id, total, created_at, customer_id)
     select pg_temp.id('order', n), t.id, n % 2000, to_timestamp(1700000000 + n), ${customer}
     from generate_series(1, ${orders}) n, tenants_tenant t`,
    `insert into orders_order_grant (id, tenant_id, object_id, permission, user_id)
     select pg_temp.id('grant', row_number() over ()), t.id, pg_temp.id('order', n),
       'orders.view_order', holder
     from tenants_tenant t, (
       select n * ${orders / FEW} as n, '${callers.few.id}'::uuid as holder
       from generate_series(1, ${held.few}) n
       union all select n * 10, '${callers.spread.id}' from generate_series(1, ${held.spread}) n
       union all select n, '${callers.oldest.id}' from generate_series(1, ${held.oldest}) n
       union all select n, ${customer} from generate_series(${orders - others + 1}, ${orders}) n
       order by n
     ) given`,
  );
  return { callers, held };
}
