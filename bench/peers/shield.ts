import { createRequire } from 'node:module';

// graphql-shield's ES module does not load on Node 24.
const require = createRequire(import.meta.url);

export const { rule, shield } = require('graphql-shield') as typeof import('graphql-shield');
export const { applyMiddleware } =
  require('graphql-middleware') as typeof import('graphql-middleware');
