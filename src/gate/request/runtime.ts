import type { MikroORM } from '@mikro-orm/postgresql';
import type { ErrorTranslator } from '../../data/postgres/errors.ts';
import type { TableGraph } from '../../data/notices/table-graph.ts';
import type { Database } from '../../data/postgres/database.ts';
import type { Replicas } from '../../data/replicas/replicas.ts';
import type { Denial } from '../../rules/refusal.ts';
import type { Catalogue } from '../compile/catalogue.ts';
import type { Directory } from './directory.ts';
import type { JobInbox } from './enqueue.ts';
import type { MakeLocals } from './locals.ts';
import type { SelfService } from './self-service.ts';
import type { SharedCounts } from './shares/shared-counts.ts';
import type { Homes } from './shares/shares.ts';
import type { TenantBudgets } from './shares/tenant-budgets.ts';
import type { Guards } from '../compile/guard.ts';

type LogMethod = (details: object, message: string) => void;

export interface Logger {
  readonly info: LogMethod;
  readonly warn: LogMethod;
  readonly error: LogMethod;
  child?(bindings: object): Logger;
}

/** What all requests share. It keeps no permissions and no rows. */
export interface Runtime {
  readonly catalogue: Catalogue;
  readonly guards: Guards;
  readonly database: Database;
  /** Only with DATABASE_REPLICA_URLS. */
  readonly replicas?: Replicas | undefined;
  /** Only where the schema has subscriptions. */
  readonly tableGraph?: TableGraph | undefined;
  readonly orm: () => MikroORM;
  readonly directory: Directory;
  readonly homes: Homes;
  /** Only where tenants have a rate limit. */
  readonly tenantBudgets?: TenantBudgets | undefined;
  /** Only with SHARE_RATE_LIMITS. */
  readonly sharedCounts?: SharedCounts | undefined;
  readonly translateError: ErrorTranslator;
  readonly clock: () => Date;
  readonly context?: MakeLocals | undefined;
  /** Unless no app declares a job. */
  readonly jobs?: JobInbox | undefined;
  readonly production: boolean;
  /** The most rows that a `many` field gives unless it is paged. */
  readonly unpagedLimit: number | undefined;
  /** People may have access keys of their own. */
  readonly personalKeys: boolean;
  readonly selfService: SelfService;
  /** `false` only in the test that look-ahead changes no answer. */
  readonly looksAhead?: boolean;
  readonly log: Logger;
  readonly accounts: {
    readonly selfRegistration: boolean;
    readonly mailRateLimit: number;
    readonly auditRetentionDays?: number | undefined;
  };
  /** Hears of each refusal by a field's guard. */
  readonly onRefusal?: (coordinate: string, denial: Denial) => void;
}
