import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { verifyPassword } from '../../../src/apps/accounts/passwords/hashing.ts';
import { readMapFile } from '../../../src/cli/django/map-file.ts';
import { readSite } from '../../../src/cli/django/read-site.ts';
import type { DjangoSite, SiteSubject } from '../../../src/cli/django/site/description.ts';
import { buildDjangoSite, type Answer, type ExpectedSite } from './build-site.ts';

const DUMPS = ['pk', 'natural', 'natural-primary']
  .flatMap((keys) => ['json', 'jsonl', 'yaml'].map((format) => `${keys}.${format}`))
  .concat('pk.json.gz');

const root = mkdtempSync(join(tmpdir(), 'gatewright-django-'));
afterAll(() => rmSync(root, { recursive: true }));

/** What Django would answer if the description were its database. */
function answerFrom(site: DjangoSite, expected: ExpectedSite, asked: Answer): Answer['answer'] {
  const user = site.users.find(({ email }) => email === asked.user);
  const subjects: SiteSubject[] = user ? [user, ...user.groups] : [site.everyone!];
  const { isActive = true, isSuperuser = false } = user ?? {};
  const assigned = (name: string) =>
    isActive && (isSuperuser || subjects.some((s) => s.permissions.some((p) => p.name === name)));
  const granted = (name: string, id: string) =>
    isSuperuser ||
    site.grants.some(
      (g) => g.objectId === id && g.permission.name === name && subjects.includes(g.subject),
    );
  const modelOf = (table: Record<string, string[]>, member: string) =>
    Object.keys(table).find((model) => table[model]!.includes(member))!;

  const { question, permission, object } = asked;
  if (question === 'has_perm') {
    return object ? isActive && granted(permission!, object) : assigned(permission!);
  }
  if (question === 'get_all_permissions') {
    return Object.values(expected.permissions).flat().filter(assigned).toSorted();
  }
  if (question === 'get_perms') {
    const names = expected.permissions[modelOf(expected.objects, object!)]!;
    return names.filter((name) => isActive && granted(name, object!)).toSorted();
  }
  // Guardian's lists, unlike its checks, count assignments and overlook that a user is inactive.
  const ids = expected.objects[modelOf(expected.permissions, permission!)]!;
  return ids.filter((id) => assigned(permission!) || granted(permission!, id)).toSorted();
}

describe.each([
  ['the stock user model', ['--seed=1']],
  ['a custom user model', ['--seed=2', '--custom-user']],
])('a site with %s', (name, flags) => {
  const folder = join(root, name);
  let expected: ExpectedSite;
  beforeAll(async () => {
    expected = await buildDjangoSite(folder, '--users=12', '--messy', ...flags);
  });

  const read = async (file: string) =>
    readSite([join(folder, file)], {
      map: await readMapFile(join(folder, 'map.json')),
      checkPermission: ({ name, model }, use) => {
        if (!expected.permissions[model]?.includes(name)) return 'Unknown.';
        return use === 'grant' && model === 'blog.post' ? 'No object grants.' : null;
      },
    });

  it.each(DUMPS)("is described by %s so that Django's answers follow", async (file) => {
    const site = await read(file);
    expect(site.groups.map((group) => group.name)).toEqual(expected.groups);
    expect(site.users).toHaveLength(expected.users.length);
    for (const { password: _, groups, ...details } of expected.users) {
      const user = site.users.find(({ email }) => email === details.email);
      expect(user).toMatchObject({ ...details, groups: groups.map((name) => ({ name })) });
    }
    expect(expected.answers.length).toBeGreaterThan(2000);
    expect(
      expected.answers.map((asked) => ({ ...asked, answer: answerFrom(site, expected, asked) })),
    ).toEqual(expected.answers);
    expect(site.leftOut.map(({ kind, reason, items }) => [kind, reason, items.length])).toEqual([
      ['assignment', 'refused_permission', 1],
      ['grant', 'refused_permission', 1],
      ['grant', 'unmapped_object', 1],
      ['group_membership', 'user_left_out', 1],
      ['user', 'no_address', 1],
      ['user', 'shared_address', 2],
    ]);
    expect(site.warnings).toEqual([expect.stringContaining('blog.view_post on every object')]);
  });

  it('lets everyone log in with the password they had', async () => {
    const { users } = await read('pk.json');
    expect(new Set(users.map((user) => user.passwordHash?.split('$')[0])).size).toBeGreaterThan(7);
    for (const { email, password } of expected.users) {
      const { passwordHash } = users.find((user) => user.email === email)!;
      expect((await verifyPassword(passwordHash, password ?? '')).valid).toBe(password !== null);
      expect((await verifyPassword(passwordHash, 'another password')).valid).toBe(false);
    }
  });
});
