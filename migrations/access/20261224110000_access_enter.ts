export default {
  name: '20261224110000_access_enter',
  sql: [
    `-- Finds the caller and the tenant, sets the tenant, and reads what the caller holds there.
    -- It has its owner's rights because no tenant is set yet, and gives nothing of anyone else's.
    -- Every request runs it, and most of its time goes to setting up plans and expressions. So there
    -- are few of those, and those for nested groups and a tenant's roles run only where there are any.
    -- An offset keeps a subquery a lookup for each row, whatever the statistics say.
    -- The lists come in no order, and may repeat themselves.
    create or replace function access_enter(
      given_token_hash text, given_user uuid, given_slug text, given_tenant uuid, at timestamptz
    ) returns json language plpgsql security definer
    set search_path = public, pg_temp set plan_cache_mode = force_generic_plan
    set enable_seqscan = off set enable_bitmapscan = off set jit = off as $$
    declare
      login uuid;
      caller uuid;
      active boolean;
      staff boolean;
      superuser boolean;
      open_tenants uuid[];
      tenant uuid;
      suspended boolean;
      membership uuid;
      guest boolean;
      groups uuid[];
      admins uuid;
      nests boolean;
      defines_roles boolean;
      permissions text[];
      roles json;
    begin
      if given_token_hash is not null then
        select l.id, l.user_id into login, given_user from accounts_login l
        where l.token_hash = given_token_hash and l.expires_at > at;
      end if;

      select u.id, u.is_active, u.is_staff, u.is_superuser, array(
        select t.id from tenants_membership m,
          lateral (select id from tenants_tenant where id = m.tenant_id and not is_suspended offset 0) t
        where m.user_id = given_user and m.is_active and u.is_active
      ) into caller, active, staff, superuser, open_tenants
      from accounts_user u where u.id = given_user;

      if given_slug is not null then
        select t.id, t.is_suspended into tenant, suspended from tenants_tenant t where t.slug = given_slug;
      elsif given_tenant is not null then
        select t.id, t.is_suspended into tenant, suspended from tenants_tenant t where t.id = given_tenant;
      elsif cardinality(open_tenants) = 1 then
        tenant := open_tenants[1];
        suspended := false;
      elsif active and open_tenants = '{}' then
        -- Whoever has only a suspended tenant is told so.
        select (array_agg(m.tenant_id))[1], true into tenant, suspended from tenants_membership m
        where m.user_id = caller and m.is_active having count(*) = 1;
      end if;

      select m.id, m.is_guest into membership, guest from tenants_membership m
      where m.tenant_id = tenant and m.user_id = caller and m.is_active and active;

      -- A guest is not in Members.
      select
        array(
          select gm.group_id from access_groupmember gm
          where gm.tenant_id = tenant and gm.membership_id = membership and not suspended
          union all
          select g.id from access_group g
          where g.tenant_id = tenant and g.kind in ('EVERYONE', 'MEMBERS')
            and (g.kind = 'EVERYONE' or not (guest or suspended))
        ),
        (select g.id from access_group g where g.tenant_id = tenant and g.kind = 'ADMINS'),
        exists (select from access_nesting n where n.tenant_id = tenant),
        exists (select from access_customrole r where r.tenant_id = tenant)
      into groups, admins, nests, defines_roles;

      if nests then
        groups := array(
          with recursive held (id) as (
            select unnest(groups)
            union
            select above.group_id from held, lateral (
              select n.group_id from access_nesting n
              where n.tenant_id = tenant and n.subgroup_id = held.id offset 0
            ) above
          )
          select id from held
        );
      end if;
      if defines_roles then
        select json_agg(role) into roles from (
          select r.id, am.app || '.' || am.name as model, r.name, array(
            select p.permission from access_customrolepermission p
            where p.tenant_id = r.tenant_id and p.role_id = r.id
          ) as permissions
          from access_customrole r join access_model am on am.id = r.model_id
          where r.tenant_id = tenant
        ) role;
      end if;

      permissions := array(
        select a.permission from (
          select unnest(groups || case when membership is not null and not suspended then caller end)
        ) held (id), lateral (
          select permission from access_assignment
          where tenant_id = tenant and subject_id = held.id offset 0
        ) a
      );

      return json_build_object(
        'tenant_id', nullif(set_config('gatewright.tenant_id', coalesce(tenant::text, ''), true), ''),
        'user_id', caller, 'login_id', login, 'is_active', active, 'is_staff', staff,
        'is_superuser', superuser, 'tenant_ids', coalesce(open_tenants, '{}'),
        'is_suspended', suspended, 'is_member', membership is not null, 'is_guest', guest is true,
        'is_admin', (admins = any(groups) and not guest) is true,
        'group_ids', groups, 'permissions', permissions, 'roles', roles
      );
    end $$`,
  ],
};
