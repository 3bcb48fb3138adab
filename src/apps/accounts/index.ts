import { migrations } from '../../../migrations/accounts/index.ts';
import { defineApp } from '../../gate/app.ts';
import { Login, Password, User } from './models.ts';
import { selfOrFellowMember, selfOrUserViewer } from './policies.ts';
import { resolvers } from './resolvers.ts';

export const accountsApp = defineApp({
  label: 'accounts',
  models: [User, Password, Login],
  schema: new URL('../../../schema/accounts.graphql', import.meta.url),
  policies: { selfOrFellowMember, selfOrUserViewer },
  resolvers,
  migrations,
});
