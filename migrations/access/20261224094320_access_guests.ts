export default {
  name: '20261224094320_access_guests',
  sql: [
    `create function access_keep_guests_out() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
    declare
      is_refused boolean;
    begin
      if tg_table_name = 'access_groupmember' then
        if not exists (select from access_group where id = new.group_id and kind <> 'CUSTOM') then
          return null;
        end if;
        -- The lock waits for a transaction that is making them a guest, and keeps the next one waiting.
        select is_guest into is_refused from tenants_membership where id = new.membership_id for share;
      elsif tg_name = 'tenants_guest_is_a_person' then
        is_refused := exists (select from accounts_user where id = new.user_id and is_service_account);
      else
        is_refused := exists (
          select from access_groupmember gm join access_group g on g.id = gm.group_id
          where gm.tenant_id = new.tenant_id and gm.membership_id = new.id and g.kind <> 'CUSTOM'
        );
      end if;
      if is_refused then
        raise check_violation using message = 'A guest is a person, and is not in Admins.',
          constraint = tg_name;
      end if;
      return null;
    end $$`,
    `create trigger tenants_guest_is_no_admin after insert or update on access_groupmember
    for each row execute function access_keep_guests_out()`,
    `create trigger tenants_guest_is_no_admin after update of is_guest on tenants_membership
    for each row when (new.is_guest) execute function access_keep_guests_out()`,
    `create trigger tenants_guest_is_a_person after insert or update of is_guest, user_id on tenants_membership
    for each row when (new.is_guest) execute function access_keep_guests_out()`,
  ],
};
