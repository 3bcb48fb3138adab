import { mkdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const HEARTBEAT_MS = 500;
const ABANDONED_AFTER_MS = 5000;

/** Runs `work` in one process at a time. The lock of a killed process goes stale by itself. */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  while (!tryToLock(path)) await sleep(25);
  const heartbeat = setInterval(() => {
    try {
      utimesSync(path, new Date(), new Date());
    } catch {
      // The folder is gone, which the work will find out and report.
    }
  }, HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(path, { recursive: true, force: true });
  }
}

function tryToLock(path: string): boolean {
  try {
    mkdirSync(path);
    return true;
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && error.code === 'EEXIST')) throw error;
  }
  const lock = statSync(path, { throwIfNoEntry: false });
  if (lock && Math.abs(Date.now() - lock.mtimeMs) > ABANDONED_AFTER_MS) {
    rmSync(path, { recursive: true, force: true });
  }
  return false;
}
