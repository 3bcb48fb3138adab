-- Both peers find the caller, the tenant and the permissions in this one call, once a request.
-- It has the settings and the lookups that made Gatewright's own function quicker.
create schema peer;

create function peer.caller(hash text, wanted_slug text)
returns table (user_id uuid, tenant_id uuid, permissions text[])
language plpgsql stable security definer set search_path = public, pg_temp
set plan_cache_mode = force_generic_plan set enable_seqscan = off set enable_bitmapscan = off as $$
declare
  member record;
  groups uuid[];
begin
  select m.id, m.user_id, m.tenant_id into member
  from accounts_login l
  join accounts_user u on u.id = l.user_id and u.is_active
  join tenants_membership m on m.user_id = l.user_id and m.is_active
  where l.token_hash = hash and l.expires_at > now()
    and m.tenant_id = (select id from tenants_tenant where slug = wanted_slug and not is_suspended);
  if not found then return; end if;

  user_id := member.user_id;
  tenant_id := member.tenant_id;
  groups := array(
    select g.id from access_group g
    where g.tenant_id = member.tenant_id and g.kind in ('EVERYONE', 'MEMBERS')
    union all
    select gm.group_id from access_groupmember gm
    where gm.tenant_id = member.tenant_id and gm.membership_id = member.id
  );
  permissions := array(
    select a.permission from (select unnest(groups || member.user_id)) held (id), lateral (
      select x.permission from access_assignment x
      where x.tenant_id = member.tenant_id and x.subject_id = held.id offset 0
    ) a
  );
  return next;
end $$;

grant usage on schema peer to public;
