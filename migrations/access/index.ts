import initial from './20261221060200_access_initial.ts';

export const migrations = [initial];
