import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { LRUCache } from 'lru-cache';
import type { Refusal } from '../../../rules/refusal.ts';
import type { Logger } from '../runtime.ts';
import { MINUTE, MOST_REMEMBERED, type Sharing, Tally } from './tally.ts';

interface Options {
  /** Requests a minute. 0 is no limit. */
  readonly byDefault: number;
  /** Gives one tenant's own limit, if it has one. */
  readonly limitOf: ((tenantId: string) => Promise<unknown>) | undefined;
  readonly sharing: Sharing | undefined;
  readonly log: Logger;
  readonly clock?: () => number;
}

interface Plan {
  limit: number;
  askedAt: number;
  /** Until the first answer is there, or has taken too long. */
  awaited: Promise<void> | undefined;
}

const LONGEST_WAIT = 1000;

/** Requests a minute for each tenant. */
export class TenantBudgets {
  readonly #options: Options;
  readonly #clock: () => number;
  readonly #tally: Tally;
  readonly #plans = new LRUCache<string, Plan>({ max: MOST_REMEMBERED });

  constructor(options: Options) {
    this.#options = options;
    this.#clock = options.clock ?? (() => performance.now());
    this.#tally = new Tally({ clock: this.#clock, sharing: options.sharing });
  }

  /** What to wait for before `spend`, if this tenant is new here. Later answers are not waited for. */
  prepare(tenantId: string): Promise<void> | undefined {
    const { limitOf, byDefault } = this.#options;
    if (!limitOf) return undefined;
    const known = this.#plans.get(tenantId);
    if (known) {
      if (this.#clock() - known.askedAt >= MINUTE) void this.#ask(tenantId, known);
      return known.awaited;
    }
    const plan: Plan = { limit: byDefault, askedAt: 0, awaited: undefined };
    this.#plans.set(tenantId, plan);
    const patience = sleep(LONGEST_WAIT, undefined, { ref: false });
    plan.awaited = Promise.race([this.#ask(tenantId, plan), patience]).then(() => {
      plan.awaited = undefined;
    });
    return plan.awaited;
  }

  /** Gives the refusal, if the budget is used up. */
  spend(tenantId: string): Refusal | undefined {
    const limit = this.#plans.get(tenantId)?.limit ?? this.#options.byDefault;
    return limit === 0 ? undefined : this.#tally.spend(`tenant ${tenantId}`, limit, tenantId);
  }

  async #ask(tenantId: string, plan: Plan): Promise<void> {
    const { limitOf, byDefault, log } = this.#options;
    plan.askedAt = this.#clock();
    try {
      const limit = (await limitOf?.(tenantId)) ?? byDefault;
      if (typeof limit !== 'number' || !Number.isSafeInteger(limit) || limit < 0)
        throw new TypeError(
          `It gave ${inspect(limit, { depth: 0 })}, and must give a whole number, 0 for no limit, or undefined.`,
        );
      plan.limit = limit;
    } catch (err) {
      log.error({ err, tenantId }, "tenantRateLimit failed, so the tenant's limit is unchanged.");
    }
  }
}
