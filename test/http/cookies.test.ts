import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readSettings } from '../../src/http/settings.ts';
import { OLD, type Site, startSite } from '../apps/accounts/site.ts';
import {
  AccountLoginDocument,
  AccountLogoutDocument,
  AccountMeDocument,
} from '../support/generated/operations.ts';

const LISTED = 'https://app.example.test';
const PUBLIC_URL = 'http://api.example.test';
const FOREIGN = 'https://elsewhere.example.test';

let site: Site;
let email: string;
let cookie: string;
beforeAll(async () => {
  site = await startSite({ PUBLIC_URL, CORS_ORIGINS: `https://other.example.test, ${LISTED}/` });
  ({ email } = await site.user());
  cookie = (await logIn()).setCookie!.split(';')[0];
});
afterAll(() => site.stop());

type Sent = Record<string, string>;

async function post(document: { toString(): string }, sent: Sent, variables = {}) {
  const response = await fetch(site.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...sent },
    body: JSON.stringify({ query: document.toString(), variables }),
  });
  const { data, errors } = (await response.json()) as any;
  const { status, headers } = response;
  return {
    status,
    headers,
    data,
    code: errors?.[0].extensions.code,
    setCookie: headers.get('set-cookie'),
  };
}

const logIn = (sent: Sent = {}, asCookie = true) =>
  post(AccountLoginDocument, sent, { email, password: OLD, cookie: asCookie });
const me = (sent: Sent) => post(AccountMeDocument, sent);

describe('the cookie', () => {
  test('is HttpOnly and Lax, keeps the token out of the answer, and goes at logout', async () => {
    const { data, setCookie } = await logIn();
    const expires = new Date(data.login.expiresAt).toUTCString();
    const [pair, ...flags] = setCookie!.split('; ');
    expect([data.login.token, ...flags]).toEqual([
      null,
      `Expires=${expires}`,
      'Path=/',
      'HttpOnly',
      'SameSite=Lax',
    ]);
    const sent = { cookie: `theme=dark; ${pair}` };
    expect((await me(sent)).data.me.email).toBe(email);
    expect((await post(AccountLogoutDocument, sent)).setCookie).toMatch(
      /^gatewright_login=; Expires=.* 1970/,
    );
    expect((await me(sent)).code).toBe('UNAUTHENTICATED');
  });

  test('on https is Secure, under a name that no subdomain can set', async () => {
    const https = { 'x-forwarded-proto': 'https' };
    const { setCookie } = await logIn(https);
    expect(setCookie).toMatch(/^__Host-gatewright_login=.*; Secure$/);
    expect((await me({ ...https, cookie: setCookie!.split(';')[0] })).code).toBeUndefined();
    expect((await me({ ...https, cookie })).code).toBe('UNAUTHENTICATED');
  });

  test('neither stands in for a bad Authorization header, nor goes when a bearer logs out', async () => {
    for (const authorization of ['Bearer unknown', 'Basic YTpi'])
      expect((await me({ cookie, authorization })).code).toBe('UNAUTHENTICATED');
    const { headers } = await site.as(email);
    expect(await post(AccountLogoutDocument, { ...headers, cookie })).toMatchObject({
      data: { logout: true },
      setCookie: null,
    });
  });
});

describe('a page of another origin', () => {
  test.each<Sent>([
    { origin: FOREIGN },
    { origin: 'null' },
    { origin: `${LISTED}.example.test` },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'https://blog.example.test', 'sec-fetch-site': 'same-site' },
    { 'sec-fetch-site': 'cross-site' },
  ])('cannot use the cookie: %j', async (sent) => {
    expect(await post(AccountLogoutDocument, { ...sent, cookie })).toMatchObject({
      status: 403,
      code: 'FORBIDDEN',
    });
    expect((await me({ cookie })).code).toBeUndefined();
  });

  test('cannot use it in a GET or a form, and may link to the endpoint', async () => {
    const headers = { cookie, 'sec-fetch-site': 'cross-site', 'apollo-require-preflight': '1' };
    expect((await fetch(`${site.url}?query={me{id}}`, { headers })).status).toBe(403);
    const body = JSON.stringify({ query: AccountLogoutDocument.toString() });
    expect((await fetch(site.url, { method: 'POST', headers: { cookie }, body })).ok).toBe(false);
    expect((await me({ cookie })).code).toBeUndefined();
    expect((await fetch(site.url, { headers: { ...headers, accept: 'text/html' } })).status).toBe(
      200,
    );
  });

  test('cannot log the browser in, and leaves no login behind', async () => {
    const before = await site.sql('select id from accounts_login');
    expect(await logIn({ origin: FOREIGN })).toMatchObject({ code: 'FORBIDDEN', setCookie: null });
    expect(await site.sql('select id from accounts_login')).toEqual(before);
  });

  test('is no obstacle to a bearer token', async () => {
    const { data } = await logIn({ origin: FOREIGN }, false);
    expect(
      (await me({ origin: FOREIGN, cookie, authorization: `Bearer ${data.login.token}` })).code,
    ).toBeUndefined();
  });
});

test('our own pages and listed ones use the cookie', async () => {
  const ours: Sent[] = [
    { origin: new URL(site.url).origin },
    { origin: 'https://alias.example.test', 'sec-fetch-site': 'same-origin' },
    { origin: PUBLIC_URL },
    { origin: LISTED, 'sec-fetch-site': 'same-site' },
  ];
  for (const sent of ours) expect((await me({ ...sent, cookie })).data.me.email).toBe(email);
});

describe('CORS', () => {
  const preflight = async (origin: string) => {
    const headers = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'content-type,x-tenant',
    };
    return Object.fromEntries((await fetch(site.url, { method: 'OPTIONS', headers })).headers);
  };
  const ALLOW = 'access-control-allow-origin';

  test('admits a listed origin to the endpoint alone', async () => {
    expect(await preflight(LISTED)).toMatchObject({
      [ALLOW]: LISTED,
      'access-control-allow-credentials': 'true',
      'access-control-allow-headers': 'content-type,x-tenant',
    });
    expect((await me({ origin: LISTED })).headers.get(ALLOW)).toBe(LISTED);
    expect(
      (await fetch(new URL('/healthz', site.url), { headers: { origin: LISTED } })).headers.get(
        ALLOW,
      ),
    ).toBeNull();
  });

  test('admits no other', async () => {
    expect(await preflight(FOREIGN)).not.toHaveProperty(ALLOW);
    expect((await me({ origin: FOREIGN })).headers.get(ALLOW)).toBeNull();
  });
});

test.each([
  ['CORS_ORIGINS', '*'],
  ['CORS_ORIGINS', 'https://*.example.test'],
  ['CORS_ORIGINS', 'https://example.test/app'],
  ['CORS_ORIGINS', 'example.test'],
  ['MAIL_FROM', 'Acme'],
  ['SELF_REGISTRATION', 'maybe'],
])('%s cannot be %s', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(`${name} must be`);
});
