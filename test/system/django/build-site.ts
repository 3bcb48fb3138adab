import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** One of Django's answers, under our names and ids. A `null` user is a visitor. */
export interface Answer {
  question: 'has_perm' | 'get_all_permissions' | 'get_perms' | 'get_objects_for_user';
  user: string | null;
  permission: string | null;
  object: string | null;
  answer: boolean | string[];
}

export interface ExpectedSite {
  users: {
    email: string;
    /** `null` when Django holds an unusable one. */
    password: string | null;
    firstName: string;
    lastName: string;
    isActive: boolean;
    isStaff: boolean;
    isSuperuser: boolean;
    dateJoined: string;
    lastLogin: string | null;
    groups: string[];
  }[];
  groups: string[];
  /** Both by our `app.model`. */
  permissions: Record<string, string[]>;
  objects: Record<string, string[]>;
  answers: Answer[];
}

/** Runs site.py, whose `--help` lists the flags, with the Python that Debian's packages are for. */
export async function buildDjangoSite(folder: string, ...flags: string[]): Promise<ExpectedSite> {
  const script = join(import.meta.dirname, 'site.py');
  await promisify(execFile)('/usr/bin/python3', ['-Xutf8', script, folder, ...flags]);
  return JSON.parse(await readFile(join(folder, 'expected.json'), 'utf8'));
}
