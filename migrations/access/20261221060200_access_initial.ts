export default {
  name: '20261221060200_access_initial',
  sql: [
    `create table "access_applieddefault" (
      "id" uuid not null,
      "group" text not null,
      "permission" text null,
      primary key ("id")
    )`,
    `create table "access_assignment" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "permission" text not null,
      "user_id" uuid null,
      "group_id" uuid null,
      "subject_id" uuid generated always as (COALESCE(user_id, group_id)) stored not null,
      primary key ("id")
    )`,
    `create index "access_assignment_tenant_id_user_id_index" on "access_assignment" ("tenant_id", "user_id")`,
    `create index "access_assignment_tenant_id_group_id_index" on "access_assignment" ("tenant_id", "group_id")`,
    `alter table "access_assignment" add constraint "access_assignment_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "access_assignment" add constraint "assigned_once" unique ("tenant_id", "subject_id", "permission")`,
    `create table "access_auditentry" (
      "id" uuid not null,
      "tenant_id" uuid null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "at" timestamptz(3) not null,
      "action" text not null,
      "target" text not null,
      "details" jsonb not null,
      "actor_id" uuid null,
      "request_id" text not null,
      primary key ("id")
    )`,
    `create index "access_auditentry_tenant_id_action_id_index" on "access_auditentry" ("tenant_id", "action", "id")`,
    `create index "access_auditentry_tenant_id_actor_id_id_index" on "access_auditentry" ("tenant_id", "actor_id", "id")`,
    `create index "access_auditentry_tenant_id_request_id_index" on "access_auditentry" ("tenant_id", "request_id")`,
    `create index "access_auditentry_tenant_id_at_index" on "access_auditentry" ("tenant_id", "at")`,
    `alter table "access_auditentry" add constraint "access_auditentry_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `create table "access_group" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "name" text not null,
      "kind" text not null default 'CUSTOM',
      "origin" text null,
      primary key ("id")
    )`,
    `create index "access_group_tenant_id_kind_index" on "access_group" ("tenant_id", "kind")`,
    `alter table "access_group" add constraint "access_group_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "access_group" add constraint "group_name_taken" unique ("tenant_id", "name")`,
    `alter table "access_group" add constraint "group_origin_once" unique ("tenant_id", "origin")`,
    `create table "access_model" (
      "id" uuid not null,
      "app" text not null,
      "name" text not null,
      primary key ("id")
    )`,
    `alter table "access_model" add constraint "model_registered_once" unique ("app", "name")`,
    `create table "access_permission" (
      "id" uuid not null,
      "model_id" uuid not null,
      "name" text not null,
      "label" text not null,
      "is_custom" boolean not null default false,
      primary key ("id")
    )`,
    `create index "access_permission_model_id_index" on "access_permission" ("model_id")`,
    `alter table "access_permission" add constraint "permission_registered_once" unique ("name")`,
    `create table "access_groupmember" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "group_id" uuid not null,
      "membership_id" uuid not null,
      primary key ("id")
    )`,
    `create index "access_groupmember_tenant_id_group_id_index" on "access_groupmember" ("tenant_id", "group_id")`,
    `alter table "access_groupmember" add constraint "access_groupmember_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "access_groupmember" add constraint "in_group_once" unique ("tenant_id", "membership_id", "group_id")`,
    `alter table "access_applieddefault" add constraint "access_applieddefault_permission_fkey" foreign key ("permission") references "access_permission" ("name") on update cascade on delete cascade`,
    `alter table "access_assignment" add constraint "access_assignment_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "access_assignment" add constraint "access_assignment_permission_fkey" foreign key ("permission") references "access_permission" ("name") on update cascade on delete cascade`,
    `alter table "access_assignment" add constraint "access_assignment_user_id_fkey" foreign key ("tenant_id", "user_id") references "tenants_membership" ("tenant_id", "user_id") on update cascade on delete cascade`,
    `alter table "access_assignment" add constraint "access_assignment_group_id_fkey" foreign key ("tenant_id", "group_id") references "access_group" ("tenant_id", "id") on update cascade on delete cascade`,
    `alter table "access_assignment" add constraint "assignment_subject" check (num_nonnulls(user_id, group_id) = 1)`,
    `alter table "access_assignment" enable row level security`,
    `create policy "tenant_only" on "access_assignment" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "access_assignment" using (true) with check (true)`,
    `alter table "access_auditentry" enable row level security`,
    `create policy "tenant_only" on "access_auditentry" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "access_auditentry" using (true) with check (true)`,
    `alter table "access_group" add constraint "access_group_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "access_group" add constraint "access_group_kind_check" check ("kind" in ('EVERYONE', 'MEMBERS', 'ADMINS', 'CUSTOM'))`,
    `alter table "access_group" enable row level security`,
    `create policy "tenant_only" on "access_group" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "access_group" using (true) with check (true)`,
    `alter table "access_permission" add constraint "access_permission_model_id_fkey" foreign key ("model_id") references "access_model" ("id") on delete cascade`,
    `alter table "access_groupmember" add constraint "access_groupmember_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "access_groupmember" add constraint "access_groupmember_group_id_fkey" foreign key ("tenant_id", "group_id") references "access_group" ("tenant_id", "id") on delete cascade`,
    `alter table "access_groupmember" add constraint "access_groupmember_membership_id_fkey" foreign key ("tenant_id", "membership_id") references "tenants_membership" ("tenant_id", "id") on delete cascade`,
    `alter table "access_groupmember" enable row level security`,
    `create policy "tenant_only" on "access_groupmember" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "access_groupmember" using (true) with check (true)`,
    `-- Finds the caller and the tenant, sets the tenant, and reads what the caller holds there.
    -- It has its owner's rights because no tenant is set yet, and gives nothing of anyone else's.
    -- Each request begins with it, so it is one statement, planned once.
    create function access_enter(
      given_token_hash text, given_user uuid, given_slug text, given_tenant uuid, at timestamptz
    ) returns json language plpgsql security definer
    set search_path = public, pg_temp set plan_cache_mode = force_generic_plan as $$
    declare
      entry record;
      unused text;
    begin
      select u.id as user_id, l.id as login_id, u.is_active, u.is_staff, u.is_superuser,
        coalesce(joined.open, '{}') as tenant_ids, t.id as tenant_id, t.is_suspended,
        coalesce(t.id = any(joined.ids), false) as is_member,
        coalesce(held.is_admin, false) as is_admin, coalesce(held.ids, '{}') as group_ids,
        array(
          select distinct a.permission from access_assignment a
          where a.tenant_id = t.id and a.subject_id = any(held.ids || m.user_id) order by 1
        ) as permissions
      into entry
      from (select) caller
      left join accounts_login l on l.token_hash = given_token_hash and l.expires_at > at
      left join accounts_user u
        on u.id = case when given_token_hash is null then given_user else l.user_id end
      cross join lateral (
        select array_agg(theirs.id) as ids,
          array_agg(theirs.id order by theirs.id) filter (where not theirs.is_suspended) as open
        from tenants_membership own join tenants_tenant theirs on theirs.id = own.tenant_id
        where own.user_id = u.id and own.is_active and u.is_active
      ) joined
      left join tenants_tenant t on t.id = case
        when given_slug is not null then (select id from tenants_tenant where slug = given_slug)
        when given_tenant is not null then given_tenant
        when cardinality(joined.open) = 1 then joined.open[1]
        when cardinality(joined.ids) = 1 then joined.ids[1]
      end
      left join tenants_membership m
        on m.tenant_id = t.id and m.user_id = u.id and t.id = any(joined.open)
      cross join lateral (
        select array_agg(id order by id) as ids, bool_or(kind = 'ADMINS') as is_admin from (
          select g.id, g.kind from access_group g
          where g.tenant_id = t.id and g.kind in ('EVERYONE', 'MEMBERS')
            and (g.kind = 'EVERYONE' or m.id is not null)
          union all
          select g.id, g.kind from access_groupmember gm join access_group g on g.id = gm.group_id
          where gm.tenant_id = t.id and gm.membership_id = m.id
        ) groups
      ) held;
      unused := set_config('gatewright.tenant_id', coalesce(entry.tenant_id::text, ''), true);
      return to_json(entry);
    end $$`,
    `-- With its owner's rights, because deactivating an account reaches into every tenant of theirs.
    create function access_keep_an_admin() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
    declare
      left_groups uuid[];
      admins record;
    begin
      if tg_table_name = 'access_groupmember' then
        left_groups := array[old.group_id];
      elsif tg_table_name = 'tenants_membership' then
        left_groups := array(
          select group_id from access_groupmember where tenant_id = old.tenant_id and membership_id = old.id
        );
      elsif tg_table_name = 'tenants_tenant' then
        left_groups := array(select id from access_group where tenant_id = old.id and kind = 'ADMINS');
      else
        left_groups := array(
          select gm.group_id from tenants_membership m
          join access_groupmember gm on gm.tenant_id = m.tenant_id and gm.membership_id = m.id
          where m.user_id = old.id and m.is_active
        );
      end if;
    
      for admins in
        select id, tenant_id from access_group where id = any(left_groups) and kind = 'ADMINS' order by tenant_id
      loop
        -- Taken as the transaction commits, so each check sees all that were made before it.
        perform pg_advisory_xact_lock(hashtextextended('admins of ' || admins.tenant_id, 0));
        -- A suspended tenant needs no admin, which lets an operator shut out a tenant's only one.
        continue when not exists (select from tenants_tenant where id = admins.tenant_id and not is_suspended);
        if not exists (
          select from access_groupmember gm
          join tenants_membership m on m.tenant_id = gm.tenant_id and m.id = gm.membership_id
          join accounts_user u on u.id = m.user_id
          where gm.tenant_id = admins.tenant_id and gm.group_id = admins.id and m.is_active and u.is_active
        ) then
          raise check_violation using message = 'A tenant must keep an active admin.',
            constraint = 'tenant_keeps_an_admin';
        end if;
      end loop;
      return null;
    end $$`,
    `create constraint trigger tenant_keeps_an_admin after update or delete on access_groupmember
    deferrable initially deferred for each row execute function access_keep_an_admin()`,
    `create constraint trigger tenant_keeps_an_admin after update on tenants_membership
    deferrable initially deferred for each row when (old.is_active and not new.is_active)
    execute function access_keep_an_admin()`,
    `create constraint trigger tenant_keeps_an_admin after update on accounts_user
    deferrable initially deferred for each row when (old.is_active and not new.is_active)
    execute function access_keep_an_admin()`,
    `create constraint trigger tenant_keeps_an_admin after update on tenants_tenant
    deferrable initially deferred for each row when (old.is_suspended and not new.is_suspended)
    execute function access_keep_an_admin()`,
    `create function access_refuse_change() returns trigger language plpgsql as $$
    begin
      raise insufficient_privilege using message = 'The audit log is append-only.';
    end $$`,
    `-- The login role lacks these rights anyway. This also stops the unscoped repository.
    create trigger audit_log_is_append_only before update or delete or truncate on access_auditentry
    for each statement execute function access_refuse_change()`,
  ],
};
