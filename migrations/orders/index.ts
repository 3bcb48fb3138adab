import initial from './20261221060400_orders_initial.ts';

export const migrations = [initial];
