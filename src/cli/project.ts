import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Logger, pino } from 'pino';
import { catalogueFor } from '../apps/installation.ts';
import { Database } from '../data/database.ts';
import type { Catalogue } from '../gate/catalogue.ts';
import type { Runtime } from '../gate/runtime.ts';
import { readSettings, type Settings } from '../http/settings.ts';
import { StartupError } from '../rules/startup-error.ts';
import { type Config, databaseFor, open } from '../server.ts';
import { loadEnvFile } from './env-file.ts';
import { warn } from './output.ts';

export const CONFIG_FILE = 'gatewright.config.ts';

export interface Project {
  readonly config: Config;
  readonly settings: Settings;
  readonly catalogue: Catalogue;
}

/** The configuration and the settings of the project in the current folder. */
export async function loadProject(): Promise<Project> {
  loadEnvFile('.env');
  const settings = readSettings(process.env);
  if (!existsSync(CONFIG_FILE))
    throw new StartupError(`There is no ${CONFIG_FILE} in this folder.`);
  const { default: config } = (await import(pathToFileURL(resolve(CONFIG_FILE)).href)) as {
    default: Config;
  };
  return { config, settings, catalogue: catalogueFor(config) };
}

/** The project's database as it is: not migrated, and not checked. */
export async function withDatabase<T>(
  { settings }: Project,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const server = await databaseFor(settings);
  try {
    const database = await Database.connect({ url: server.url, poolSize: 1 });
    return await work(database).finally(() => database.close());
  } finally {
    await server.stop();
  }
}

/**
 * All of the server but its HTTP, after every start-up check. The embedded database migrates
 * itself, and an outside one only with `migrate`.
 */
export async function withRuntime<T>(
  { config, settings }: Project,
  work: (runtime: Runtime) => Promise<T>,
  { migrate = false } = {},
): Promise<T> {
  const { runtime, close } = await open(config, settings, {
    log: commandLog(),
    ...(migrate && settings.databaseUrl ? { migrations: 'apply' } : {}),
  });
  return work(runtime).finally(close);
}

/** Warnings as sentences on standard error, so that standard output stays the result alone. */
function commandLog(): Logger {
  const write = (line: string): void => {
    const { msg, err } = JSON.parse(line) as { msg: string; err?: { stack?: string } };
    warn(err?.stack ? `${msg}\n${err.stack}` : msg);
  };
  return pino({ level: 'warn' }, { write });
}
