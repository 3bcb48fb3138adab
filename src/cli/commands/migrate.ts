import { pendingMigrations } from '../../data/migrate.ts';
import { print, type Reporting } from '../output.ts';
import { loadProject, withDatabase, withRuntime } from '../project.ts';

export async function run(options: Reporting): Promise<void> {
  const project = await loadProject();
  const applied = await withDatabase(project, async (database) => {
    const pending = await database.asOwner((run) =>
      pendingMigrations(run, project.catalogue.migrations),
    );
    await withRuntime(project, async () => {}, { migrate: true });
    return pending.map(({ name }) => name);
  });
  print(options, { applied }, [
    ...applied.map((name) => `Applied ${name}`),
    'The database is up to date.',
  ]);
}
