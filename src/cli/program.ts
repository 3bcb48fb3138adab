import { Command } from 'commander';

/** Each command is loaded when it runs, so that --help does not wait for the server's modules. */
function lazily(
  load: () => Promise<{ run: (...args: never[]) => Promise<void> }>,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => (await load()).run(...(args as never[]));
}

const JSON_FLAG = ['--json', 'print the result as JSON'] as const;

export const program: Command = new Command('gatewright')
  .description('A multi-tenant GraphQL server whose schema is its access rules.')
  .exitOverride()
  .configureOutput({
    outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`),
  });

program
  .command('serve')
  .description('start the server')
  .action(lazily(() => import('./commands/serve.ts')));

program
  .command('migrate')
  .description('bring the tables, permissions and default groups up to date')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/migrate.ts')));

program
  .command('db')
  .description('set up an outside PostgreSQL server')
  .command('init')
  .description('create the database and its two roles, and print the DATABASE_URL')
  .option('--admin-url <url>', 'a role with CREATEROLE and CREATEDB (or DATABASE_ADMIN_URL)')
  .option('--database <name>', 'the name of the database', 'gatewright')
  .option('--login <name>', 'the role that the server logs in as (default: <database>_login)')
  .option('--sql', 'connect to nothing, and print the SQL for an admin to run')
  .option(...JSON_FLAG)
  .addHelpText('after', '\nThe login role gets the password in DATABASE_PASSWORD, or a random one.')
  .action(lazily(() => import('./commands/db-init.ts')));

program
  .command('import')
  .description('bring users and their access in from another system')
  .command('django')
  .description('import users, groups, permissions and guardian grants from dumpdata files')
  .argument('<files...>', 'JSON, JSON Lines or YAML, gzipped or not')
  .requiredOption('--tenant <slug>', 'the tenant that they join')
  .option('--map <file>', 'new names for apps, models and groups, and new ids for objects')
  .option('--encoding <name>', 'the code page of files that are not Unicode, such as cp1252')
  .option('--superusers', "make Django's superusers superusers here, over every tenant")
  .option('--staff', "make Django's staff staff here, who may look at every tenant")
  .option('--dry-run', 'print the report, and write nothing')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/import-django.ts')));
