import { Argument, Command, Option } from 'commander';
import { MANIFEST } from './package.ts';

/** Where the executable registers the hooks that load a project's code. */
export const launcher: { onCommandLoaded?: () => void } = {};

/** Each command is loaded when it runs, so that --help does not wait for the server's modules. */
function lazily(
  load: (...args: never[]) => Promise<{ run: (...args: never[]) => Promise<void> }>,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    const { run } = await load(...(args as never[]));
    launcher.onCommandLoaded?.();
    await run(...(args as never[]));
  };
}

/** For a command that runs long. Loading its modules would already make the heap grow. */
async function inSmallHeap<T>(load: () => Promise<T>): Promise<T> {
  (await import('../support/small-heap.ts')).keepHeapSmall();
  return load();
}

const JSON_FLAG = ['--json', 'print the result as JSON'] as const;
const TENANT_FLAG = ['--tenant <slug>', 'needed unless they are a member of just one'] as const;

export const program: Command = new Command('gatewright')
  .description('A multi-tenant GraphQL server whose schema is its access rules.')
  .version(MANIFEST.version)
  .exitOverride()
  .configureOutput({
    outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`),
  });

program.commandsGroup('Building:');

program
  .command('init')
  .description('write a new project, with a small library app unless --empty')
  .argument('[folder]', 'where to write it', '.')
  .option('--empty', 'leave out the library app and its demo data')
  .option('--no-install', 'do not run npm install')
  .action(lazily(() => import('./commands/init.ts')));

program
  .command('startapp')
  .description('write a new app with one guarded model, and install it')
  .argument('<label>', 'such as "notes"')
  .option('--model <noun>', 'the name of its first model (default: the singular of the label)')
  .action(lazily(() => import('./commands/startapp.ts')));

program
  .command('serve')
  .description('start the server')
  .option('--watch', 'start again when code, SDL or .env changes')
  .action(
    lazily(({ watch }: { watch?: boolean }) =>
      watch ? import('./commands/watch.ts') : inSmallHeap(() => import('./commands/serve.ts')),
    ),
  );

program
  .command('check')
  .description('run every start-up check, and look for missing migrations and renames')
  .option('--strict', 'fail on warnings too')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/check.ts')));

program
  .command('test')
  .description("run the project's tests with Node's test runner, on throwaway databases")
  .argument('[paths...]', 'files, or folders of *.test.ts files', ['test'])
  .action(lazily(() => import('./commands/test.ts')));

program
  .command('codegen')
  .description('write the TypeScript types of the resolvers, from the SDL and the models')
  .option('--check', 'write nothing, and fail if the types are out of date')
  .option('--output <file>', 'where they go (default: generated/resolvers.ts)')
  .action(lazily(() => import('./commands/codegen.ts')));

program
  .command('schema')
  .description('print the SDL that clients see')
  .option('--output <file>', 'write it to a file')
  .action(lazily(() => import('./commands/schema.ts')));

program.commandsGroup('The database:');

program
  .command('makemigrations')
  .description('write the migrations that bring the tables in line with the models')
  .option('--name <words>', 'the end of the file name, such as add_reviews')
  .option('--dry-run', 'print them, and write nothing')
  .option('--check', 'as --dry-run, and fail if there are any')
  .option('--online', 'build indexes and check rows in steps that let writes go on')
  .option('--allow-data-loss', 'write them although they drop a table or a column')
  .addOption(new Option('--empty <app>', 'write one with no SQL, to fill in').conflicts('check'))
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/makemigrations.ts')));

program
  .command('rename')
  .description('write the migration for something that you renamed in the code')
  .addArgument(new Argument('<kind>').choices(['app', 'model', 'permission', 'field', 'role']))
  .argument('<old>', 'such as library, library.book, library.lend_book or library.book.title')
  .argument('<new>', 'the name that the code has now')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/rename.ts')));

program
  .command('migrate')
  .description('bring the tables, permissions and default groups up to date')
  .option('--keep-stale', 'go on although a permission that is in use looks renamed')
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
  .command('run')
  .description('run a script as a user in a tenant, under their rules')
  .argument('<file>', 'a module whose default export is a function')
  .argument('[args...]', "the script's own; put -- before any that begin with a dash")
  .requiredOption('--as <email>', 'the user')
  .option(...TENANT_FLAG)
  .action(lazily(() => import('./commands/run.ts')));

program.commandsGroup('Jobs:');

program
  .command('worker')
  .description('work jobs and schedules, and serve nothing')
  .action(lazily(() => import('./commands/worker.ts')));

const jobs = program.command('jobs').description('list and retry failed jobs');
const OF_TENANT_FLAG = ['--tenant <slug>', "only this tenant's"] as const;
const JOB_FLAG = ['--job <name>', 'only this job, such as blog.publishScheduled'] as const;

jobs
  .command('failed')
  .description('list the jobs that were refused or ran out of tries')
  .option(...OF_TENANT_FLAG)
  .option(...JOB_FLAG)
  .option(...JSON_FLAG)
  .action(lazily(async () => ({ run: (await import('./commands/jobs.ts')).list })));

jobs
  .command('retry')
  .description('queue failed jobs again, each as its own caller')
  .argument('[ids...]', 'as "jobs failed" shows them')
  .option('--all', 'every failed job')
  .option(...OF_TENANT_FLAG)
  .option(...JOB_FLAG)
  .option(...JSON_FLAG)
  .action(lazily(async () => ({ run: (await import('./commands/jobs.ts')).retry })));

program.commandsGroup('Accounts and access:');

program
  .command('createsuperuser')
  .description('create an account that operates the platform')
  .option('--email <address>', 'asked for if left out')
  .option('--password-stdin', 'read the password from standard input')
  .option(...JSON_FLAG)
  .addHelpText('after', '\nThe password may also be in SUPERUSER_PASSWORD. Else it is asked for.')
  .action(lazily(() => import('./commands/createsuperuser.ts')));

program
  .command('createtenant')
  .description('create a tenant with its default groups and its first admin')
  .argument('<slug>', 'such as acme-eu')
  .requiredOption('--admin <email>', 'an existing account')
  .option('--name <name>', 'the name that people see (default: the slug)')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/createtenant.ts')));

program
  .command('eraseaccount')
  .description("erase a person's name and addresses, and end their access everywhere")
  .argument('<email>')
  .option('--confirm <email>', 'the address again; asked for if left out')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/eraseaccount.ts')));

const tenant = program.command('tenant').description('look after a whole tenant');

tenant
  .command('rename')
  .description("change a tenant's slug or its name")
  .argument('<slug>')
  .option('--slug <new>', 'the old one stops working at once')
  .option('--name <name>', 'the name that people see')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/tenant-rename.ts')));

for (const [verb, description] of [
  ['suspend', "shut out a tenant's members and visitors; no data is lost"],
  ['resume', 'open a tenant that was suspended or closed'],
] as const) {
  tenant
    .command(verb)
    .description(description)
    .argument('<slug>')
    .option(...JSON_FLAG)
    .action(lazily(async () => (await import('./commands/tenant-suspend.ts')).command(verb)));
}

tenant
  .command('export')
  .description("write all of a tenant's rows, members, access and audit log as JSON Lines")
  .argument('<slug>')
  .option('--output <file>', 'write it to a file (default: standard output)')
  .action(lazily(() => inSmallHeap(() => import('./commands/tenant-export.ts'))));

tenant
  .command('import')
  .description('make a tenant from an export, all or nothing')
  .argument('<file>', 'what "tenant export" wrote, gzipped or not')
  .requiredOption('--slug <slug>', 'the slug of the new tenant')
  .option('--new-ids', 'give every row a new id, as for a copy beside the original')
  .option(...JSON_FLAG)
  .action(lazily(() => inSmallHeap(() => import('./commands/tenant-import.ts'))));

tenant
  .command('erase')
  .description('erase a suspended tenant for good, or go on with its erasure')
  .argument('<slug>')
  .option('--confirm <slug>', 'the slug again; asked for if left out')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/tenant-erase.ts')));

const permissions = program.command('permissions').description('list, add and prune permissions');
const APP_FLAG = ['--app <label>', 'only the models of this app'] as const;
const MODEL_FLAG = ['--model <name>', 'only this model, as book or library.book'] as const;

permissions
  .command('list')
  .description('list every permission: declared, custom or stale')
  .option(...APP_FLAG)
  .option(...MODEL_FLAG)
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/permissions-list.ts')));

permissions
  .command('add')
  .description("create or update NAME_<model> for each of your apps' models that matches")
  .argument('<names...>', 'such as export or approve')
  .option(...APP_FLAG)
  .option(...MODEL_FLAG)
  .option('--label <text>', 'where {model} stands for the noun (default: "Can NAME {model}")')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/permissions-add.ts')));

permissions
  .command('prune')
  .description('delete the stale permissions, or the stale and custom ones that are named')
  .argument('[permissions...]', 'such as library.export_book')
  .option('--force', 'also those that are still assigned or granted')
  .option('--dry-run', 'say what would go, and delete nothing')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/permissions-prune.ts')));

program
  .command('explain')
  .description('say why someone may or may not use a field, step by step; fails if they may not')
  .argument('<coordinate>', 'such as Mutation.updateBook, or Book')
  .option('--as <email>', 'the user (default: a visitor)')
  .option(...TENANT_FLAG)
  .option('--id <id>', 'the object in question')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/explain.ts')));

const access = program.command('access').description('review who may do what');

access
  .command('matrix')
  .description('print groups against operations')
  .option('--tenant <slug>', "this tenant's groups (default: those that a new tenant gets)")
  .option('--app <label>', 'only the operations of this app')
  .option('--guests', 'for a guest in each group, instead of a full member')
  .addOption(
    new Option('--format <format>')
      .choices(['table', 'markdown', 'csv'])
      .default('table')
      .conflicts('json'),
  )
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/access-matrix.ts')));

access
  .command('diff')
  .description('compare the rules with their snapshot; fails if they differ')
  .option('--accept', 'write the snapshot')
  .option('--snapshot <file>', 'the snapshot', 'access.json')
  .option(...JSON_FLAG)
  .action(lazily(() => import('./commands/access-diff.ts')));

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
  .action(lazily(() => inSmallHeap(() => import('./commands/import-django.ts'))));
