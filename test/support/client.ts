import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';

type Document<Data, Variables> =
  | string
  | (DocumentTypeDecoration<Data, Variables> & { toString(): string });

export interface Answer<Data> {
  data?: Data | null;
  errors?: { message: string; path?: (string | number)[]; extensions: Record<string, any> }[];
}

export type Client = ReturnType<typeof clientFor>;

/** Generated documents type their variables and results. Plain text works too, untyped. */
export function clientFor(
  url: string,
  { token, tenant }: { token?: string | null; tenant?: string } = {},
) {
  const headers: Record<string, string> = {
    'content-type': 'application/json',
    ...(token ? { authorization: `Bearer ${token}` } : {}),
    ...(tenant ? { 'x-tenant': tenant } : {}),
  };

  async function send<Data = any, Variables = any>(
    document: Document<Data, Variables>,
    variables?: NoInfer<Variables>,
  ): Promise<Answer<Data>> {
    const body = JSON.stringify({ query: document.toString(), variables });
    const response = await fetch(url, { method: 'POST', headers, body });
    return (await response.json()) as Answer<Data>;
  }

  return {
    headers,
    send,

    /** The data. Throws if there is any error. */
    async data<Data = any, Variables = any>(
      document: Document<Data, Variables>,
      variables?: NoInfer<Variables>,
    ) {
      const { data, errors } = await send(document, variables);
      if (errors) throw new Error(`Expected no error, got ${JSON.stringify(errors)}`);
      return data as Data;
    },

    /** The one error's extensions and message. Throws if there is none, or more. */
    async refusal<Data = any, Variables = any>(
      document: Document<Data, Variables>,
      variables?: NoInfer<Variables>,
    ) {
      const answer = await send(document, variables);
      const [error, ...more] = answer.errors ?? [];
      if (!error || more.length > 0)
        throw new Error(`Expected one error, got ${JSON.stringify(answer)}`);
      return { ...error.extensions, message: error.message } as Record<string, any>;
    },
  };
}
