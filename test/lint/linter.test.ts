import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, expect, it } from 'vitest';

const DIRECTION = 'gatewright(import-direction)';

const refused = [
  ['src/rules/a.ts', "import '../data/orm.ts';"],
  ['src/rules/b.ts', "import 'graphql';"],
  ['src/rules/c.ts', "import 'pg';"],
  ['src/rules/d.ts', "import 'node:fs/promises';"],
  ['src/data/embedded/a.ts', "export * from '../../gate/read.ts';"],
  ['src/data/a.ts', "export type { App } from '../apps/app.ts';"],
  ['src/gate/a.ts', "await import('../http/context.ts');"],
  ['src/gate/b.ts', "export type App = import('../apps/app.ts').App;"],
  ['src/apps/accounts/a.ts', "import '../../index.ts';"],
  ['src/apps/a.ts', "import 'gatewright';"],
  ['src/http/a.ts', "import '../server.ts';"],
  ['src/server.ts', "import './index.ts';"],
  ['src/index.ts', "import './testing/kit.ts';"],
  ['src/testing/a.ts', "import '../cli/main.ts';"],
  ['src/cli/a.ts', "import '../examples/blog/index.ts';"],
  ['src/examples/blog/a.ts', "import '../../rules/policy.ts';"],
  ['src/examples/blog/b.ts', "import '../../apps/accounts/index.ts';"],
  ['src/unlisted/a.ts', 'export const a = 1;'],
];

const allowed = [
  ['src/rules/ok.ts', "import './policy.ts'; import 'node:crypto'; import 'uuid';"],
  ['src/data/ok.ts', "import '../rules/policy.ts'; import 'pg'; import 'node:fs';"],
  ['src/apps/accounts/passwords/ok.ts', "import '../index.ts'; import '../../../gate/read.ts';"],
  ['src/cli/ok.ts', "import '../index.ts'; import '../testing/kit.ts';"],
  ['src/examples/blog/ok.ts', "import '../../index.ts'; import '../../../migrations/blog/a.ts';"],
  ['src/examples/ok.ts', "import './blog/index.ts';"],
  ['test/ok.test.ts', "import '../src/cli/main.ts';"],
];

const floating = [
  ['src/data/floating.ts', 'async function save() {}\nsave();'],
  ['test/floating.test.ts', 'async function save() {}\nsave();'],
];

let run;
const faultsIn = (file) =>
  JSON.parse(run.stdout)
    .diagnostics.filter(({ filename }) => filename === file)
    .map(({ code }) => code);

beforeAll(() => {
  const project = mkdtempSync(join(tmpdir(), 'gatewright-lint-'));
  for (const name of ['.oxlintrc.json', 'lint', 'package.json', 'tsconfig.json']) {
    cpSync(name, join(project, name), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  for (const [file, code] of [...refused, ...allowed, ...floating]) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), code);
  }
  const oxlint = ['node_modules/oxlint/bin/oxlint', '--format=json', 'src', 'test'];
  run = spawnSync(process.execPath, oxlint, { cwd: project, encoding: 'utf8' });
  return () => rmSync(project, { recursive: true });
});

it('fails the run', () => expect(run.status).toBe(1));

it.each(refused)('refuses in %s: %s', (file) => expect(faultsIn(file)).toEqual([DIRECTION]));

it.each(allowed)('allows in %s: %s', (file) => expect(faultsIn(file)).toEqual([]));

it.each(floating)('catches a floating promise in %s', (file) => {
  expect(faultsIn(file)).toEqual(['typescript(no-floating-promises)']);
});
