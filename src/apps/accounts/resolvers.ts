import { type Context, placeOf } from '../../gate/context.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { Tenant } from '../tenants/models.ts';
import { logIn, logOut } from './login.ts';
import { Login, User, type UserRow } from './models.ts';
import { PlatformOperator, userSearch } from './views.ts';

export const resolvers: Resolvers = {
  Query: {
    me: (_, __, { view, actor }) => view(User).find(actor.id),
    selfRegistration: notBuilt,
    lockouts: notBuilt,
    invitations: notBuilt,
    invitation: notBuilt,
    users: (_, { search, first, after, ...flags }, { unscoped }) =>
      unscoped(User, 'list all users')
        .matching(flags)
        .where(userSearch(search))
        .page({ first, after }),
    operators: (_, args, { unscoped }) => unscoped(PlatformOperator, 'list operators').page(args),
  },
  Mutation: {
    login: (_, { email, password, cookie }, ctx) => logIn(ctx, email, password, cookie ?? false),
    endLogin: notBuilt,
    endOtherLogins: notBuilt,
    register: notBuilt,
    verifyEmail: notBuilt,
    requestPasswordReset: notBuilt,
    resetPassword: notBuilt,
    changePassword: notBuilt,
    requestEmailChange: notBuilt,
    confirmEmailChange: notBuilt,
    updateProfile: notBuilt,
    invite: notBuilt,
    revokeInvitation: notBuilt,
    acceptInvitation: notBuilt,
    setUserFlags: notBuilt,
    unlock: notBuilt,
    logout: (_, __, ctx) => logOut(ctx),
  },
  Viewer: {
    fullName,
    logins: (_, args, { view }) => view(Login).page(args),
    isAdmin: (_, __, { actor }) => actor.isAdmin,
    tenant: (_, __, { view, actor }) =>
      actor.tenantId === null ? null : view(Tenant).find(actor.tenantId),
    tenants: (_, __, { view, actor }) =>
      view(Tenant)
        .where({ id: { $in: actor.tenantIds } })
        .orderBy({ slug: 'asc' })
        .all(),
    permissions: (_, __, ctx) => heldBy(ctx, { platform: false }),
    platformPermissions: (_, __, ctx) => heldBy(ctx, { platform: true }),
  },
  User: { fullName },
  Login: { isCurrent: ({ id }, _, ctx) => id === placeOf(ctx).unit.entry.loginId },
};

function fullName({ firstName, lastName }: UserRow): string {
  return `${firstName} ${lastName}`.trim();
}

function heldBy(ctx: Context, { platform }: { platform: boolean }): string[] {
  const { permissions } = placeOf(ctx).store.authority.rulebook;
  return ctx.actor.all().filter((perm) => permissions.get(perm).platform === platform);
}

function notBuilt(): never {
  throw new Error('This field is not built yet.');
}
