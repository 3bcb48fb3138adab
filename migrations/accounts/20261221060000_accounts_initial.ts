export default {
  name: '20261221060000_accounts_initial',
  sql: [
    `create table "accounts_user" (
      "id" uuid not null,
      "email" text not null,
      "first_name" text not null default '',
      "last_name" text not null default '',
      "is_active" boolean not null default true,
      "is_staff" boolean not null default false,
      "is_superuser" boolean not null default false,
      "is_verified" boolean not null default false,
      "joined_at" timestamptz(3) not null default current_timestamp(3),
      "last_login_at" timestamptz(3) null,
      primary key ("id")
    )`,
    `alter table "accounts_user" add constraint "email_taken" unique ("email")`,
    `create table "accounts_password" (
      "id" uuid not null,
      "user_id" uuid not null,
      "hash" text not null,
      primary key ("id")
    )`,
    `alter table "accounts_password" add constraint "one_password_each" unique ("user_id")`,
    `create table "accounts_login" (
      "id" uuid not null,
      "user_id" uuid not null,
      "token_hash" text not null,
      "created_at" timestamptz(3) not null default current_timestamp(3),
      "expires_at" timestamptz(3) not null,
      primary key ("id")
    )`,
    `create index "accounts_login_user_id_index" on "accounts_login" ("user_id")`,
    `alter table "accounts_login" add constraint "login_token_unique" unique ("token_hash")`,
    `alter table "accounts_password" add constraint "accounts_password_user_id_fkey" foreign key ("user_id") references "accounts_user" ("id") on delete cascade`,
    `alter table "accounts_login" add constraint "accounts_login_user_id_fkey" foreign key ("user_id") references "accounts_user" ("id") on delete cascade`,
  ],
};
