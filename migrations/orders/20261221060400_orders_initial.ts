export default {
  name: '20261221060400_orders_initial',
  sql: [
    `create table "orders_order" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "status" text not null default 'OPEN',
      "total" numeric(12,2) not null,
      "note" text not null default '',
      "created_at" timestamptz(3) not null default current_timestamp(3),
      "closed_at" timestamptz(3) null,
      "customer_id" uuid null,
      primary key ("id")
    )`,
    `create index "orders_order_tenant_id_status_id_index" on "orders_order" ("tenant_id", "status", "id")`,
    `create index "orders_order_tenant_id_customer_id_index" on "orders_order" ("tenant_id", "customer_id")`,
    `alter table "orders_order" add constraint "orders_order_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `create table "orders_order_grant" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "object_id" uuid not null,
      "permission" text not null,
      "user_id" uuid null,
      "group_id" uuid null,
      "subject_id" uuid generated always as (COALESCE(user_id, group_id)) stored not null,
      "expires_at" timestamptz(3) null,
      primary key ("id")
    )`,
    `create index "orders_order_grant_tenant_id_object_id_index" on "orders_order_grant" ("tenant_id", "object_id")`,
    `create index "orders_order_grant_tenant_id_user_id_index" on "orders_order_grant" ("tenant_id", "user_id")`,
    `create index "orders_order_grant_tenant_id_group_id_index" on "orders_order_grant" ("tenant_id", "group_id")`,
    `alter table "orders_order_grant" add constraint "orders_order_grant_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "orders_order_grant" add constraint "orders_order_grant_once" unique ("tenant_id", "subject_id", "permission", "object_id")`,
    `alter table "orders_order" add constraint "orders_order_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "orders_order" add constraint "orders_order_customer_id_fkey" foreign key ("customer_id") references "accounts_user" ("id") on delete set null`,
    `alter table "orders_order" add constraint "order_total_not_negative" check (total >= 0)`,
    `alter table "orders_order" add constraint "orders_order_status_check" check ("status" in ('OPEN', 'CLOSED', 'CANCELLED', 'REFUNDED'))`,
    `alter table "orders_order" enable row level security`,
    `create policy "tenant_only" on "orders_order" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "orders_order" using (true) with check (true)`,
    `alter table "orders_order_grant" add constraint "orders_order_grant_object_id_fkey" foreign key ("tenant_id", "object_id") references "orders_order" ("tenant_id", "id") on update cascade on delete cascade`,
    `alter table "orders_order_grant" add constraint "orders_order_grant_permission_fkey" foreign key ("permission") references "access_permission" ("name") on update cascade on delete cascade`,
    `alter table "orders_order_grant" add constraint "orders_order_grant_user_id_fkey" foreign key ("tenant_id", "user_id") references "tenants_membership" ("tenant_id", "user_id") on update cascade on delete cascade`,
    `alter table "orders_order_grant" add constraint "orders_order_grant_group_id_fkey" foreign key ("tenant_id", "group_id") references "access_group" ("tenant_id", "id") on update cascade on delete cascade`,
    `alter table "orders_order_grant" add constraint "orders_order_grant_subject" check (num_nonnulls(user_id, group_id) = 1)`,
    `alter table "orders_order_grant" enable row level security`,
    `create policy "tenant_only" on "orders_order_grant" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "orders_order_grant" using (true) with check (true)`,
    `create function orders_check_transition() returns trigger language plpgsql as $$
    begin
      if (old.status, new.status) not in (('OPEN', 'CLOSED'), ('OPEN', 'CANCELLED'), ('CLOSED', 'REFUNDED')) then
        raise check_violation using message = format('An order cannot go from %s to %s.', old.status, new.status),
          constraint = 'order_status_transition';
      end if;
      return new;
    end $$`,
    `create trigger order_status_transition before update of status on orders_order
    for each row when (old.status <> new.status) execute function orders_check_transition()`,
  ],
};
