import initial from './20261221060000_accounts_initial.ts';

export const migrations = [initial];
