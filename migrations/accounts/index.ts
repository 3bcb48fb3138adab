import initial from './20261221060000_accounts_initial.ts';
import invitations from './20261221060250_accounts_invitations.ts';

export const migrations = [initial, invitations];
