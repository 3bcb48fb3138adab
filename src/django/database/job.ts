import { auditAll } from '../../apps/access/audit.ts';
import type { TenantRow } from '../../apps/tenants/models.ts';
import { quote as identifier } from '../../data/sql/text.ts';
import type { ActorDb } from '../../data/views/actor-db.ts';
import type { Catalogue } from '../../gate/compile/catalogue.ts';
import type { Model } from '../../rules/models/model.ts';
import { quote } from '../import-error.ts';
import type { OnProgress } from '../progress.ts';
import { type Counted, type Notice, NOTICES, type Report } from '../report.ts';
import type { DjangoSite, LeftOut, SiteSubject } from '../site/description.ts';
import { Omission, Omissions } from '../site/omissions.ts';
import { append } from '../site/tables.ts';

export interface Choices {
  /** Whether Django's flag carries over to a new account, where it reaches every tenant. */
  readonly superusers?: boolean;
  readonly staff?: boolean;
}

interface Setup {
  /** Unscoped, in the import's transaction. */
  readonly db: ActorDb;
  readonly tenant: TenantRow;
  readonly catalogue: Catalogue;
  readonly options: Choices;
  readonly onProgress: OnProgress;
}

const BATCH_SIZE = 2000;

/** One import under way: where it writes, and what it has to report so far. */
export class Job {
  readonly db: ActorDb;
  readonly tenant: TenantRow;
  readonly catalogue: Catalogue;
  readonly options: Choices;
  /** The account or group that each subject has become. One that is left out has none. */
  readonly ids = new Map<SiteSubject, string>();
  readonly warnings: string[] = [];
  readonly counts: Report['counts'] = {
    accounts: { added: 0, existing: 0 },
    members: { added: 0, existing: 0 },
    groups: { added: 0, existing: 0 },
    groupMemberships: { added: 0, existing: 0 },
    assignments: { added: 0, existing: 0 },
    grants: { added: 0, existing: 0 },
  };
  /** Every change is audited, so this is also whether anything has changed. */
  hasAudited = false;

  readonly #onProgress: OnProgress;
  readonly #omissions = new Omissions();
  readonly #notices = new Map<Notice['reason'], string[]>();

  constructor({ db, tenant, catalogue, options, onProgress }: Setup) {
    this.db = db;
    this.tenant = tenant;
    this.catalogue = catalogue;
    this.options = options;
    this.#onProgress = onProgress;
  }

  /** Two at a time, so that the next batch is being prepared while PostgreSQL works. */
  async inBatches<T>(
    stage: string,
    items: readonly T[],
    work: (batch: T[]) => Promise<void>,
  ): Promise<void> {
    let next = 0;
    const lane = async (): Promise<void> => {
      while (next < items.length) {
        this.#onProgress(stage, next, items.length);
        await work(items.slice(next, (next += BATCH_SIZE)));
      }
    };
    await Promise.all([lane(), lane()]);
  }

  /**
   * PostgreSQL plans a foreign key's check from the statistics of the table that it points to.
   * Planned for a tenant of ten rows, each check may walk all that have come since.
   */
  async analyzeIfLarge(rowsToCome: number, models: readonly Model[]): Promise<void> {
    if (rowsToCome < BATCH_SIZE || models.length === 0) return;
    await this.db.run({
      text: `analyze ${models.map(({ table }) => identifier(table)).join(', ')}`,
    });
  }

  /** Into the tenant's log, unless an entry names the platform's with a `null`. */
  async audit(entries: Parameters<typeof auditAll>[1]): Promise<void> {
    this.hasAudited ||= entries.length > 0;
    await auditAll(
      this.db,
      entries.map((entry) => ({ tenantId: this.tenant.id, ...entry })),
    );
  }

  count(what: Counted, offered: number, added: number): void {
    this.counts[what].added += added;
    this.counts[what].existing += offered - added;
  }

  notice(reason: Notice['reason'], item: string): void {
    append(this.#notices, reason, item);
  }

  leaveOut(kind: LeftOut['kind'], cause: keyof typeof CAUSES, ...words: string[]): void {
    this.#omissions.add(kind, new Omission(cause, CAUSES[cause], ''), ...words);
  }

  findings(site: DjangoSite): Omit<Report, 'tenant' | 'dryRun'> {
    const notices = (Object.keys(NOTICES) as Notice['reason'][]).flatMap((reason) => {
      const items = this.#notices.get(reason)?.toSorted();
      return items ? [{ reason, why: NOTICES[reason], items }] : [];
    });
    return {
      counts: this.counts,
      leftOut: [...site.leftOut, ...this.#omissions.list()],
      notices,
      ignored: site.ignored,
      warnings: [...site.warnings, ...this.warnings],
    };
  }
}

const CAUSES = {
  unverified_account:
    "An account here has the user's address and can be logged in to, but was never verified, so " +
    "it may be a stranger's. Have the owner reset its password, and import again.",
  missing_object: 'This tenant has no such object. Move it here, and import again.',
  expiring_grant: 'It is granted here already, but with an expiry, which is kept.',
} as const;

export function labelOf(subject: SiteSubject): string {
  if (subject.kind === 'everyone') return 'Everyone';
  return subject.kind === 'user' ? `user ${quote(subject.email)}` : `group ${quote(subject.name)}`;
}
