/** Browsers take a `__Host-` cookie only from this very host, so no subdomain can plant a login. */
function cookieName(secure: boolean): string {
  return secure ? '__Host-gatewright_login' : 'gatewright_login';
}

export function cookieToken(header: string | undefined, secure: boolean): string | undefined {
  const prefix = `${cookieName(secure)}=`;
  const pair = header?.split(/; */).find((each) => each.startsWith(prefix));
  return pair?.slice(prefix.length) || undefined;
}

/** A value for Set-Cookie. With no `login`, it removes the cookie. */
export function loginCookie(
  login: { readonly token: string; readonly expiresAt: Date } | null,
  secure: boolean,
): string {
  const expires = (login?.expiresAt ?? new Date(0)).toUTCString();
  const flags = `Path=/; HttpOnly; SameSite=Lax${secure ? '; Secure' : ''}`;
  return `${cookieName(secure)}=${login?.token ?? ''}; Expires=${expires}; ${flags}`;
}
