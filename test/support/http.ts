/** A request as it is, with the status and the headers of its answer. */
export async function post(url: string, body: unknown, headers: Record<string, string> = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
  });
  const text = await response.text();
  return { status: response.status, headers: response.headers, text, ...JSON.parse(text) };
}

/** Another route of the server that has this GraphQL endpoint. */
export function get(url: string, path: string, headers: Record<string, string> = {}) {
  return fetch(new URL(path, url), { headers });
}
