import type { EventArgs, ForkOptions } from '@mikro-orm/core';
import { EntityManager, MikroORM, type Options } from '@mikro-orm/postgresql';
import { type Dialect, Kysely, PostgresDialect, PostgresDriver, type PostgresPool } from 'kysely';
import type { Model } from '../rules/model.ts';
import type { AnyRow } from '../rules/row.ts';
import { entityOf, modelOfEntity, storeOfManager } from './entities.ts';
import type { Store } from './store.ts';
import type { Run, Transaction } from './transaction.ts';

/** Every fork stays in its store's transaction and tenant, whatever its options say. */
class BoundManager extends EntityManager {
  store: Store | undefined;

  override fork(options?: ForkOptions): this {
    const fork = super.fork({ ...options, keepTransactionContext: true });
    fork.store = this.store;
    return fork;
  }
}

/** The transaction is begun and ended by its owner; MikroORM gets savepoints inside it. */
class GuestDriver extends PostgresDriver {
  override async beginTransaction(): Promise<void> {}
  override async commitTransaction(): Promise<void> {}
  override async rollbackTransaction(): Promise<void> {}
}

/** MikroORM speaks through Kysely. This hands it one of our transactions in place of a pool. */
function dialectOver(run: Run): Dialect {
  const client = {
    query: (text: string, values: unknown[]) => run({ text, values }),
    release() {},
  };
  const pool = { connect: async () => client, end: async () => {} } as unknown as PostgresPool;
  return Object.assign(new PostgresDialect({ pool }), {
    createDriver: () => new GuestDriver({ pool }),
  });
}

const nowhere: Run = () =>
  Promise.reject(new Error('This statement is outside any transaction. Use ctx.em.'));

/** Without `run` it has no connection of its own, so nothing can slip out of a request. */
export function createOrm(
  models: readonly Model[],
  run = nowhere,
  options: Options = {},
): MikroORM {
  return new MikroORM({
    dbName: 'gatewright',
    entities: models.map((model) => entityOf(model)),
    driverOptions: dialectOver(run),
    entityManager: BoundManager,
    context: () => undefined,
    ensureDatabase: false,
    subscribers: [{ afterCreate }],
    // Migrations may add triggers, functions and policies that no model declares.
    schemaGenerator: { ignoreTriggers: true, ignoreRoutines: true, ignorePolicies: true },
    ...options,
  } as Options);
}

export function managerFor(orm: MikroORM, store: Store, transaction: Transaction): EntityManager {
  const client = new Kysely({
    dialect: dialectOver(async (statement) => {
      const result = store.run(statement);
      // Rolling back to a savepoint also undoes any switch of tenant or role since then.
      if (/^\s*rollback/i.test(statement.text)) transaction.assume(undefined);
      return result.finally(() => store.writes && store.forget()) as never;
    }),
  });
  const savepoint = (name: string): object => ({
    execute: async () => (await client.startTransaction().execute()).savepoint(name).execute(),
  });
  const em = orm.em.fork() as BoundManager;
  em.store = store;
  em.setTransactionContext(Object.assign(client, { savepoint }));
  return em;
}

async function afterCreate({ entity, em }: EventArgs<Record<string, unknown>>): Promise<void> {
  const model = modelOfEntity(entity);
  if (!model?.grants) return;
  const row = Array.from(model.columns.values(), ({ name, target }) => [
    name,
    target ? ((entity[name] as AnyRow | null | undefined)?.id ?? null) : entity[name],
  ]);
  await storeOfManager(em).created(model, [Object.fromEntries(row) as AnyRow]);
}
