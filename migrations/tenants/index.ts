import initial from './20261221060100_tenants_initial.ts';

export const migrations = [initial];
