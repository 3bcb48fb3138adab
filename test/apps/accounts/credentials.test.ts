import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Password, User } from '../../../src/apps/accounts/models.ts';
import { hashPassword } from '../../../src/apps/accounts/passwords/hashing.ts';
import { HOUR } from '../../../src/apps/accounts/time.ts';
import type { Client } from '../../support/client.ts';
import {
  AccountChangePasswordDocument,
  AccountConfirmEmailDocument,
  AccountLoginDocument,
  AccountMeDocument,
  AccountRequestEmailDocument,
  AccountRequestResetDocument,
  AccountResetDocument,
} from '../../support/generated/operations.ts';
import { codeOf, DEAD_LINK, isLoggedIn, NEW, OLD, type Site, startSite } from './site.ts';

let site: Site;
beforeAll(async () => void (site = await startSite()));
afterAll(() => site.stop());

const reset = (token: string, password = NEW) =>
  site.client().send(AccountResetDocument, { token, password });
const tryLogin = async (email: string, password: string) =>
  codeOf(await site.client().send(AccountLoginDocument, { email, password }));
const DEAD = { errors: [{ extensions: DEAD_LINK }] };

async function emailToken(client: Client, email: string) {
  await client.data(AccountRequestEmailDocument, { email, password: OLD });
  return (await site.smtp.next(email)).token;
}

describe('resetting a password', () => {
  test('replaces it and ends every login', async () => {
    const { email } = await site.user();
    const before = await site.logIn(email);
    expect(await reset(await site.resetToken(email))).toEqual({ data: { resetPassword: true } });
    expect(await isLoggedIn(before)).toBe(false);
    expect([await tryLogin(email, OLD), await tryLogin(email, NEW)]).toEqual([
      'UNAUTHENTICATED',
      'OK',
    ]);
  });

  test('gives a first password to an account without one, and verifies it', async () => {
    const { email } = await site.user({ hash: null, isVerified: false });
    await reset(await site.resetToken(email));
    expect((await (await site.logIn(email, NEW)).data(AccountMeDocument)).me?.isVerified).toBe(
      true,
    );
  });

  test('answers alike for any address, and mails only the stored one of an active account', async () => {
    await site.user({ email: 'mike@example.test' });
    const inactive = await site.user({ isActive: false });
    await site.drained();
    const before = site.smtp.received.length;
    // A Kelvin sign lowers to k, and a dotless i uppers to I.
    for (const email of [
      ' MI\u212AE@example.test',
      'mıke@example.test',
      inactive.email,
      site.address(),
    ]) {
      expect(await site.client().send(AccountRequestResetDocument, { email })).toEqual({
        data: { requestPasswordReset: true },
      });
    }
    await site.drained();
    expect(site.smtp.received.slice(before).map(({ to }) => to)).toEqual([['mike@example.test']]);
  });

  test('a link works once, even when it is sent several times at once', async () => {
    const { email } = await site.user();
    const [token, other] = [await site.resetToken(email), await site.resetToken(email)];
    const answers = await Promise.all(
      [token, token, other, other].map((each, index) => reset(each, NEW + index)),
    );
    expect(answers.map(codeOf).toSorted()).toEqual([...Array(3).fill('BAD_USER_INPUT'), 'OK']);
    expect(await tryLogin(email, NEW + answers.map(codeOf).indexOf('OK'))).toBe('OK');
    expect(await reset(token)).toMatchObject(DEAD);
  });

  test('a link lasts an hour', async () => {
    const token = await site.resetToken((await site.user()).email);
    site.pass(HOUR);
    expect(await reset(token)).toMatchObject(DEAD);
  });

  test('a link is dead after a change of password', async () => {
    const { email } = await site.user();
    const token = await site.resetToken(email);
    await (
      await site.logIn(email)
    ).data(AccountChangePasswordDocument, { current: OLD, password: NEW });
    expect(await reset(token)).toMatchObject(DEAD);
  });

  test('a link is dead after a change of address, also when that is changed back', async () => {
    const { email } = await site.user();
    const [token, client] = [await site.resetToken(email), await site.logIn(email)];
    await client.data(AccountConfirmEmailDocument, {
      token: await emailToken(client, site.address()),
    });
    expect(await reset(token)).toMatchObject(DEAD);
    await site.smtp.next(email);
    await client.data(AccountConfirmEmailDocument, { token: await emailToken(client, email) });
    expect(await reset(token)).toMatchObject(DEAD);
  });

  test('a link is dead after a script changed the password, the address or the active flag', async () => {
    const hash = await hashPassword(NEW);
    for (const change of [{ hash }, { email: site.address() }, { isActive: false }]) {
      const user = await site.user();
      const token = await site.resetToken(user.email);
      await site.provision<unknown>((p) =>
        'hash' in change
          ? p.unscoped(Password).where({ user: user.id }).updateAll({ hash })
          : p.unscoped(User).update(user, change),
      );
      expect(await reset(token)).toMatchObject(DEAD);
    }
  });
});

