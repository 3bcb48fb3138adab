import { migrations } from '../../../migrations/orders/index.ts';
import { defineApp } from '../../index.ts';
import { Order } from './models.ts';
import * as policies from './policies.ts';
import { resolvers } from './resolvers.ts';

export const orders = defineApp({
  label: 'orders',
  models: [Order],
  schema: new URL('../../../schema/orders.graphql', import.meta.url),
  policies,
  resolvers,
  groups: {
    Customers: ['orders.add_order'],
    'Customer Support': ['orders.view_order', 'orders.can_cancel_order'],
    Finance: [
      'orders.view_order',
      'orders.can_refund_order',
      'orders.can_export_orders',
      'orders.can_view_all_orders',
    ],
    Manager: [
      'orders.add_order',
      'orders.change_order',
      'orders.delete_order',
      'orders.view_order',
      'orders.share_order',
      'orders.can_cancel_order',
      'orders.can_refund_order',
      'orders.can_export_orders',
      'orders.can_view_all_orders',
    ],
  },
  migrations,
});
