export default {
  name: '20261221060100_tenants_initial',
  sql: [
    `create table "tenants_membership" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "user_id" uuid not null,
      "is_active" boolean not null default true,
      "created_at" timestamptz(3) not null default current_timestamp(3),
      primary key ("id")
    )`,
    `create index "tenants_membership_user_id_index" on "tenants_membership" ("user_id")`,
    `alter table "tenants_membership" add constraint "tenants_membership_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "tenants_membership" add constraint "already_a_member" unique ("tenant_id", "user_id")`,
    `create table "tenants_tenant" (
      "id" uuid not null,
      "slug" text not null,
      "name" text not null,
      "is_suspended" boolean not null default false,
      "created_at" timestamptz(3) not null default current_timestamp(3),
      primary key ("id")
    )`,
    `alter table "tenants_tenant" add constraint "tenant_slug_taken" unique ("slug")`,
    `alter table "tenants_membership" add constraint "tenants_membership_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "tenants_membership" add constraint "tenants_membership_user_id_fkey" foreign key ("user_id") references "accounts_user" ("id") on delete cascade`,
    `alter table "tenants_membership" enable row level security`,
    `create policy "tenant_only" on "tenants_membership" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "tenants_membership" using (true) with check (true)`,
  ],
};
