export default {
  name: '20261224060000_access_nesting_and_roles',
  sql: [
    `create table "access_nesting" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "group_id" uuid not null,
      "subgroup_id" uuid not null,
      primary key ("id")
    )`,
    `alter table "access_nesting" add constraint "access_nesting_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "access_nesting" add constraint "access_nesting_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "access_nesting" add constraint "access_nested_once" unique ("tenant_id", "subgroup_id", "group_id")`,
    `create index "access_nesting_tenant_id_group_id_index" on "access_nesting" ("tenant_id", "group_id")`,
    `alter table "access_nesting" add constraint "access_nesting_group_id_fkey" foreign key ("tenant_id", "group_id") references "access_group" ("tenant_id", "id") on delete cascade`,
    `alter table "access_nesting" add constraint "access_nesting_subgroup_id_fkey" foreign key ("tenant_id", "subgroup_id") references "access_group" ("tenant_id", "id") on delete cascade`,
    `alter table "access_nesting" enable row level security`,
    `create policy "tenant_only" on "access_nesting" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "access_nesting" using (true) with check (true)`,
    `create table "access_customrole" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "model_id" uuid not null,
      "name" text not null,
      primary key ("id")
    )`,
    `alter table "access_customrole" add constraint "access_customrole_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "access_customrole" add constraint "access_customrole_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "access_customrole" add constraint "access_role_name_taken" unique ("tenant_id", "model_id", "name")`,
    `alter table "access_customrole" add constraint "access_customrole_model_id_fkey" foreign key ("model_id") references "access_model" ("id") on delete cascade`,
    `alter table "access_customrole" enable row level security`,
    `create policy "tenant_only" on "access_customrole" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "access_customrole" using (true) with check (true)`,
    `create table "access_customrolepermission" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "role_id" uuid not null,
      "permission" text not null,
      primary key ("id")
    )`,
    `alter table "access_customrolepermission" add constraint "access_customrolepermission_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "access_customrolepermission" add constraint "access_customrolepermission_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "access_customrolepermission" add constraint "access_carried_once" unique ("tenant_id", "role_id", "permission")`,
    `alter table "access_customrolepermission" add constraint "access_customrolepermission_role_id_fkey" foreign key ("tenant_id", "role_id") references "access_customrole" ("tenant_id", "id") on delete cascade`,
    `alter table "access_customrolepermission" add constraint "access_customrolepermission_permission_fkey" foreign key ("permission") references "access_permission" ("name") on update cascade on delete cascade`,
    `alter table "access_customrolepermission" enable row level security`,
    `create policy "tenant_only" on "access_customrolepermission" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "access_customrolepermission" using (true) with check (true)`,
    `create function access_nest_custom_groups() returns trigger
    language plpgsql set search_path = public, pg_temp as $$
    begin
      if exists (
        select from access_group
        where tenant_id = new.tenant_id and id in (new.group_id, new.subgroup_id) and kind <> 'CUSTOM'
      ) then
        raise check_violation using message = 'Everyone, Members and Admins do not nest.',
          constraint = tg_name;
      end if;
      return null;
    end $$`,
    `create function access_refuse_loop() returns trigger
    language plpgsql set search_path = public, pg_temp as $$
    begin
      -- The tenant's turn. It is held until the commit, so each check sees all that came before it.
      perform pg_advisory_xact_lock(hashtextextended('access in ' || new.tenant_id, 0));
      if new.subgroup_id in (
        with recursive up (id) as (
          select new.group_id union
          select n.group_id from up
          join access_nesting n on n.tenant_id = new.tenant_id and n.subgroup_id = up.id
        ) select id from up
      ) then
        raise check_violation using message = 'A group cannot be within itself.', constraint = tg_name;
      end if;
      return null;
    end $$`,
    `create function access_refuse_long_chain() returns trigger
    language plpgsql set search_path = public, pg_temp as $$
    declare
      most constant integer := 32;
    begin
      perform pg_advisory_xact_lock(hashtextextended('access in ' || new.tenant_id, 0));
      if most < (
        with recursive up (id, depth) as (
          select new.group_id, 1 union
          select n.group_id, depth + 1 from up
          join access_nesting n on n.tenant_id = new.tenant_id and n.subgroup_id = up.id
          where depth < most
        ), down (id, depth) as (
          select new.subgroup_id, 1 union
          select n.subgroup_id, depth + 1 from down
          join access_nesting n on n.tenant_id = new.tenant_id and n.group_id = down.id
          where depth < most
        ) select (select max(depth) from up) + (select max(depth) from down)
      ) then
        raise check_violation using message = format('Groups nest at most %s deep.', most),
          constraint = tg_name;
      end if;
      return null;
    end $$`,
    `create trigger access_built_in_groups_do_not_nest after insert or update on access_nesting
    for each row execute function access_nest_custom_groups()`,
    `-- Triggers fire in order of name, so a loop is called a loop, and not too deep.
    create trigger access_groups_do_not_loop after insert or update on access_nesting
    for each row execute function access_refuse_loop()`,
    `create trigger access_groups_nest_too_deep after insert or update on access_nesting
    for each row execute function access_refuse_long_chain()`,
  ],
};
