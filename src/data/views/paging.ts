import { after, type MaybePromise } from '../../support/maybe-promise.ts';
import { cursorAt, isSamePosition, type Position } from '../sql/cursor.ts';
import type { Order } from '../sql/order.ts';
import { type Connection, connectionOf } from './connection.ts';
import { type PageArgs, type Stretch, type Window, windowOf } from './window.ts';

export interface Pageable<Node> {
  readonly order: Order;
  readonly take: (stretch: Stretch, limit: number) => MaybePromise<readonly Node[]>;
  readonly positionOf: (node: Node) => Position;
  readonly count: () => Promise<number>;
}

/** One page, as Relay's specification of cursor connections has it. */
export function readPage<Node>(
  list: Pageable<Node>,
  args: PageArgs,
  cap: number,
): MaybePromise<Connection<Node>> {
  const window = windowOf(list.order, args, cap);
  return after(list.take(window.stretch, window.limit), (rows) => pageOf(list, window, rows));
}

function pageOf<Node>(
  list: Pageable<Node>,
  { stretch: { from }, isForward, size, last }: Window,
  rows: readonly Node[],
): Connection<Node> {
  const isBehind =
    !!from && !!rows[0] && isSamePosition(list.order, list.positionOf(rows[0]), from);
  const start = isBehind ? 1 : 0;
  const isAhead = rows.length > start + size;
  const nodes = rows.slice(start, start + size);

  const cursorOf = (node: Node): string => cursorAt(list.positionOf(node));
  if (!isForward) {
    const sides = { hasPreviousPage: isAhead, hasNextPage: isBehind };
    return connectionOf(nodes.reverse(), sides, cursorOf, list.count);
  }
  const cut = Math.max(0, nodes.length - (last ?? size));
  const hasPreviousPage = last === undefined ? isBehind : rows.length - start > last;
  return connectionOf(
    nodes.slice(cut),
    { hasPreviousPage, hasNextPage: isAhead },
    cursorOf,
    list.count,
  );
}
