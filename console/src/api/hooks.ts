import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { type Document, type Send, sendTo } from './client.ts';

/** The tenant that requests from this part of the screen name. */
export const RequestTenant = createContext<string | undefined>(undefined);

export function useSend(): Send {
  return sendTo(use(RequestTenant));
}

interface ReadOptions {
  readonly enabled?: boolean;
  /** For a list: the rows stay, dimmed, while those of another filter or page load. */
  readonly keepRows?: boolean;
}

export function useRead<Data, Variables>(
  document: Document<Data, Variables>,
  variables: NoInfer<Variables>,
  { enabled = true, keepRows = false }: ReadOptions = {},
): UseQueryResult<Data> {
  const tenant = use(RequestTenant);
  return useQuery<Data>({
    queryKey: [tenant, document.toString(), variables],
    queryFn: () => sendTo(tenant)(document, variables),
    enabled,
    placeholderData: (previous) => (keepRows ? previous : undefined),
  });
}
