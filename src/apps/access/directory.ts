import type { Credentials, Directory, FoundCaller } from '../../gate/request/directory.ts';
import { type ActorFacts, VISITOR } from '../../rules/actor.ts';
import { NOBODY, normalId } from '../../rules/models/ids.ts';
import type { Denial } from '../../rules/refusal.ts';
import type { StoredRole } from '../../rules/roles.ts';
import { hashToken } from '../accounts/tokens.ts';
import { isSlug } from '../tenants/slug.ts';
import { auditAll, writeAuditAside } from './audit.ts';
import { doubted } from './doubted.ts';
import { grantOnCreate } from './objects/grant-on-create.ts';
import { BAD_KEY, type FoundKey, keyCaller } from './keys/key-caller.ts';
import type { NoteUse } from './keys/last-use.ts';
import { isKeySecret } from './keys/secrets.ts';

/** Who skips a tenant's permissions and may enter any tenant. `staff` includes superusers. */
export type Bypass = 'superuser' | 'staff' | 'none';

/** What the database function `access_enter` gives. */
interface Found {
  readonly user_id: string | null;
  readonly login_id: string | null;
  readonly is_active: boolean | null;
  readonly is_staff: boolean | null;
  readonly is_superuser: boolean | null;
  readonly tenant_ids: string[];
  readonly tenant_id: string | null;
  readonly is_suspended: boolean | null;
  readonly is_member: boolean;
  readonly is_admin: boolean;
  readonly is_guest: boolean;
  readonly group_ids: string[];
  readonly permissions: string[];
  readonly roles: StoredRole[] | null;
}

/** The apps whose tables `access_enter` reads. */
const ENTERED_THROUGH = new Set(['accounts', 'tenants', 'access']);

/** These are written often, and no write to them changes a caller's groups or permissions. */
const GIVE_NOTHING = new Set(['access.auditentry', 'access.key', 'accounts.invitation']);

const BAD_LOGIN: Denial = {
  code: 'UNAUTHENTICATED',
  message: 'This login is unknown or has ended. Log in again.',
};
const INACTIVE: Denial = {
  code: 'UNAUTHENTICATED',
  message: "This account is deactivated. Ask the platform's operators.",
};
/** Also for an unknown slug, so that nobody can tell which tenants exist. */
const OUTSIDE: Denial = {
  code: 'FORBIDDEN',
  message:
    'You are not an active member of this tenant. Check X-Tenant against `me { tenants { slug } }`.',
};
const SUSPENDED: Denial = {
  code: 'FORBIDDEN',
  message: "This tenant is suspended. Ask the platform's operators.",
};

const NO_SERVICE_ACCOUNT: Denial = {
  code: 'UNAUTHENTICATED',
  message: 'There is no such tenant, or it has no such service account.',
};

const ENTER = 'select access_enter($1, $2, $3, $4, $5) as found';
const ENTER_BY_KEY = 'select access_enter_by_key($1, $2, $3, $4, $5) as found';
const ENTER_AS_PERSON = `select access_enter($1,
  (select id from accounts_user where id = $2 and not is_service_account), $3, $4, $5) as found`;
const ENTER_AS_SERVICE_ACCOUNT = `select access_enter($1, (
  select id from accounts_user where is_service_account and email = $2 || '@' ||
    case when $3::text is null then $4::uuid else (select id from tenants_tenant where slug = $3) end || '.invalid'
), $3, $4, $5) as found`;

export interface DirectoryOptions {
  readonly bypass: Bypass;
  readonly personalKeys: boolean;
  readonly noteUse: NoteUse;
}

