import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, launch } from '../../support/process.ts';
import { ACCOUNT, folderFor } from './folder.ts';

export type PgBouncer = Awaited<ReturnType<typeof startPgBouncer>>;

/** In transaction mode, with pools of 2, in front of this login role's database. */
export async function startPgBouncer(databaseUrl: string, more = '') {
  const { hostname, port, pathname, username, password } = new URL(databaseUrl);
  const [folder, listenPort] = [folderFor('pgbouncer'), await freePort()];
  const target = `host=${hostname} port=${port} dbname=${pathname.slice(1)}`;
  writeFileSync(join(folder, 'userlist.txt'), `"${username}" "${password}"\n`);
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    `[databases]
gatewright = ${target} pool_size=2
gatewright_side = ${target} pool_size=2

[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${listenPort}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = userlist.txt
pool_mode = transaction
query_wait_timeout = 10
server_login_retry = 1
${more}
`,
  );
  const pgbouncer = launch('/usr/sbin/pgbouncer', ['pgbouncer.ini'], { ...ACCOUNT, cwd: folder });
  await pgbouncer.says(/process up/);
  const url = `postgres://${username}:${password}@127.0.0.1:${listenPort}/gatewright`;
  return {
    env: { DATABASE_URL: url, DATABASE_SIDE_URL: `${url}_side` },
    async stop() {
      await pgbouncer.stop('SIGQUIT');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
