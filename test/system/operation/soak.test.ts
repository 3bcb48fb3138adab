import { expect, test } from 'vitest';
import { testAdminUrl } from '../../support/database.ts';
import { soak } from './soak.ts';

test('two instances behind PgBouncer keep 20 tenants apart, and do not stall', async () => {
  const { sent, revocations, faults } = await soak(testAdminUrl(), 900);
  expect(faults).toEqual([]);
  expect(sent).toBe(900);
  expect(revocations).toBeGreaterThan(1);
}, 240_000);
