import { test } from 'node:test';
import { assertTenantIsolation } from 'gatewright/testing';
import config from '../gatewright.config.ts';

test('every model keeps tenants apart', async () => {
  await assertTenantIsolation(config);
});
