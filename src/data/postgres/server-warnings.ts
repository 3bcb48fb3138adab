import type { Problem } from '../../support/problem.ts';
import type { Database } from './database.ts';

const NO_CASE: Problem = {
  message:
    'PostgreSQL has no collation here that knows the case of all letters, so a search for "ärger" may miss "Ärger".',
  suggestion:
    'Use a UTF8 database on PostgreSQL 17 or later, or on a server with ICU or the locale C.UTF-8.',
};

const NO_TRIGGERS: Problem = {
  message:
    "PostgreSQL's session_replication_role is replica, so no foreign key or trigger is enforced.",
  suggestion: 'Have a superuser reset it for this server, database and role.',
};

const STANDBY: Problem = {
  message:
    'DATABASE_URL leads to a standby, so every write fails, and a revocation may take hold late.',
  suggestion: 'Give it the address of the primary, and name standbys in DATABASE_REPLICA_URLS.',
};

/** What changes an answer on this server, and is beyond the login role to put right. */
export async function serverWarnings(database: Database): Promise<Problem[]> {
  const [setting] = await database.query('show session_replication_role');
  return [
    ...(database.isStandby ? [STANDBY] : []),
    ...(database.caseCollation === undefined ? [NO_CASE] : []),
    ...(setting?.session_replication_role === 'replica' ? [NO_TRIGGERS] : []),
  ];
}