describe('changing a password', () => {
  test('ends the other logins and keeps this one', async () => {
    const { email } = await site.user();
    const [here, elsewhere, bystander] = [
      await site.logIn(email),
      await site.logIn(email),
      await site.as((await site.user()).email),
    ];
    await here.data(AccountChangePasswordDocument, { current: OLD, password: NEW });
    expect(await Promise.all([here, elsewhere, bystander].map(isLoggedIn))).toEqual([
      true,
      false,
      true,
    ]);
    expect([await tryLogin(email, OLD), await tryLogin(email, NEW)]).toEqual([
      'UNAUTHENTICATED',
      'OK',
    ]);
  });

  test('no login that races with it survives', async () => {
    const { email } = await site.user();
    const here = await site.logIn(email);
    let changed = false;
    const tokens: (string | null | undefined)[] = [];
    const keepLoggingIn = async () => {
      while (!changed)
        tokens.push(
          (await site.client().send(AccountLoginDocument, { email, password: OLD })).data?.login
            ?.token,
        );
    };
    const racing = [keepLoggingIn(), keepLoggingIn(), keepLoggingIn()];
    await here
      .data(AccountChangePasswordDocument, { current: OLD, password: NEW })
      .finally(() => (changed = true));
    await Promise.all(racing);
    expect(tokens.filter(Boolean)).not.toEqual([]);
    expect(
      await Promise.all(tokens.map((token) => isLoggedIn(site.client({ token })))),
    ).not.toContain(true);
  });

  test('takes the current password and a strong new one', async () => {
    const { email } = await site.user();
    const client = await site.logIn(email);
    expect(
      await client.refusal(AccountChangePasswordDocument, { current: NEW, password: NEW }),
    ).toMatchObject({ code: 'UNAUTHENTICATED', field: 'current' });
    expect(
      await client.refusal(AccountChangePasswordDocument, { current: OLD, password: email }),
    ).toMatchObject({ code: 'BAD_USER_INPUT', field: 'password' });
    expect(await tryLogin(email, OLD)).toBe('OK');
  });
});

describe('changing an address', () => {
  test('waits for the new address to confirm, and tells the old one', async () => {
    const [{ id, email: old }, email] = [await site.user(), site.address()];
    const client = await site.logIn(old);
    const token = await emailToken(client, email);
    expect(await tryLogin(email, OLD)).toBe('UNAUTHENTICATED');
    expect(await client.data(AccountConfirmEmailDocument, { token })).toEqual({
      confirmEmailChange: { email },
    });
    expect([await tryLogin(old, OLD), await tryLogin(email, OLD)]).toEqual([
      'UNAUTHENTICATED',
      'OK',
    ]);
    expect((await site.smtp.next(old)).subject).toContain('has changed');
    expect(await client.refusal(AccountConfirmEmailDocument, { token })).toMatchObject(DEAD_LINK);
    expect(
      await site.sql(
        `select action, tenant_id, actor_id, details from access_auditentry where target = '${id}'`,
      ),
    ).toEqual([
      { action: 'email_changed', tenant_id: null, actor_id: id, details: { from: old, to: email } },
    ]);
  });

  test('takes the password, and the link serves the account that asked', async () => {
    const client = await site.logIn((await site.user()).email);
    const email = site.address();
    expect(
      await client.refusal(AccountRequestEmailDocument, { email, password: NEW }),
    ).toMatchObject({ code: 'UNAUTHENTICATED', field: 'password' });
    const token = await emailToken(client, email);
    const other = await site.as((await site.user()).email);
    expect(codeOf(await other.send(AccountConfirmEmailDocument, { token }))).toBe('FORBIDDEN');
    expect(codeOf(await site.client().send(AccountConfirmEmailDocument, { token }))).toBe(
      'UNAUTHENTICATED',
    );
  });

  test('to a taken one gets the same answer and no link', async () => {
    const client = await site.logIn((await site.user()).email);
    expect(await emailToken(client, (await site.user()).email)).toBe('');
  });

  test('to one that was taken meanwhile changes nothing', async () => {
    const [{ email: old }, email] = [await site.user(), site.address()];
    const client = await site.logIn(old);
    const token = await emailToken(client, email);
    await site.user({ email });
    expect(await client.refusal(AccountConfirmEmailDocument, { token })).toMatchObject(DEAD_LINK);
    expect((await client.data(AccountMeDocument)).me?.email).toBe(old);
  });

  test('dies with the password that asked for it, though its mail was still queued', async () => {
    const client = await site.logIn((await site.user()).email);
    const email = site.address();
    site.smtp.refusing.set(email, 451);
    await client.data(AccountRequestEmailDocument, { email, password: OLD });
    await client.data(AccountChangePasswordDocument, { current: OLD, password: NEW });
    site.smtp.refusing.delete(email);
    await site.sql('update gatewright_jobs.job set start_after = now()');
    const { token } = await site.smtp.next(email);
    expect(await client.refusal(AccountConfirmEmailDocument, { token })).toMatchObject(DEAD_LINK);
  });
});
