import type { Change } from '../data/notices/notice.ts';
import { quote } from '../data/sql/text.ts';
import type { Runtime } from '../gate/request/runtime.ts';
import { withGrantTables } from '../rules/models/grant-tables.ts';
import { memo } from '../support/memo.ts';
import { ANY_TENANT, type Interest, touches } from './interests.ts';

interface Followed {
  readonly interest: Interest;
  /** Every answer already reflects what expired up to this time. */
  since: Date;
  /** The first expiry after that, or `null` for none. `undefined` until it has been looked up. */
  next: Date | null | undefined;
  /** Grows with each reason to look it up again. */
  edition: number;
}

/** An expiry is a change that nobody writes. This knows the next one of each tenant's grants and roles. */
export class Expiries {
  readonly #runtime: Runtime;
  readonly #isWanted: (interest: Interest) => boolean;
  /** By table, and then by tenant. */
  readonly #followed: ReadonlyMap<string, Map<string, Followed>>;

  constructor(runtime: Runtime, isWanted: (interest: Interest) => boolean) {
    this.#runtime = runtime;
    this.#isWanted = isWanted;
    const holdings = [...runtime.catalogue.models.values()].flatMap((model) =>
      withGrantTables(model).slice(1),
    );
    this.#followed = new Map(holdings.map(({ table }) => [table, new Map()]));
  }

  /** `now` is the clock reading of the run that read them. */
  follow(interests: readonly Interest[], now: Date): void {
    for (const interest of interests) {
      const byTenant = this.#followed.get(interest[0]);
      // The unscoped path has no rules, so nothing expires for it.
      if (!byTenant || interest[1] === ANY_TENANT) continue;
      const fresh = (): Followed => ({ interest, since: now, next: undefined, edition: 0 });
      const followed = memo(byTenant, interest[1], fresh);
      if (now < followed.since) outdate(followed, now);
    }
  }

  hear(change: Change): void {
    for (const [table, byTenant] of this.#followed) {
      if (change.tables && !change.tables.includes(table)) continue;
      for (const followed of byTenant.values())
        if (touches(change, followed.interest)) outdate(followed);
    }
  }

  /** The expiries since it was last asked. It sends a statement only for a table that has changed. */
  async due(): Promise<Change[]> {
    const changes: Change[] = [];
    for (const [table, byTenant] of this.#followed) {
      for (const [tenant, { interest }] of byTenant)
        if (!this.#isWanted(interest)) byTenant.delete(tenant);
      const unknown = [...byTenant.values()].filter(({ next }) => next === undefined);
      if (unknown.length > 0) await this.#lookUp(table, unknown);
    }
    const now = this.#runtime.clock();
    for (const [table, byTenant] of this.#followed) {
      for (const [tenant, followed] of byTenant) {
        if (!followed.next || followed.next > now) continue;
        changes.push({ tenant, tables: [table] });
        outdate(followed, now);
      }
    }
    return changes;
  }

  async #lookUp(table: string, all: readonly Followed[]): Promise<void> {
    const editions = all.map(({ edition }) => edition);
    const transaction = this.#runtime.database.transaction('read');
    const { rows } = await transaction.complete(() =>
      transaction.run<{ next: Date | null }>('unscoped', {
        text: `select (
                 select min(expires_at) from ${quote(table)} where tenant_id = tenant and expires_at > since
               ) as next
               from unnest($1::uuid[], $2::timestamptz[]) with ordinality as asked (tenant, since, position)
               order by position`,
        values: [
          all.map(({ interest }) => interest[1]),
          all.map(({ since }) => since.toISOString()),
        ],
      }),
    );
    const now = this.#runtime.clock();
    for (const [position, followed] of all.entries()) {
      const next = rows[position]?.next ?? null;
      // A write meanwhile may have brought an earlier one, but cannot make a past one untrue.
      if (followed.edition === editions[position] || (next && next <= now)) followed.next = next;
    }
  }
}

function outdate(followed: Followed, since: Date = followed.since): void {
  followed.since = since;
  followed.next = undefined;
  followed.edition++;
}
