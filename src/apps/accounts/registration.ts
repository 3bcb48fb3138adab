import { viewOf } from '../../data/proxy-view.ts';
import type { Store } from '../../data/store.ts';
import { type Context, placeOf } from '../../gate/context.ts';
import { columnOf } from '../../rules/model.ts';
import { Refusal } from '../../rules/refusal.ts';
import { storableValue } from '../../rules/values.ts';
import { wholeTenantStore } from '../built-in-views.ts';
import { mailableEmail } from './email.ts';
import { deadLink, findLink, type Names, ownerOfLink, useLink } from './links.ts';
import { forgetFailures } from './lockouts.ts';
import { type Session, startLogin } from './logins.ts';
import { askForMail } from './mail/requests.ts';
import { Link, User, type UserRow } from './models.ts';
import { hashNewPassword, replacePassword } from './passwords/stored.ts';
import { lockSubject } from './locks.ts';

export type GivenNames = { readonly [Name in keyof Names]?: string | null | undefined };

/** Refuses names that an account could not hold, before any mail is sent for them. */
export function storableNames(given: GivenNames): Names {
  const name = (key: keyof Names): string =>
    storableValue(columnOf(User, key), given[key]?.trim() ?? '') as string;
  return { firstName: name('firstName'), lastName: name('lastName') };
}

export function selfRegistration(ctx: Context): boolean {
  return placeOf(ctx).operation.runtime.accounts.selfRegistration;
}

function mustBeOpen(ctx: Context): void {
  if (selfRegistration(ctx)) return;
  const message = "Self-registration is switched off. Ask a tenant's admin for an invitation.";
  throw new Refusal('FORBIDDEN', message);
}

/** It never looks at the accounts, so neither its answer nor its time can tell of them. */
export async function register(
  ctx: Context,
  input: GivenNames & { readonly email: string },
): Promise<boolean> {
  mustBeOpen(ctx);
  const email = mailableEmail(input.email);
  await askForMail(ctx, { kind: 'verify', email, names: storableNames(input) });
  return true;
}

export async function verifyEmail(
  ctx: Context,
  token: string,
  password: string,
  cookie: boolean,
): Promise<Session> {
  mustBeOpen(ctx);
  const store = wholeTenantStore(ctx);
  const link = await findLink(store, 'verify', token);
  const names = storableNames(link.details);
  const hash = await hashNewPassword(ctx, password, { email: link.email, ...names });
  await lockAddress(store, link.email);
  if (link.user !== null) await ownerOfLink(store, link);
  await useLink(store, link);
  const user = await claimAccount(store, link.email, names, hash);
  if (!user) throw deadLink();
  return startLogin(ctx, user, cookie);
}

/** Comes before an address is given to an account, and before that account is locked. */
export function lockAddress(store: Store, email: string): Promise<void> {
  return lockSubject(store, `account of ${email}`);
}

/** An account that is not verified belongs to whoever first proves that its address is theirs. */
export function isClaimable(user: UserRow | null | undefined): boolean {
  return !user || (user.isActive && !user.isVerified);
}

/**
 * For someone who has proved that a locked address is theirs: a new account, or the unverified one
 * with its password and logins ended. `null` if the address has an account that cannot be claimed.
 */
export async function claimAccount(
  store: Store,
  email: string,
  { firstName, lastName }: Names,
  hash: string | null,
): Promise<UserRow | null> {
  const users = viewOf(store, User);
  const [existing] = await users.where({ email }).updateAll({});
  if (!isClaimable(existing)) return null;
  const proved = { isVerified: true, ...((firstName || lastName) && { firstName, lastName }) };
  const user = await (existing
    ? users.update(existing, proved)
    : users.create({ email, ...proved }));
  await replacePassword(store, user, hash);
  await viewOf(store, Link).where({ purpose: 'verify', email }).deleteAll();
  await forgetFailures(store, email);
  return user;
}
