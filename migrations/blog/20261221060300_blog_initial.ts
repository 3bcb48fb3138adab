export default {
  name: '20261221060300_blog_initial',
  sql: [
    `create table "blog_post" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "title" text not null,
      "summary" text not null default '',
      "status" text not null default 'DRAFT',
      "editor_notes" text null,
      "created_at" timestamptz(3) not null default current_timestamp(3),
      "scheduled_at" timestamptz(3) null,
      "author_id" uuid null,
      primary key ("id")
    )`,
    `create index "blog_post_tenant_id_author_id_index" on "blog_post" ("tenant_id", "author_id")`,
    `alter table "blog_post" add constraint "blog_post_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `create table "blog_section" (
      "id" uuid not null,
      "tenant_id" uuid not null default (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid,
      "post_id" uuid not null,
      "position" int not null,
      "heading" text not null,
      "body" text not null,
      primary key ("id")
    )`,
    `create index "blog_section_tenant_id_post_id_position_index" on "blog_section" ("tenant_id", "post_id", "position")`,
    `alter table "blog_section" add constraint "blog_section_tenant_id_id_unique" unique ("tenant_id", "id")`,
    `alter table "blog_post" add constraint "blog_post_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "blog_post" add constraint "blog_post_author_id_fkey" foreign key ("author_id") references "accounts_user" ("id") on delete set null`,
    `alter table "blog_post" add constraint "blog_post_status_check" check ("status" in ('DRAFT', 'PUBLISHED', 'ARCHIVED'))`,
    `alter table "blog_post" enable row level security`,
    `create policy "tenant_only" on "blog_post" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "blog_post" using (true) with check (true)`,
    `alter table "blog_section" add constraint "blog_section_tenant_id_fkey" foreign key ("tenant_id") references "tenants_tenant" ("id")`,
    `alter table "blog_section" add constraint "blog_section_post_id_fkey" foreign key ("tenant_id", "post_id") references "blog_post" ("tenant_id", "id") on delete cascade`,
    `alter table "blog_section" enable row level security`,
    `create policy "tenant_only" on "blog_section" as restrictive using ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid)) with check ((tenant_id = (NULLIF(current_setting('gatewright.tenant_id'::text, true), ''::text))::uuid))`,
    `create policy "admit" on "blog_section" using (true) with check (true)`,
    `create function blog_require_section() returns trigger language plpgsql as $$
    declare
      post uuid;
    begin
      if tg_table_name = 'blog_post' then post := new.id; else post := old.post_id; end if;
      -- The lock makes publishing and removing a section take turns, so the later sees the earlier.
      perform from blog_post where id = post for no key update;
      if exists (select from blog_post where id = post and status = 'PUBLISHED')
        and not exists (select from blog_section where tenant_id = coalesce(new.tenant_id, old.tenant_id) and post_id = post)
      then
        raise check_violation using message = 'A published post needs a section.',
          constraint = 'published_post_has_section';
      end if;
      return null;
    end $$`,
    `create constraint trigger published_post_has_section after insert or update of status on blog_post
    deferrable initially deferred for each row when (new.status = 'PUBLISHED')
    execute function blog_require_section()`,
    `create constraint trigger published_post_has_section after delete or update of post_id on blog_section
    deferrable initially deferred for each row execute function blog_require_section()`,
  ],
};
