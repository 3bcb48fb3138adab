import { afterAll, beforeAll, expect, test } from 'vitest';
import { DAY } from '../../../src/apps/accounts/time.ts';
import {
  AccountLoginDocument,
  AccountMeDocument,
  AccountRegisterDocument,
  AccountResetDocument,
  AccountSelfRegistrationDocument,
  AccountVerifyDocument,
} from '../../support/generated/operations.ts';
import { codeOf, DEAD_LINK, isLoggedIn, NEW, OLD, type Site, startSite } from './site.ts';

let site: Site;
beforeAll(async () => void (site = await startSite()));
afterAll(() => site.stop());

async function register(email: string, names = {}) {
  await site.client().data(AccountRegisterDocument, { input: { email, ...names } });
  return site.smtp.next(email.trim().toLowerCase());
}

const verify = (token: string, password = NEW) =>
  site.client().send(AccountVerifyDocument, { token, password });

test('the mailed link creates a verified account, under the normal form of its address', async () => {
  const mail = await register('  Ada@Example.TEST ', { firstName: ' Ada ', lastName: 'King' });
  expect(mail.link).toBe(site.url.replace('/graphql', `/console/verify#token=${mail.token}`));
  expect(await site.sql(`select from accounts_user where email like 'ada@%'`)).toEqual([]);

  const { data } = await verify(mail.token);
  expect(
    await site.client({ token: data?.verifyEmail?.token }).data(AccountMeDocument),
  ).toMatchObject({
    me: {
      email: 'ada@example.test',
      fullName: 'Ada King',
      isVerified: true,
      isStaff: false,
      tenants: [],
    },
  });
  expect(await isLoggedIn(await site.logIn(' ADA@example.test\t', NEW))).toBe(true);
});

test('an address is one account, however its accents are encoded', async () => {
  const [composed, decomposed] = ['ren\u00e9@example.test', 'RENE\u0301@example.test'];
  await site.user({ email: decomposed });
  expect(await isLoggedIn(await site.logIn(composed))).toBe(true);
  expect(await isLoggedIn(await site.logIn(decomposed))).toBe(true);
  await expect(site.user({ email: composed })).rejects.toMatchObject({
    extensions: { invariant: 'email_taken' },
  });
  expect((await site.user({ email: 'rene@example.test' })).email).toBe('rene@example.test');
});

test('a weak password is refused with all its faults, and leaves the link usable', async () => {
  const { token } = await register(site.address(), { lastName: 'Featherstonehaugh' });
  const refusal = (password: string) =>
    site.client().refusal(AccountVerifyDocument, { token, password });
  expect(await refusal('123456')).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'password',
    problems: [
      expect.stringContaining('10 characters'),
      expect.stringContaining('common'),
      expect.stringContaining('digits'),
    ],
  });
  expect((await refusal('featherstonehaugh1')).message).toContain('like your name');
  expect(codeOf(await verify(token))).toBe('OK');
});

test('of all the links to one address, sent at once, one works', async () => {
  const email = site.address();
  const [first, second] = [await register(email), await register(email)];
  const answers = await Promise.all(
    [first, first, second, second].map(({ token }) => verify(token)),
  );
  expect(answers.flatMap(({ errors = [] }) => errors)).toMatchObject(
    Array.from({ length: 3 }, () => ({ extensions: DEAD_LINK })),
  );
});

test('a link lasts a day, and serves its own purpose alone', async () => {
  const [early, late] = [await register(site.address()), await register(site.address())];
  expect(
    await site.client().refusal(AccountResetDocument, { token: early.token, password: NEW }),
  ).toMatchObject(DEAD_LINK);
  site.pass(DAY - 1);
  expect(codeOf(await verify(early.token))).toBe('OK');
  site.pass(1);
  expect((await verify(late.token)).errors).toMatchObject([{ extensions: DEAD_LINK }]);
});

test('registering a taken address does the same work, gives the same answer and changes nothing', async () => {
  const { email } = await site.user({ firstName: 'Owner' });
  const ask = (address: string) =>
    site.client().send(AccountRegisterDocument, { input: { email: address, firstName: 'Other' } });
  expect(await ask(email)).toEqual(await ask(site.address()));
  expect(await site.smtp.next(email)).toMatchObject({
    subject: expect.stringContaining('already have an account'),
    token: '',
  });
  expect((await (await site.logIn(email)).data(AccountMeDocument)).me?.fullName).toBe('Owner');
});

test('a stranger who registered an address first has nothing once its owner verifies', async () => {
  const email = site.address();
  const strangers = await register(email, { firstName: 'Stranger' });
  expect(strangers.text).not.toContain('Stranger');
  const owners = await register(email, { firstName: 'Owner' });
  await verify(owners.token);
  expect((await (await site.logIn(email, NEW)).data(AccountMeDocument)).me?.fullName).toBe('Owner');
  expect((await verify(strangers.token, OLD)).errors).toMatchObject([{ extensions: DEAD_LINK }]);
});

test('the holder of an unverified account loses its password and logins when the owner verifies', async () => {
  const { id, email } = await site.user({ isVerified: false });
  const stranger = await site.logIn(email);
  await verify((await register(email)).token);
  expect(await isLoggedIn(stranger)).toBe(false);
  expect(codeOf(await site.client().send(AccountLoginDocument, { email, password: OLD }))).toBe(
    'UNAUTHENTICATED',
  );
  expect((await (await site.logIn(email, NEW)).data(AccountMeDocument)).me).toMatchObject({
    id,
    isVerified: true,
  });
});

test('a link does not open an account that was verified or deactivated since', async () => {
  for (const fields of [{ isVerified: true }, { isVerified: false, isActive: false }]) {
    const email = site.address();
    const { token } = await register(email);
    await site.user({ email, ...fields });
    expect((await verify(token)).errors).toMatchObject([{ extensions: DEAD_LINK }]);
  }
});

test.each([
  ['email', { email: '' }],
  ['email', { email: 'nobody' }],
  ['email', { email: 'a@example.test, b@example.test' }],
  ['email', { email: 'a@example.test\r\nBcc: b@example.test' }],
  ['email', { email: 'Ada <a@example.test>' }],
  ['email', { email: 'a\0@example.test' }],
  ['email', { email: `${'a'.repeat(250)}@example.test` }],
  ['firstName', { email: 'a@example.test', firstName: 'a'.repeat(151) }],
  ['lastName', { email: 'a@example.test', lastName: 'a\0' }],
])('bad input names its field, %s (%#)', async (field, input) => {
  expect(await site.client().refusal(AccountRegisterDocument, { input })).toMatchObject({
    code: 'BAD_USER_INPUT',
    field,
  });
});

test.each(["o'neil+tag@example.test", 'zoë@example.test'])('mail reaches %s', async (email) => {
  expect((await register(email)).to).toEqual([email]);
});

test('self-registration is on by default', async () => {
  expect(await site.client().data(AccountSelfRegistrationDocument)).toEqual({
    selfRegistration: true,
  });
});
