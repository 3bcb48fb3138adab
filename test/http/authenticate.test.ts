import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Config } from '../../src/index.ts';
import { codeOf, isLoggedIn, type Site, startSite } from '../apps/accounts/site.ts';
import { AccountMeDocument } from '../support/generated/operations.ts';
import { jwtFrom } from './jwt-example.ts';

const [keys, otherKeys] = [await generateKeyPair('ES256'), await generateKeyPair('ES256')];
const published = JSON.stringify({ keys: [await exportJWK(keys.publicKey)] });
const provider = createServer(({ url }, response) => {
  response.writeHead(url === '/.well-known/jwks.json' ? 200 : 503).end(published);
});

let site: Site;
let issuer: string;
let example: Config['authenticate'];
let instead: Config['authenticate'];
beforeAll(async () => {
  await once(provider.listen(0, '127.0.0.1'), 'listening');
  issuer = `http://127.0.0.1:${(provider.address() as AddressInfo).port}/`;
  example = jwtFrom(issuer, 'our-api');
  site = await startSite({}, { authenticate: (request) => (instead ?? example)?.(request) });
});
afterAll(async () => {
  await site.stop();
  provider.close();
});

const claimsOf = (email: string) => ({
  iss: issuer,
  aud: 'our-api',
  exp: Date.now() / 1000 + 600,
  email,
  email_verified: true,
});
const sign = (claims: object, key: CryptoKey | Uint8Array = keys.privateKey, alg = 'ES256') =>
  new SignJWT({ ...claims }).setProtectedHeader({ alg }).sign(key);
const me = (token: string, tenant?: string) =>
  site.client({ token, tenant }).send(AccountMeDocument);

async function meWith(authenticate: Config['authenticate'], token = 'any') {
  instead = authenticate;
  return me(token).finally(() => (instead = undefined));
}

test("a provider's token names an account, with what it holds in the tenant", async () => {
  const user = await site.user();
  await site.provision(async (p) =>
    p.addMember(await p.createTenant({ slug: 'acme' }), user, {
      permissions: ['access.view_group'],
    }),
  );
  expect((await me(await sign(claimsOf(user.email.toUpperCase())), 'acme')).data?.me).toMatchObject(
    { id: user.id, permissions: ['access.view_group'] },
  );
  expect(await isLoggedIn(await site.logIn(user.email))).toBe(true);
});

test('a new address gets one account, with no tenant, from requests that come at once', async () => {
  const token = await sign(claimsOf(site.address()));
  const [first, ...rest] = await Promise.all([me(token), me(token), me(token)]);
  expect(first.data?.me).toMatchObject({ isVerified: true, isStaff: false, tenants: [] });
  expect(rest).toEqual([first, first]);
});

test('a stranger loses an unverified account to the owner whom the provider names', async () => {
  const { id, email } = await site.user({ isVerified: false });
  const stranger = await site.as(email);
  expect((await me(await sign(claimsOf(email)))).data?.me?.id).toBe(id);
  expect(await isLoggedIn(stranger)).toBe(false);
  expect(await site.sql(`select from accounts_password where user_id = '${id}'`)).toEqual([]);
});

test('a token that is forged, expired or meant for others is refused, as is an inactive account', async () => {
  const claims = claimsOf((await site.user()).email);
  const tokens = {
    forged: await sign(claims, otherKeys.privateKey),
    unsigned: new UnsecuredJWT(claims).encode(),
    signedWithThePublicKey: await sign(claims, new TextEncoder().encode(published), 'HS256'),
    expired: await sign({ ...claims, exp: 1 }),
    endless: await sign({ ...claims, exp: undefined }),
    otherAudience: await sign({ ...claims, aud: 'their-api' }),
    otherIssuer: await sign({ ...claims, iss: 'https://other.example.test/' }),
    unverified: await sign({ ...claims, email_verified: false }),
    inactive: await sign(claimsOf((await site.user({ isActive: false })).email)),
    malformed: 'a.b.c',
  };
  for (const [name, token] of Object.entries(tokens))
    expect(codeOf(await me(token)), name).toBe('UNAUTHENTICATED');
});

test('a provider that is down is an internal error, with no detail', async () => {
  const answer = await meWith(
    jwtFrom(`${issuer}down/`, 'our-api'),
    await sign(claimsOf(site.address())),
  );
  expect(codeOf(answer)).toBe('INTERNAL_SERVER_ERROR');
  expect(JSON.stringify(answer)).not.toContain('JSON Web Key');
});

test('an identity may be an id, creates nothing unasked, and must be well formed', async () => {
  const { id } = await site.user();
  expect((await meWith(() => ({ userId: id }))).data?.me?.id).toBe(id);
  expect(codeOf(await meWith(() => ({ userId: 'unknown' })))).toBe('UNAUTHENTICATED');
  expect(codeOf(await meWith(() => ({ email: site.address() })))).toBe('UNAUTHENTICATED');
  expect(codeOf(await meWith(() => ({ userId: undefined }) as never))).toBe(
    'INTERNAL_SERVER_ERROR',
  );
});
