import { progressLines } from '../../django/progress.ts';
import { type ImportOptions, importTenant } from '../../transfer/import.ts';
import { print, type Reporting, table, warn } from '../output.ts';
import { loadProject, withRuntime } from '../project.ts';

export async function run(file: string, options: ImportOptions & Reporting): Promise<void> {
  const imported = await withRuntime(await loadProject(), (runtime) =>
    importTenant(runtime, file, options, progressLines(console.error)),
  );
  const { slug, isSuspended, rows, accounts, warnings } = imported;
  for (const warning of warnings) warn(warning);
  print(options, imported, [
    `Imported the tenant ${slug}.${isSuspended ? ' It is suspended, as it was when it was exported.' : ''}`,
    ...table(Object.entries(rows).map(([model, count]) => [`  ${model}`, String(count)])),
    `Accounts: ${accounts.matched} matched, ${accounts.created} new, ${accounts.serviceAccounts} for services.`,
    ...(accounts.created > 0
      ? ['People with a new account get in by resetting their password.']
      : []),
  ]);
}
