import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Options } from '../harness/part.ts';

/** The script has flags of its own, for other sizes and formats. */
export async function run({ quick }: Options): Promise<void> {
  const script = join(import.meta.dirname, '../django-import.ts');
  const { NODE_ENV: _production, ...env } = process.env;
  const flags = quick ? ['--users', '1000'] : [];
  execFileSync(process.execPath, [script, ...flags], { env, stdio: 'inherit' });
}
