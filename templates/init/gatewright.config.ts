import { defineConfig } from 'gatewright';
import { library } from './apps/library/index.ts';
import { seed, welcome } from './seed.ts';

export default defineConfig({
  apps: [library],
  seed,
  welcome,
});
