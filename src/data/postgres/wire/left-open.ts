import type { PoolClient } from 'pg';
import { memo } from '../../../support/memo.ts';

/** In milliseconds. On a busy server the next request comes sooner. */
const LONGEST_WAIT = 2;

interface Ending {
  isOwed: boolean;
  readonly timer: NodeJS.Timeout;
}

const endings = new WeakMap<PoolClient, Ending>();

/**
 * Frees a read's connection. Its ROLLBACK goes out with the BEGIN of the next transaction there, which
 * saves waking PostgreSQL for it, or else in a moment.
 */
export function leave(client: PoolClient): void {
  const ending = memo(endings, client, () => ({
    isOwed: true,
    timer: setTimeout(endLeft, LONGEST_WAIT, client).unref(),
  }));
  ending.isOwed = true;
  ending.timer.refresh();
  client.release();
}

/** Whether a read was left open on this connection. Whoever asks must send its ROLLBACK first. */
export function takeOver(client: PoolClient): boolean {
  const ending = endings.get(client);
  if (!ending?.isOwed) return false;
  ending.isOwed = false;
  return true;
}

/** Sends that ROLLBACK now, if there is one. */
export function endLeft(client: PoolClient): void {
  // Nobody else may go on in a transaction that did not end.
  if (takeOver(client))
    client.query('rollback', (error) => error && client.connection.stream.destroy());
}
