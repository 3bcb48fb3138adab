import { policy } from '../../rules/policy.ts';
import { isOperator } from '../accounts/policies.ts';
import { Tenant } from './models.ts';

export const joined = policy(Tenant).require(
  'hidden',
  'You are not a member of this tenant.',
  ({ actor }) => isOperator(actor) || { id: { $in: actor.tenantIds } },
);
