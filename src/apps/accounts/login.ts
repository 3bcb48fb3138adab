import { type Context, placeOf } from '../../gate/context.ts';
import { Refusal } from '../../rules/refusal.ts';
import { wholeTenantView } from '../built-in-views.ts';
import { normalEmail } from './email.ts';
import { Login, Password, User } from './models.ts';
import { verifyPassword } from './passwords/hashing.ts';
import { hashToken, newToken } from './tokens.ts';

const LOGIN_LASTS = 7 * 24 * 60 * 60 * 1000;

export interface Session {
  readonly token: string | null;
  readonly expiresAt: Date;
}

export async function logIn(
  ctx: Context,
  email: string,
  password: string,
  cookie: boolean,
): Promise<Session> {
  const { operation, unit } = placeOf(ctx);
  const passwords = wholeTenantView(ctx, Password).where({
    user: { email: normalEmail(email), isActive: true },
  });
  const stored = await passwords.first();
  await unit.transaction.pause();
  const { valid } = await verifyPassword(stored?.hash ?? null, password);
  // The password may have changed while it was being checked.
  const [current] =
    stored && valid ? await passwords.where({ hash: stored.hash }).updateAll({}) : [];
  if (!current)
    throw new Refusal('UNAUTHENTICATED', 'The address or the password is wrong. Check both.');

  const token = newToken();
  const expiresAt = new Date(ctx.now.getTime() + LOGIN_LASTS);
  await wholeTenantView(ctx, Login).create({
    user: current.user,
    tokenHash: hashToken(token),
    expiresAt,
  });
  await wholeTenantView(ctx, User).update(current.user, { lastLoginAt: ctx.now });
  if (cookie) operation.transport?.setLoginCookie({ token, expiresAt });
  return { token: cookie ? null : token, expiresAt };
}

export async function logOut(ctx: Context): Promise<boolean> {
  const { operation, unit } = placeOf(ctx);
  const { loginId } = unit.entry;
  operation.transport?.setLoginCookie(null);
  if (loginId === null) return false;
  await wholeTenantView(ctx, Login).where({ id: loginId }).deleteAll();
  return true;
}
