import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSettings, type Settings } from '../http/settings.ts';
import { StartupError } from '../rules/startup-error.ts';
import type { Config } from '../server.ts';
import { loadEnvFile } from './env-file.ts';

const CONFIG_FILE = 'gatewright.config.ts';

/** The configuration and the settings of the project in the current folder. */
export async function loadProject(): Promise<{ config: Config; settings: Settings }> {
  loadEnvFile('.env');
  const settings = readSettings(process.env);
  if (!existsSync(CONFIG_FILE))
    throw new StartupError(`There is no ${CONFIG_FILE} in this folder.`);
  const { default: config } = (await import(pathToFileURL(resolve(CONFIG_FILE)).href)) as {
    default: Config;
  };
  return { config, settings };
}
