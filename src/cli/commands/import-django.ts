import { type ImportOptions, importSite } from '../../django/import-site.ts';
import { progressLines } from '../../django/progress.ts';
import { reportText } from '../../django/report-text.ts';
import { print, type Reporting } from '../output.ts';
import { loadProject, withRuntime } from '../project.ts';

export async function run(files: string[], options: ImportOptions & Reporting): Promise<void> {
  const report = await withRuntime(await loadProject(), (runtime) =>
    importSite(runtime, files, options, progressLines(console.error)),
  );
  // A report can name half a million things, so only the form that is asked for is made.
  print(options, report, options.json ? '' : reportText(report));
}
