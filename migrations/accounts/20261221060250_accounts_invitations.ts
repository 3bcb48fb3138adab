export default {
  name: '20261221060250_accounts_invitations',
  sql: [
    `create table "accounts_invitation" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "email" text not null,
      "invited_by_id" uuid not null,
      "created_at" timestamptz(3) not null default current_timestamp(3),
      "expires_at" timestamptz(3) not null,
      primary key ("id")
    )`,
    `create index "accounts_invitation_tenant_id_invited_by_id_index" on "accounts_invitation" ("tenant_id", "invited_by_id")`,
    `alter table "accounts_invitation" add constraint "accounts_invitation_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "accounts_invitation" add constraint "invited_once" unique ("tenant_id", "email")`,
    `create table "accounts_invitationgroup" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "invitation_id" uuid not null,
      "group_id" uuid not null,
      primary key ("id")
    )`,
    `create index "accounts_invitationgroup_tenant_id_invitation_id_index" on "accounts_invitationgroup" ("tenant_id", "invitation_id")`,
    `create index "accounts_invitationgroup_tenant_id_group_id_index" on "accounts_invitationgroup" ("tenant_id", "group_id")`,
    `alter table "accounts_invitationgroup" add constraint "accounts_invitationgroup_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "accounts_invitation" add constraint "accounts_invitation_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "accounts_invitation" add constraint "accounts_invitation_invited_by_id_fkey" foreign key ("invited_by_id") references "accounts_user" ("id") on delete cascade`,
    `alter table "accounts_invitation" enable row level security`,
    `create policy "tenant_only" on "accounts_invitation" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "accounts_invitation" using (true) with check (true)`,
    `alter table "accounts_invitationgroup" add constraint "accounts_invitationgroup_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "accounts_invitationgroup" add constraint "accounts_invitationgroup_invitation_id_fkey" foreign key ("tenant_id", "invitation_id") references "accounts_invitation" ("tenant_id", "id") on delete cascade`,
    `alter table "accounts_invitationgroup" add constraint "accounts_invitationgroup_group_id_fkey" foreign key ("tenant_id", "group_id") references "access_group" ("tenant_id", "id") on delete cascade`,
    `alter table "accounts_invitationgroup" enable row level security`,
    `create policy "tenant_only" on "accounts_invitationgroup" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "accounts_invitationgroup" using (true) with check (true)`,
  ],
};
