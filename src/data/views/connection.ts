export interface PageInfo {
  readonly hasNextPage: boolean;
  readonly endCursor: string | null;
  /** A view's page always has these two. One that is built by hand may leave them out. */
  readonly hasPreviousPage?: boolean;
  readonly startCursor?: string | null;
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

export const DEFAULT_PAGE_CAP = 100;

/**
 * Not an object literal: V8 keeps a literal's getters in its old generation, from where they would
 * hold all of a request's rows until the next full collection.
 */
class Page<Node> implements Connection<Node> {
  /** On each page itself, so that spreading one keeps them. */
  static readonly #lazy: PropertyDescriptorMap = {
    pageInfo: {
      enumerable: true,
      get(this: Page<unknown>) {
        return (this.#pageInfo ??= this.#info());
      },
      set(this: Page<unknown>, pageInfo: PageInfo) {
        this.#pageInfo = pageInfo;
      },
    },
    edges: {
      enumerable: true,
      get(this: Page<unknown>) {
        return this.#edges();
      },
    },
    totalCount: {
      enumerable: true,
      get(this: Page<unknown>) {
        // Spreading a page reads this too, and a failure that nobody awaits would end the process.
        (this.#totalCount ??= this.#count()).catch(() => {});
        return this.#totalCount;
      },
    },
  };

  readonly nodes: readonly Node[];
  declare readonly pageInfo: PageInfo;
  declare readonly edges: readonly Edge<Node>[];
  declare readonly totalCount: Promise<number>;
  readonly #info: () => PageInfo;
  readonly #edges: () => Edge<Node>[];
  readonly #count: () => Promise<number>;
  #pageInfo: PageInfo | undefined;
  #totalCount: Promise<number> | undefined;

  constructor(
    nodes: readonly Node[],
    info: () => PageInfo,
    edges: () => Edge<Node>[],
    count: () => Promise<number>,
  ) {
    this.nodes = nodes;
    this.#info = info;
    this.#edges = edges;
    this.#count = count;
    Object.defineProperties(this, Page.#lazy);
  }
}

export function connectionOf<Node>(
  nodes: readonly Node[],
  { hasPreviousPage, hasNextPage }: { hasPreviousPage: boolean; hasNextPage: boolean },
  cursorOf: (node: Node) => string,
  count: () => Promise<number>,
): Connection<Node> {
  const [first, last] = [nodes[0], nodes.at(-1)];
  const pageInfo = (): PageInfo => ({
    hasNextPage,
    endCursor: last ? cursorOf(last) : null,
    hasPreviousPage,
    startCursor: first ? cursorOf(first) : null,
  });
  return new Page(
    nodes,
    pageInfo,
    () => nodes.map((node) => ({ cursor: cursorOf(node), node })),
    count,
  );
}

export function mapConnection<From, To>(
  page: Connection<From>,
  map: (node: From) => To,
): Connection<To> {
  return new Page(
    page.nodes.map(map),
    () => page.pageInfo,
    () => page.edges.map(({ cursor, node }) => ({ cursor, node: map(node) })),
    () => page.totalCount,
  );
}
