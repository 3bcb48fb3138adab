import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { User } from '../../../src/apps/accounts/models.ts';
import {
  AccountFellowsDocument,
  AccountLoginDocument,
  AccountMeDocument,
  AccountRegisterDocument,
  AccountSelfRegistrationDocument,
  AccountSetFlagsDocument,
  AccountUpdateProfileDocument,
  AccountUserDocument,
  AccountVerifyDocument,
} from '../../support/generated/operations.ts';
import { codeOf, isLoggedIn, OLD, type Site, startSite } from './site.ts';

let site: Site;
beforeAll(async () => void (site = await startSite({ SELF_REGISTRATION: 'off' })));
afterAll(() => site.stop());

const someone = async (fields = {}) => site.as((await site.user(fields)).email);

describe('a profile', () => {
  test('changes where the input says, and null empties a text', async () => {
    const client = await someone({ firstName: 'Ada', lastName: 'Byron', bio: 'Poet' });
    const input = {
      phone: '+44 (20) 7946-0123',
      avatarUrl: 'https://example.test/a.png',
      wantsNotifications: false,
    };
    await client.data(AccountUpdateProfileDocument, {
      input: { ...input, lastName: ' <King> ', bio: null },
    });
    expect((await client.data(AccountMeDocument)).me).toMatchObject({
      ...input,
      fullName: 'Ada <King>',
      bio: '',
    });
  });

  test.each([
    ['avatarUrl', 'javascript:alert(1)'],
    ['avatarUrl', 'http://example.test/a.png'],
    ['phone', 'call me'],
    ['bio', 'a'.repeat(2001)],
    ['firstName', 'a\0'],
  ])('refuses a bad %s (%#)', async (field, value) => {
    const client = await someone();
    expect(
      await client.refusal(AccountUpdateProfileDocument, { input: { [field]: value } }),
    ).toMatchObject({ code: 'BAD_USER_INPUT', field });
  });

  test("shows a tenant's admin how to reach a member, and never their flags", async () => {
    const admin = await site.user({ phone: '555 0100' });
    await site.provision(async (p) =>
      p.addMember(await p.createTenant({ slug: 'shown' }), admin, { groups: ['Admins'] }),
    );
    const answer = await (await site.as(admin.email)).send(AccountFellowsDocument);
    expect(answer.data?.members?.nodes).toMatchObject([
      { user: { phone: '555 0100', isSuperuser: null } },
    ]);
    expect(codeOf(answer)).toBe('FORBIDDEN');
  });
});

describe('flags', () => {
  test('are seen by staff, and changed by a superuser other than their owner', async () => {
    const [user, staff, superuser] = [
      await someone(),
      await someone({ isStaff: true }),
      await someone({ isSuperuser: true }),
    ];
    const input = { isStaff: true, isActive: null };
    const set = async (by: typeof user, id: string) =>
      codeOf(await by.send(AccountSetFlagsDocument, { id, input }));
    expect([
      await set(user, user.id),
      await set(staff, user.id),
      await set(superuser, superuser.id),
    ]).toEqual(['FORBIDDEN', 'FORBIDDEN', 'POLICY_DENIED']);
    expect(codeOf(await user.send(AccountUserDocument, { id: user.id }))).toBe('FORBIDDEN');
    expect(await set(superuser, user.id)).toBe('OK');
    expect(await staff.data(AccountUserDocument, { id: user.id })).toEqual({
      user: { isActive: true, isStaff: true, isSuperuser: false, isVerified: true },
    });
  });

  test('deactivation ends all logins for good, and is in the platform log', async () => {
    const [{ id, email }, superuser] = [await site.user(), await someone({ isSuperuser: true })];
    const logins = [await site.as(email), await site.as(email)];
    const logIn = async () =>
      codeOf(await site.client().send(AccountLoginDocument, { email, password: OLD }));
    await superuser.data(AccountSetFlagsDocument, {
      id,
      input: { isActive: false, isVerified: true },
    });
    expect([await isLoggedIn(logins[0]), await logIn()]).toEqual([false, 'UNAUTHENTICATED']);
    expect(
      await site.sql(
        `select tenant_id, actor_id, details from access_auditentry where target = '${id}'`,
      ),
    ).toEqual([{ tenant_id: null, actor_id: superuser.id, details: { isActive: false } }]);
    await superuser.data(AccountSetFlagsDocument, { id, input: { isActive: true } });
    expect([await isLoggedIn(logins[1]), await logIn()]).toEqual([false, 'OK']);
  });

  test.each([
    [{ isSuperuser: false }, 'FORBIDDEN'],
    [{ isActive: false }, 'UNAUTHENTICATED'],
  ])('of two superusers who set %o on each other at once, one stays', async (input, code) => {
    const pair = [await someone({ isSuperuser: true }), await someone({ isSuperuser: true })];
    const both = { id: { $in: pair.map(({ id }) => id) } };
    const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    // Both are let in as superusers, and then wait for these rows.
    const { answers } = await site.provision(async (p) => {
      await p.unscoped(User).where(both).updateAll({});
      const sent = pair.map((by, i) =>
        by.send(AccountSetFlagsDocument, { id: pair[1 - i].id, input }),
      );
      await vi.waitFor(async () => expect(await site.sql(waiting)).toHaveLength(2), 4000);
      return { answers: Promise.all(sent) };
    });
    expect((await answers).map(codeOf).toSorted()).toEqual([code, 'OK'].toSorted());
    const left = { ...both, isActive: true, isSuperuser: true };
    expect(await site.provision((p) => p.unscoped(User).where(left).count())).toBe(1);
  });

  test("a tenant's last admin is not deactivated, and keeps their logins", async () => {
    const [admin, superuser] = [await someone(), await someone({ isSuperuser: true })];
    await site.provision(async (p) =>
      p.addMember(await p.createTenant({ slug: 'kept' }), admin.id, { groups: ['Admins'] }),
    );
    expect(
      await superuser.refusal(AccountSetFlagsDocument, {
        id: admin.id,
        input: { isActive: false },
      }),
    ).toMatchObject({ invariant: 'tenant_keeps_an_admin' });
    expect(await isLoggedIn(admin)).toBe(true);
  });
});

test('with self-registration off, nobody registers or verifies', async () => {
  const client = site.client();
  expect(await client.data(AccountSelfRegistrationDocument)).toEqual({ selfRegistration: false });
  expect(
    codeOf(await client.send(AccountRegisterDocument, { input: { email: site.address() } })),
  ).toBe('FORBIDDEN');
  expect(codeOf(await client.send(AccountVerifyDocument, { token: 'any', password: OLD }))).toBe(
    'FORBIDDEN',
  );
});
