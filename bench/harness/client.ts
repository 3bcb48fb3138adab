import { Client } from 'undici';

export interface Caller {
  readonly token?: string;
  readonly tenant: string;
}

export interface Request {
  readonly caller: Caller;
  readonly query: string;
  readonly variables?: object;
}

export interface Answer<Data> {
  readonly data?: Data | null;
  readonly errors?: readonly { readonly message: string }[];
}

/** One kept-alive HTTP connection. */
export class Connection implements AsyncDisposable {
  readonly #client: Client;

  constructor(origin: string) {
    this.#client = new Client(origin, { headersTimeout: 60_000, bodyTimeout: 60_000 });
  }

  /** The answer's text, unparsed: the load shares its cores with the servers. */
  async send({ caller: { token, tenant }, query, variables }: Request): Promise<string> {
    const { body } = await this.#client.request({
      method: 'POST',
      path: '/graphql',
      headers: {
        'content-type': 'application/json',
        'x-tenant': tenant,
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: JSON.stringify({ query, variables }),
    });
    return body.text();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#client.destroy();
  }
}

export async function ask<Data>(origin: string, request: Request): Promise<Answer<Data>> {
  await using connection = new Connection(origin);
  return JSON.parse(await connection.send(request)) as Answer<Data>;
}

/** Throws unless the request succeeds. */
export async function dataOf<Data>(origin: string, request: Request): Promise<Data> {
  const { data, errors } = await ask<Data>(origin, request);
  if (errors || !data) throw new Error(`A request failed: ${JSON.stringify(errors)}`);
  return data;
}
