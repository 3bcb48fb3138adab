import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('each misuse in misuse.ts is a type error, and nothing else is', () => {
  const compiler = join(import.meta.dirname, '../../node_modules/typescript/bin/tsc');
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
  expect(spawnSync(process.execPath, [compiler], options)).toMatchObject({ status: 0, stdout: '' });
});
