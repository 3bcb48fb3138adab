import { serve, usesDemoDatabase } from '../../server/server.ts';
import { loadProject } from '../project.ts';
import { stopOnSignals } from '../signals.ts';

export async function run(): Promise<void> {
  const { config, settings } = await loadProject();
  const server = await serve(config, settings);
  stopOnSignals(() => server.stop(), settings.shutdownTimeout);
  console.log(`Gatewright is ready at ${server.url}`);
  const consoleUrl = new URL('console', server.url).href;
  console.log(`The console is at ${consoleUrl}`);
  if (!settings.production) console.log(`GraphiQL is at ${consoleUrl}/graphiql`);
  if (server.aboutDatabase) console.log(server.aboutDatabase);
  if (usesDemoDatabase(settings) && config.welcome) console.log(config.welcome(server.url));
}
