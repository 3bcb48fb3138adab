import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { expect, vi } from 'vitest';
import { clientFor } from '../../support/client.ts';

const OURS =
  /^(npm_(package|lifecycle|command|execpath|node_execpath|config_(local_prefix|allow_scripts|loglevel))|VITEST|NODE_ENV|TEST_ADMIN_URL|DATABASE_URL|DATA_DIR|INIT_CWD|NODE$)/;

/** A terminal's own environment: the machine's Node, and nothing of this test run. */
function terminalEnv(extra: Record<string, string>) {
  const path = process.env.PATH.split(delimiter).filter((each) => !each.includes('node_modules'));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
    PATH: path.join(delimiter),
    PORT: '0',
    NO_COLOR: '1',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    ...extra,
  };
}

export type Shell = ReturnType<typeof shellIn>;

export function shellIn(cwd: string, env: Record<string, string> = {}) {
  function start(script: string) {
    const child = spawn('sh', ['-ec', script], { cwd, env: terminalEnv(env), detached: true });
    // Its group is its own, so it would outlive a test run that is cut short. This ends it then.
    const guard = spawn('sh', ['-c', `read -r _ || kill -INT -${child.pid}`], { detached: true });
    child.on('close', () => guard.stdin.end('done\n'));
    const started = { child, output: '', closed: once(child, 'close') };
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (started.output += text));
    return started;
  }

  async function run(script: string, { fails = false } = {}) {
    const started = start(script);
    started.child.stdin.end();
    const [code] = await started.closed;
    expect(code !== 0, `${script}\nended with ${code}:\n${started.output}`).toBe(fails);
    return started.output;
  }

  /** A server, which under --watch may come and go. */
  function serve(script: string) {
    const started = start(script);
    let seen = 0;
    const url = () =>
      vi.waitFor(
        () => {
          const latest = started.output.slice(seen).split('Starting again.').at(-1);
          const found = /Gatewright is ready at (\S+)/.exec(latest)?.[1];
          if (!found) throw new Error(`${script} is not ready:\n${started.output}`);
          return found;
        },
        { timeout: 240_000, interval: 100 },
      );
    const visitor = async () => clientFor(await url());
    return {
      url,
      visitor,
      output: () => started.output,
      /** From here on, only a server that starts anew counts as ready. */
      expectRestart: () => void (seen = started.output.length),
      async as(email: string, password = 'library-demo-2468') {
        const { login } = await (
          await visitor()
        ).data(
          'mutation ($email: String!, $password: String!) { login(email: $email, password: $password) { token } }',
          { email, password },
        );
        return clientFor(await url(), login);
      },
      /** As Ctrl-C does. */
      async stop() {
        if (started.child.exitCode === null) process.kill(-Number(started.child.pid), 'SIGINT');
        await started.closed;
      },
    };
  }

  return { cwd, start, run, serve };
}
