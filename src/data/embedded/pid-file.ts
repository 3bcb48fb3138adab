import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** What a PostgreSQL server says of itself in postmaster.pid. */
export interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

const pidFile = (cluster: string): string => join(cluster, 'postmaster.pid');

function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

export function runningPostmaster(cluster: string): Postmaster | undefined {
  const lines = readOrEmpty(pidFile(cluster)).split('\n');
  const pid = Number(lines[0]);
  if (!(pid > 0 && isPostgres(pid))) return undefined;
  return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}

/**
 * PostgreSQL takes any process with the id in this file for a running server, even a zombie or
 * a stranger that got the id after a reboot. Its shared memory still guards against a real one.
 */
export function removeStalePidFile(cluster: string): void {
  if (!runningPostmaster(cluster)) rmSync(pidFile(cluster), { force: true });
}

function isPostgres(pid: number): boolean {
  if (existsSync('/proc/self/cmdline')) {
    return /^[^\0]*\/postgres\0/.test(readOrEmpty(`/proc/${pid}/cmdline`));
  }
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
