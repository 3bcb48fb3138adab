import { QueryCache, QueryClient } from '@tanstack/react-query';
import { isLoggedOut } from './client.ts';

export const VIEWER_KEY = 'viewer';

export const cache: QueryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always' } },
  queryCache: new QueryCache({
    onError(error, { queryKey }) {
      if (queryKey[0] !== VIEWER_KEY) noticeLogout(error);
    },
  }),
});

/** Reading the viewer again is what brings up the login form. */
export function noticeLogout(error: unknown): void {
  if (isLoggedOut(error)) void cache.invalidateQueries({ queryKey: [VIEWER_KEY] });
}

/** After any change: one change to access can alter everything on the screen. */
export function readAgain(): Promise<void> {
  return cache.invalidateQueries();
}
