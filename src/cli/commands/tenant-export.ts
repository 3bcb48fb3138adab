import { createWriteStream } from 'node:fs';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { progressLines } from '../../django/progress.ts';
import { StartupError } from '../../support/startup-error.ts';
import { exportTenant } from '../../transfer/export.ts';
import { tenantBySlug } from '../lookup.ts';
import { loadProject, withRuntime } from '../project.ts';

export async function run(slug: string, { output }: { readonly output?: string }): Promise<void> {
  // What the project's own code prints must not end up in the export.
  const { log, info } = console;
  if (output === undefined) Object.assign(console, { log: console.error, info: console.error });
  try {
    await withRuntime(await loadProject(), async (runtime) => {
      const text = exportTenant(
        runtime,
        await tenantBySlug(runtime, slug),
        progressLines(console.error),
      );
      await (
        output === undefined ? pipeline(text, process.stdout, { end: false }) : save(text, output)
      ).catch((cause: NodeJS.ErrnoException) => {
        if (!cause.syscall || 'severity' in cause) throw cause;
        throw new StartupError(`Cannot write ${output ?? 'to standard output'}: ${cause.code}.`, {
          cause,
        });
      });
    });
  } finally {
    Object.assign(console, { log, info });
  }
  if (output !== undefined) console.error(`Exported the tenant ${slug} to ${output}.`);
}

/** An earlier export of that name stays until this one is whole. Only its owner may read it. */
async function save(text: AsyncIterable<string>, path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // Such as a pipe, which must not be replaced.
  if (existing && !existing.isFile()) return pipeline(text, createWriteStream(path));
  const partial = `${path}.${process.pid}.partial`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await pipeline(text, createWriteStream(partial, { mode: 0o600, flush: true }));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}
