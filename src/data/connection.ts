import { badInput } from '../rules/refusal.ts';

export interface PageArgs {
  readonly first?: number | null;
  readonly after?: string | null;
}

export interface PageInfo {
  readonly hasNextPage: boolean;
  readonly endCursor: string | null;
}

export interface Edge<Node> {
  readonly cursor: string;
  readonly node: Node;
}

/** One page, in the shape of a Relay connection. `totalCount` costs a statement only if it is read. */
export interface Connection<Node> {
  readonly nodes: readonly Node[];
  readonly edges: readonly Edge<Node>[];
  readonly pageInfo: PageInfo;
  readonly totalCount: Promise<number>;
}

const DEFAULT_PAGE_SIZE = 50;
export const DEFAULT_PAGE_CAP = 100;

export function pageSize({ first }: PageArgs, cap: number): number {
  const size = first ?? Math.min(DEFAULT_PAGE_SIZE, cap);
  if (Number.isInteger(size) && size >= 0 && size <= cap) return size;
  throw badInput('first', `first must be between 0 and ${cap}. Page on with after.`);
}

/** `rows` holds one more than `size` if there is a next page. */
export function connectionOf<Node>(
  rows: readonly Node[],
  size: number,
  cursorOf: (node: Node) => string,
  count: () => Promise<number>,
): Connection<Node> {
  const nodes = rows.slice(0, size);
  const last = nodes.at(-1);
  let totalCount: Promise<number> | undefined;
  return {
    nodes,
    pageInfo: { hasNextPage: rows.length > size, endCursor: last ? cursorOf(last) : null },
    get edges() {
      return nodes.map((node) => ({ cursor: cursorOf(node), node }));
    },
    get totalCount() {
      // Spreading a page reads this too, and a failure that nobody awaits would end the process.
      (totalCount ??= count()).catch(() => {});
      return totalCount;
    },
  };
}

export function mapConnection<From, To>(
  page: Connection<From>,
  map: (node: From) => To,
): Connection<To> {
  return {
    nodes: page.nodes.map(map),
    pageInfo: page.pageInfo,
    get edges() {
      return page.edges.map(({ cursor, node }) => ({ cursor, node: map(node) }));
    },
    get totalCount() {
      return page.totalCount;
    },
  };
}
