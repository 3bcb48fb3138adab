import { createRequire } from 'node:module';
import type PgBoss from 'pg-boss';

const SCHEMA = 'gatewright_jobs';

/**
 * pg-boss's own statements, without the transaction that it wraps them in. Its version is pinned:
 * one with other tables needs a migration of its own.
 */
function construction(): string {
  const Boss = createRequire(import.meta.url)('pg-boss') as typeof PgBoss;
  const plan = Boss.getConstructionPlans(SCHEMA);
  return plan.slice(plan.indexOf('CREATE SCHEMA'), plan.lastIndexOf('COMMIT'));
}

export default {
  name: '20261221060260_accounts_mail_queue',
  // Read late, as most starts have nothing to migrate.
  get sql(): string[] {
    return [
      `do $do$ begin execute $plan$ ${construction()} $plan$; end $do$`,
      `select ${SCHEMA}.create_queue('mail', '{ "policy": "standard" }')`,
      // The migration runs as the owner, in a session of the login role.
      `grant usage on schema ${SCHEMA} to session_user`,
      `grant select, insert, update, delete on ${SCHEMA}.job, ${SCHEMA}.archive to session_user`,
      `grant select on ${SCHEMA}.queue to session_user`,
    ];
  },
};
