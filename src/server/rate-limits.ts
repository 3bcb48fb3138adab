import type { Runtime } from '../gate/request/runtime.ts';
import { StartupError } from '../support/startup-error.ts';
import type { Provision } from './provision.ts';

interface Limited {
  readonly id: string;
  readonly slug: string;
}

type Provide = <T>(work: (provision: Provision) => Promise<T>) => Promise<T>;

/** Requests a minute for one tenant: 0 for no limit, or nothing for TENANT_RATE_LIMIT. */
export type TenantRateLimit = (
  tenant: Limited,
  server: { readonly provision: Provide },
) => number | null | undefined | Promise<number | null | undefined>;

export interface RateSettings {
  readonly perTenant: number;
  readonly areShared: boolean;
}

/** Loads only what is switched on. */
export async function rateLimitsFor(
  { database, log }: Pick<Runtime, 'database' | 'log'>,
  { perTenant, areShared }: RateSettings,
  ofTenant: TenantRateLimit | undefined,
  provision: Provide,
): Promise<Pick<Runtime, 'sharedCounts' | 'tenantBudgets'>> {
  if (ofTenant !== undefined && typeof ofTenant !== 'function') {
    throw new StartupError(
      'tenantRateLimit must be a function, such as (tenant) => 600. For one number, set TENANT_RATE_LIMIT.',
    );
  }
  const sharing = areShared
    ? new (await import('../gate/request/shares/shared-counts.ts')).SharedCounts(database, log)
    : undefined;
  if (perTenant === 0 && !ofTenant) return { sharedCounts: sharing };

  const limitOf =
    ofTenant &&
    (async (id: string): Promise<unknown> => {
      const text = 'select id, slug from tenants_tenant where id = $1';
      const [tenant] = await database.query<Limited>(text, [id]);
      return tenant && ofTenant(tenant, { provision });
    });
  const { TenantBudgets } = await import('../gate/request/shares/tenant-budgets.ts');
  const tenantBudgets = new TenantBudgets({ byDefault: perTenant, limitOf, sharing, log });
  return { sharedCounts: sharing, tenantBudgets };
}
