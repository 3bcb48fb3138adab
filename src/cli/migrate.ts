import { open } from '../server.ts';
import { loadProject } from './project.ts';

export async function run(): Promise<void> {
  const { config, settings } = await loadProject();
  const { close } = await open(
    config,
    settings,
    settings.databaseUrl ? { migrations: 'apply' } : {},
  );
  await close();
  console.log('The database is up to date.');
}
