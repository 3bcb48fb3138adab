import { serve, usesDemoDatabase } from '../../server.ts';
import { loadProject } from '../project.ts';

export async function run(): Promise<void> {
  const { config, settings } = await loadProject();
  const server = await serve(config, settings);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void server.stop());
  console.log(`Gatewright is ready at ${server.url}`);
  const consoleUrl = new URL('console', server.url).href;
  console.log(`The console is at ${consoleUrl}`);
  if (!settings.production) console.log(`GraphiQL is at ${consoleUrl}/graphiql`);
  if (usesDemoDatabase(settings) && config.welcome) console.log(config.welcome(server.url));
}