export function createDirectory({ bypass, personalKeys, noteUse }: DirectoryOptions): Directory {
  return {
    async findCaller(run, credentials, now) {
      const { token, userId, keyId, serviceAccount, tenant, tenantId } = credentials;
      const values = [
        token === undefined ? null : hashToken(token),
        userId === undefined ? null : normalId(userId),
        tenant === undefined ? null : isSlug(tenant) ? tenant : '',
        tenantId === undefined ? null : normalId(tenantId),
        now.toISOString(),
      ];
      if (keyId !== undefined || isKeySecret(token)) {
        values[1] = keyId === undefined ? null : normalId(keyId);
        const { rows } = await run({ text: ENTER_BY_KEY, values });
        const { key, account } = (rows[0] as { found: { key?: FoundKey; account: Found } }).found;
        const caller = callerOf(account, credentials, 'none', BAD_KEY);
        if (!key) return caller;
        if (token !== undefined) noteUse(key, account.tenant_id as string, now);
        return keyCaller(caller, key, personalKeys);
      }
      if (serviceAccount !== undefined) {
        values[1] = serviceAccount;
        const { rows } = await run({ text: ENTER_AS_SERVICE_ACCOUNT, values });
        return callerOf(rows[0]?.found as Found, credentials, 'none', NO_SERVICE_ACCOUNT);
      }
      const { rows } = await run({
        text: credentials.isVouchedFor ? ENTER_AS_PERSON : ENTER,
        values,
      });
      const tried = token !== undefined || userId !== undefined;
      return callerOf(rows[0]?.found as Found, credentials, bypass, tried ? BAD_LOGIN : undefined);
    },
    doubted,
    dependsOn: ({ app }) => ENTERED_THROUGH.has(app),
    givesAccess: (model) =>
      model.tenantOwned && ENTERED_THROUGH.has(model.app) && !GIVE_NOTHING.has(model.name),
    audit: writeAuditAside,
    auditAs: auditAll,
    grantOnCreate,
  };
}

function callerOf(
  found: Found,
  credentials: Credentials,
  bypass: Bypass,
  ifNobody: Denial | undefined,
): FoundCaller {
  const named = credentials.tenant !== undefined || credentials.tenantId !== undefined;
  const open = found.tenant_id !== null && !found.is_suspended;
  const inTenant = {
    tenantId: found.tenant_id,
    groupIds: sortedOnce(found.group_ids),
    assigned: sortedOnce(found.permissions),
    customRoles: found.roles ?? VISITOR.customRoles,
  };
  // An unknown tenant then looks like one whose Everyone holds nothing.
  const visitor: ActorFacts = {
    ...VISITOR,
    ...(open ? inTenant : { tenantId: named || found.tenant_id !== null ? NOBODY : null }),
  };
  const caller = (own: ActorFacts, inPublic = own, enteredByBypass = false): FoundCaller => ({
    own,
    inPublic,
    tenantId: found.tenant_id,
    isSuspended: found.is_suspended === true,
    loginId: found.login_id,
    enteredByBypass,
  });

  if (found.user_id === null)
    return caller(ifNobody ? { ...visitor, whyNotSignedIn: ifNobody } : visitor);
  if (!found.is_active)
    return caller({ ...VISITOR, whyNotSignedIn: INACTIVE, whyNoTenant: INACTIVE });

  const user: ActorFacts = {
    ...VISITOR,
    id: found.user_id,
    isSignedIn: true,
    isStaff: found.is_staff === true,
    isSuperuser: found.is_superuser === true,
    tenantIds: sortedOnce(found.tenant_ids),
  };
  const bypasses = (user.isSuperuser && bypass !== 'none') || (user.isStaff && bypass === 'staff');
  const belongs = found.is_member && open;
  if (belongs || (bypasses && found.tenant_id !== null)) {
    // Being made a guest takes nothing from an operator who could enter anyway.
    const isGuest = found.is_guest && !bypasses;
    const own = { ...user, ...inTenant, isAdmin: found.is_admin, isGuest, bypasses };
    return caller(own, own, !belongs || (found.is_guest && bypasses));
  }
  if (!named && found.tenant_id === null) return caller(user);
  return caller({ ...user, whyNoTenant: found.is_member ? SUSPENDED : OUTSIDE }, visitor);
}

function sortedOnce(names: readonly string[]): string[] {
  return names.toSorted().filter((name, at, sorted) => name !== sorted[at - 1]);
}
