#!/usr/bin/env node
import { program } from 'commander';
import { StartupError } from '../rules/startup-error.ts';

// Each command is loaded when it runs, so that --help does not wait for the server's modules.
program
  .name('gatewright')
  .description('A multi-tenant GraphQL server whose schema is its access rules.');
program
  .command('serve')
  .description('start the server')
  .action(async () => (await import('./serve.ts')).run());
program
  .command('migrate')
  .description('bring the database up to date')
  .action(async () => (await import('./migrate.ts')).run());

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof StartupError ? error.message : error);
  process.exitCode = 1;
}
