import { proxyView, type Scope } from '../../index.ts';
import { Order, type OrderRow } from './models.ts';

export function daysBefore(now: Date, days: number): Date {
  return new Date(now.getTime() - days * 24 * 60 * 60 * 1000);
}

export const recent: Scope<typeof Order> = ({ now }) => ({
  createdAt: { $gte: daysBefore(now, 30) },
});

export const highValue: Scope<typeof Order> = { total: { $gte: '1000' } };

/** Oldest first: the order in which to work through them. */
export class OpenOrder extends proxyView(Order, {
  where: { status: 'OPEN' },
  order: { id: 'asc' },
}) {
  close(id: string): Promise<OrderRow> {
    return this.update(id, { status: 'CLOSED', closedAt: this.now });
  }

  cancel(id: string): Promise<OrderRow> {
    return this.update(id, { status: 'CANCELLED' });
  }
}

export class ClosedOrder extends proxyView(Order, { where: { status: 'CLOSED' } }) {
  refund(id: string): Promise<OrderRow> {
    return this.update(id, { status: 'REFUNDED' });
  }
}

export class RefundedOrder extends proxyView(Order, { where: { status: 'REFUNDED' } }) {}
