import { statSync } from 'node:fs';

/** Who PostgreSQL runs as. It refuses root, so root lends it another id. */
export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** `undefined` for an ordinary user, who runs PostgreSQL as themselves. */
export function accountFor(cluster: string): Account | undefined {
  if (process.geteuid?.() !== 0) return undefined;
  const owner = statSync(cluster, { throwIfNoEntry: false });
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : NOBODY;
}

/**
 * How to spawn a PostgreSQL program on a cluster. The child enters the folder while it is still
 * root, and then names it through /proc, so it needs no right to any of the folders above.
 */
export function launchIn(cluster: string, account: Account | undefined) {
  const inherited = Object.entries(process.env).filter(([name]) =>
    /^(PATH|LD_LIBRARY_PATH|SYSTEMROOT|COMSPEC)$/i.test(name),
  );
  const PGDATA = account && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
  return {
    ...account,
    cwd: cluster,
    env: { ...Object.fromEntries(inherited), PGDATA, LC_ALL: 'C', TZ: 'UTC' },
    windowsHide: true,
  };
}
