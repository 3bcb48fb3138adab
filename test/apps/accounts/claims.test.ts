import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { User } from '../../../src/apps/accounts/models.ts';
import * as op from '../../support/generated/operations.ts';
import { NEW, type Site, startSite } from './site.ts';

let site: Site;
let admin: Awaited<ReturnType<Site['as']>>;
beforeAll(async () => {
  site = await startSite(
    {},
    {
      authenticate: ({ token }) =>
        token?.includes('@') ? { email: token, createWith: NAMED } : undefined,
    },
  );
  const user = await site.user();
  await site.provision(async (p) =>
    p.addMember(await p.createTenant({ slug: 'acme' }), user, { groups: ['Admins'] }),
  );
  admin = await site.as(user.email);
});
afterAll(() => site.stop());

const NAMED = { firstName: 'Owner' };
const PROFILE = {
  firstName: 'First',
  lastName: 'Last',
  phone: '555 0100',
  avatarUrl: 'https://example.test/a.png',
  bio: 'Written earlier.',
};
const BLANK = { firstName: '', lastName: '', phone: '', avatarUrl: '', bio: '' };

const claimsOf = (email: string) =>
  site.sql(
    `select tenant_id, actor_id, target from access_auditentry
     where action = 'account_claimed' and details->>'email' = '${email}'`,
  );
const stored = (id: string) => site.provision((p) => p.unscoped(User).get(id));

async function register(email: string) {
  await site.client().data(op.AccountRegisterDocument, { input: { email, ...NAMED } });
  const { token } = await site.smtp.next(email);
  await site.client().data(op.AccountVerifyDocument, { token, password: NEW });
}

async function accept(email: string) {
  await admin.data(op.AccountInviteDocument, { email });
  const { token } = await site.smtp.next(email);
  const account = { password: NEW, ...NAMED };
  await site.client().data(op.AccountAcceptDocument, { token, account });
}

async function identify(email: string) {
  await site.client({ token: email }).data(op.AccountMeDocument);
}

async function reset(email: string) {
  const token = await site.resetToken(email);
  await site.client().data(op.AccountResetDocument, { token, password: NEW });
}

describe.each([
  ['registering', register, NAMED],
  ['an invitation', accept, NAMED],
  ['a provider', identify, NAMED],
  ['a reset', reset, {}],
])('an unverified account that is claimed by %s', (_, claim, names) => {
  test('keeps no text of whoever could log in to it, and the claim is on record', async () => {
    for (const held of [{}, { hash: null, lastLoginAt: new Date() }]) {
      const { id, email } = await site.user({ ...PROFILE, isVerified: false, ...held });
      await claim(email);
      expect(await stored(id)).toMatchObject({ ...BLANK, ...names, isVerified: true });
      expect(await claimsOf(email)).toEqual([{ tenant_id: null, actor_id: id, target: id }]);
    }
  });

  test('keeps what a script prepared for its owner', async () => {
    const { id, email } = await site.user({ ...PROFILE, isVerified: false, hash: null });
    await claim(email);
    expect(await stored(id)).toMatchObject({ ...PROFILE, ...names, isVerified: true });
  });
});

test('a new account is no claim, nor is the reset of a verified one', async () => {
  const [fresh, { id, email }] = [site.address(), await site.user(PROFILE)];
  await register(fresh);
  await reset(email);
  expect([await claimsOf(fresh), await claimsOf(email)]).toEqual([[], []]);
  expect(await stored(id)).toMatchObject(PROFILE);
});
