import initial from './20261221060500_events_initial.ts';

export const migrations = [initial];
