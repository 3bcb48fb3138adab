/** The server sets the base, so that the console works under any path that a proxy gives it. */
export const ROOT = new URL(document.baseURI);
export const ENDPOINT = new URL('../graphql', ROOT);

export function tenantPath(slug: string, path = ''): string {
  return `/t/${encodeURIComponent(slug)}${path}`;
}

export function withQuery(path: string, values: Record<string, string | null | undefined>): string {
  const given = Object.entries(values).filter((entry): entry is [string, string] => !!entry[1]);
  return given.length > 0 ? `${path}?${new URLSearchParams(given).toString()}` : path;
}

/** Absent in production, where the server leaves its marker out of the page. */
export function graphiqlAddress(tenant: string | undefined): string | undefined {
  if (!document.querySelector('meta[name=graphiql]')) return undefined;
  return withQuery(`${ROOT.pathname}graphiql`, { tenant });
}
