import { isDeepStrictEqual } from 'node:util';
import { ImportError, quote, type Place } from '../import-error.ts';
import type { ImportMap } from '../map-file.ts';
import { Definitions } from './definitions.ts';
import type { SiteEveryone, SiteGroup, SiteSubject, SiteUser } from './description.ts';
import { compare, Omission, type Omissions } from './omissions.ts';
import { byNaturalKey, byPk, describeReference, type Reference } from './references.ts';
import { append, conflict, unreadable, type GroupRow, type UserRow } from './tables.ts';
import type { Times } from './times.ts';
import { isStorable, readUser } from './user-details.ts';
import { valueOf, type UserModel } from './user-model.ts';

/** One of Django's users or groups, and what becomes of it. */
export interface Holder<Subject = SiteSubject> {
  label: string;
  subject: Subject | Omission;
  groups: Reference[];
  permissions: Reference[];
}

export interface Holders<Subject> {
  all: Holder<Subject>[];
  definitions: Definitions<Holder<Subject>>;
}

interface Context {
  apps: string[];
  map: ImportMap;
  omissions: Omissions;
  times: Times;
}

const ADDRESS = /^[^\s\p{C}@<>,;]{1,64}@[^\s\p{C}@<>,;]{1,189}$/u;

const ANONYMOUS_SUPERUSER = new Omission(
  'anonymous_user',
  "Guardian's anonymous user is a superuser, which Everyone cannot be.",
  '',
);

export function resolveGroups(rows: GroupRow[], { apps, map }: Context): Holders<SiteGroup> {
  const definitions = new Definitions<Holder<SiteGroup>>('group', apps);
  const oldNames = new Map<string, string>();
  const distinctRows = distinct(rows, 'group', (row) => row.name);
  const all = distinctRows.map((row) => {
    if (row.name.trim() === '' || !isStorable(row.name))
      throw unreadable(row, 'name', 'plain text');
    const name = map.groups.get(row.name) ?? row.name;
    const namesake = oldNames.get(name);
    if (namesake !== undefined) {
      throw new ImportError(
        `The map makes one group, ${quote(name)}, of ${quote(namesake)} and ${quote(row.name)}. ` +
          "The members of each would gain the other's permissions: give them different names.",
      );
    }
    oldNames.set(name, row.name);
    const holder: Holder<SiteGroup> = {
      label: `group ${quote(row.name)}`,
      subject: { kind: 'group', name, permissions: [] },
      groups: [],
      permissions: row.permissions,
    };
    if (row.pk !== null) definitions.define(byPk(row.pk), holder);
    definitions.define(byNaturalKey(row.name), holder);
    return holder;
  });
  return { all, definitions };
}

export function resolveUsers(model: UserModel, context: Context): Holders<SiteUser | SiteEveryone> {
  const { apps, map, omissions, times } = context;
  const definitions = new Definitions<Holder<SiteUser | SiteEveryone>>('user', apps);
  const everyone: SiteEveryone = { kind: 'everyone', groups: [], permissions: [] };
  const byAddress = new Map<string, Holder[]>();
  const leaveOut = (holder: Holder, omission: Omission): void => {
    omissions.add('user', omission, omission.label);
    holder.subject = new Omission('user_left_out', 'The user is left out.', holder.label);
  };

  const rows = distinct(model.rows, 'user', (row) => {
    if (model.hasUniqueNames) return valueOf(row, model.usernameField);
    return row.pk === null ? JSON.stringify(row.fields) : '';
  });
  const all = rows.map((row) => {
    const user = readUser(row, model, times);
    const { groups, permissions } = row;
    if (!groups || !permissions) {
      throw unreadable(row, groups ? 'user_permissions' : 'groups', 'a list of keys');
    }
    const label = labelOf(row, user);
    const holder: Holder<SiteUser | SiteEveryone> = { label, subject: user, groups, permissions };
    if (row.pk !== null) definitions.define(byPk(row.pk), holder);
    if (user.username && model.hasUniqueNames)
      definitions.define(byNaturalKey(user.username), holder);

    if (row.pk === '-1' || [user.username, user.email].includes(map.users.anonymousName)) {
      holder.subject = everyone;
      const isCertain =
        row.pk === '-1' || (model.hasUniqueNames && user.username === map.users.anonymousName);
      const why = whyNotEveryone(user, isCertain);
      if (why) {
        leaveOut(holder, new Omission('anonymous_user', why, label));
      } else if (user.isSuperuser) {
        omissions.add('assignment', ANONYMOUS_SUPERUSER, 'every permission to', label);
      }
    } else if (user.email === '') {
      const why = 'An account needs an e-mail address. Give each one in Django, and dump again.';
      leaveOut(holder, new Omission('no_address', why, label));
    } else if (ADDRESS.test(user.email)) {
      append(byAddress, user.email.normalize('NFC').toLowerCase(), holder);
    } else {
      const why = 'The e-mail address is not valid. Correct it in Django, and dump again.';
      leaveOut(holder, new Omission('invalid_address', why, `${label}: ${quote(user.email)}`));
    }
    return holder;
  });

  const why =
    'Several users have this address, perhaps in another letter case. They are never merged: ' +
    'give each their own in Django, and dump again.';
  for (const [address, holders] of byAddress) {
    if (holders.length === 1) continue;
    for (const holder of holders) {
      leaveOut(holder, new Omission('shared_address', why, `${quote(address)}: ${holder.label}`));
    }
  }
  return { all, definitions };
}

export function compareSubjects(a: SiteSubject, b: SiteSubject): number {
  return a === b ? 0 : compare(a.kind, b.kind) || compare(nameOfSubject(a), nameOfSubject(b));
}

function nameOfSubject(subject: SiteSubject): string {
  if (subject.kind === 'everyone') return '';
  return subject.kind === 'user' ? subject.email : subject.name;
}

function labelOf(row: UserRow, { username }: SiteUser): string {
  if (row.pk === null) return `user ${quote(username)}`;
  return describeReference('user', byPk(row.pk)) + (username && ` ${quote(username)}`);
}

/** Guardian goes by the USERNAME_FIELD, which a dump with primary keys does not give away. */
function whyNotEveryone(anonymous: SiteUser, isCertain: boolean): string | null {
  if (!anonymous.isActive)
    return "Guardian's anonymous user is inactive, so visitors hold nothing.";
  if (isCertain || anonymous.passwordProblem === 'unusable') return null;
  return (
    "This user has the name of guardian's anonymous user, but a password too. If it is that " +
    'user, give your USERNAME_FIELD in the map, under "users" > "usernameField". If it is a ' +
    'person, rename them in Django.'
  );
}

/** Files may overlap. A row that comes again must be the same row. */
function distinct<Row extends Place & { pk: string | null }>(
  rows: Row[],
  what: string,
  naturalKey: (row: Row) => string,
): Row[] {
  const withPk = new Map<string | null, Row>();
  const withKey = new Map<string, Row>();
  return rows.filter((row) => {
    const key = naturalKey(row);
    const earlier = withPk.get(row.pk) ?? withKey.get(key);
    if (earlier) {
      if (isDeepStrictEqual({ ...row, file: earlier.file, line: earlier.line }, earlier))
        return false;
      throw conflict(what, earlier, row);
    }
    if (row.pk !== null) withPk.set(row.pk, row);
    if (key !== '') withKey.set(key, row);
    return true;
  });
}
