import { field } from '../../rules/fields.ts';
import { model } from '../../rules/model.ts';
import type { Row } from '../../rules/row.ts';
import { Membership } from '../tenants/models.ts';

export const User = model('accounts.user', {
  global: true,
  fields: {
    email: field.text({ min: 3, max: 254 }),
    firstName: field.text({ max: 150, default: '' }),
    lastName: field.text({ max: 150, default: '' }),
    isActive: field.boolean({ default: true }),
    isStaff: field.boolean({ default: false }),
    isSuperuser: field.boolean({ default: false }),
    isVerified: field.boolean({ default: false }),
    joinedAt: field.dateTime({ default: 'now' }),
    lastLoginAt: field.dateTime({ nullable: true }),
    memberships: field.many(() => Membership, { by: 'user' }),
  },
  invariants: {
    email_taken: { unique: ['email'], message: 'An account has this address already.' },
  },
});

/** Apart from the user, so that no row that a resolver can return holds a hash. */
export const Password = model('accounts.password', {
  global: true,
  permissions: false,
  fields: {
    user: field.ref(() => User, { onDelete: 'cascade' }),
    hash: field.text(),
  },
  invariants: {
    one_password_each: { unique: ['user'], message: 'This account has a password already.' },
  },
});

export const Login = model('accounts.login', {
  global: true,
  permissions: false,
  fields: {
    user: field.ref(() => User, { onDelete: 'cascade' }),
    tokenHash: field.text(),
    createdAt: field.dateTime({ default: 'now' }),
    expiresAt: field.dateTime(),
  },
  invariants: {
    login_token_unique: { unique: ['tokenHash'], message: 'Log in again.' },
  },
});

export type UserRow = Row<typeof User>;
