import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** PostgreSQL and PgBouncer both refuse to run as root. */
export const ACCOUNT = process.geteuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

export function folderFor(program: string) {
  const folder = mkdtempSync(join(tmpdir(), `gatewright-${program}-`));
  if (ACCOUNT.uid) chownSync(folder, ACCOUNT.uid, ACCOUNT.gid);
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
