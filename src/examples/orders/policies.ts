import { policy } from '../../index.ts';
import { Order } from './models.ts';
import { daysBefore } from './views.ts';

export const open = policy(Order).require('not_open', 'This order is no longer open.', () => ({
  status: 'OPEN',
}));

export const refundable = policy(Order)
  .require('not_closed', 'Only a closed order can be refunded.', () => ({ status: 'CLOSED' }))
  .require('window_passed', 'This order was closed more than 7 days ago.', ({ now }) => ({
    closedAt: { $gte: daysBefore(now, 7) },
  }));
