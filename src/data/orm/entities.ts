import {
  type Collection,
  EntitySchema,
  helper,
  type Opt,
  raw,
  type RawQueryFragment,
} from '@mikro-orm/core';
import { resolveThunk } from '../../rules/models/fields.ts';
import { memo } from '../../support/memo.ts';
import type { Column, Model } from '../../rules/models/model.ts';
import type { ValueOf } from '../../rules/models/row.ts';
import { Sql } from '../sql/sql.ts';
import { literal, quote } from '../sql/text.ts';
import { listAsText } from '../sql/values.ts';
import type { ActorDb } from '../views/actor-db.ts';
import { TENANT_SETTING } from '../postgres/transaction.ts';
import { defaultOf } from '../sql/write.ts';
import { ormTypeOf } from './column-types.ts';
import { pivotOf } from './links.ts';

type Target<F> = F extends { readonly target: () => infer M extends Model } ? Entity<M> : never;

type Property<F> = F extends { kind: 'many' }
  ? Collection<Target<F>>
  : F extends { kind: 'ref' }
    ? Target<F> | Extract<ValueOf<F>, null>
    : F extends { readonly types?: { optional: true } }
      ? null extends ValueOf<F>
        ? ValueOf<F>
        : Opt<ValueOf<F>>
      : ValueOf<F>;

/** A model's row as MikroORM manages it: changeable, with entities for refs. */
export type Entity<M extends Model> = { id: string; tenant?: string } & {
  -readonly [K in keyof M['fields']]: Property<M['fields'][K]>;
};

/** The tenant that the transaction is set to. With none it is null, and no row equals that. */
const CURRENT_TENANT = `(NULLIF(current_setting('${TENANT_SETTING}'::text, true), ''::text))::uuid`;

/** On the options of a `find` whose condition names its rows' ids. */
export const BY_ID: unique symbol = Symbol('by id');

const entities = new WeakMap<Model, EntitySchema>();
const models = new WeakMap<object, Model>();

/**
 * A model's MikroORM entity, for use with `ctx.em`.
 *
 * @example ctx.em.find(entityOf(Post), { status: 'DRAFT' }, { populate: ['author'] })
 */
export function entityOf<M extends Model>(model: M): EntitySchema<Entity<M>> {
  return memo(entities, model, () => defineEntity(model)) as EntitySchema<Entity<M>>;
}

export function modelOfEntity(entity: object): Model | undefined {
  return models.get(entity.constructor);
}

export function modelOfEntityClass(entityClass: object): Model | undefined {
  return models.get(entityClass);
}

/** An entity manager knows its db, which is how filters and defaults learn of the actor. */
export function dbOfManager(em: object): ActorDb {
  return (em as { db: ActorDb }).db;
}

function defineEntity(model: Model): EntitySchema {
  const name = model.name.replace('.', '__');
  const entityClass = { [name]: class {} }[name] as new () => object;
  models.set(entityClass, model);
  const invariants = Object.entries(model.options.invariants ?? {});
  const tenantFirst = (properties: readonly string[]): string[] => [
    ...(model.tenantOwned ? ['tenant'] : []),
    ...properties,
  ];

  const properties: Record<string, unknown> = {};
  for (const column of model.columns.values()) properties[column.name] = propertyOf(model, column);
  for (const list of model.lists.values()) {
    const entity = (): EntitySchema => entityOf(resolveThunk(list.target));
    properties[list.name] = list.through
      ? {
          kind: 'm:n',
          entity,
          owner: true,
          pivotTable: pivotOf(model, list.name),
          joinColumn: 'owner_id',
          inverseJoinColumn: 'target_id',
        }
      : { kind: '1:m', entity, mappedBy: list.by };
  }

  return new EntitySchema({
    class: entityClass,
    tableName: model.table,
    properties,
    filters: filtersOf(model),
    // An upsert finds its conflict among these. The tables are made from the model: see tables/shape.
    uniques: invariants.flatMap(([key, { unique, ignoreCase, where }]) =>
      unique && !ignoreCase && !where ? { name: key, properties: tenantFirst(unique) } : [],
    ),
  } as unknown as ConstructorParameters<typeof EntitySchema>[0]);
}

function propertyOf(model: Model, column: Column): object {
  const common = {
    fieldName: column.sqlName,
    nullable: column.nullable === true,
    ...(column.onUpdate && { onUpdate: stampUnlessSet(column) }),
  };
  const { target } = column;
  if (target) {
    // Its foreign key includes the tenant, which MikroORM cannot express.
    return {
      ...common,
      kind: 'm:1',
      entity: () => entityOf(resolveThunk(target)),
      createForeignKeyConstraint: false,
    };
  }
  const onCreate = (entity: Record<string, unknown>, em: object): unknown => {
    const { authority } = dbOfManager(em);
    if (entity[column.name] !== undefined) return entity[column.name];
    return column.name === 'tenant' ? authority.facts.tenantId : defaultOf(column, authority.now);
  };
  const filled = { ...common, ...ormTypeOf(column), onCreate };
  if (column.name === 'id') return { ...filled, primary: true };
  if (column.name === 'tenant') {
    return { ...filled, nullable: model.options.storage === 'log', defaultRaw: CURRENT_TENANT };
  }
  if (column.generated)
    return { ...common, ...ormTypeOf(column), generated: `(${column.generated}) stored` };
  if (column.default === undefined) return { ...common, ...ormTypeOf(column) };
  return { ...filled, defaultRaw: sqlDefault(column) };
}

function stampUnlessSet({
  name,
}: Column): (entity: Record<string, unknown>, em: object) => unknown {
  return (entity, em) => {
    const stored = (helper(entity).__originalEntityData as Record<string, unknown>)[name];
    const isSet = Number(entity[name] ?? 0) !== Number(new Date((stored as Date | null) ?? 0));
    return isSet ? entity[name] : dbOfManager(em).authority.now;
  };
}

function sqlDefault({ kind, default: value }: Column): string {
  if (kind === 'dateTime') return 'current_timestamp(3)';
  return value === null ? 'null' : literal(listAsText(value) ?? String(value as string));
}

function filtersOf(model: Model): object {
  const filter = (name: string, cond: (db: ActorDb, options?: object) => object): object => ({
    name,
    default: true,
    args: false,
    cond: (_args: unknown, _operation: unknown, em: object, options?: object) =>
      cond(dbOfManager(em), options),
  });
  return {
    ...(model.tenantOwned && {
      tenant: filter('tenant', (db) => ({ tenant: db.tenantId() })),
    }),
    readRule: filter('readRule', (db, options) => ({
      id: { $in: readableIds(db, model, options && BY_ID in options) },
    })),
  };
}

/** A subquery needs no alias of MikroORM's, so it holds in joins, updates and deletes alike. */
export function readableIds(db: ActorDb, model: Model, ofFewRows = false): RawQueryFragment {
  const sql = new Sql(db.authority, db.caseCollation);
  const alias = sql.alias();
  const write = (): string => sql.where(model, alias, db.readable(model));
  const where = ofFewRows ? sql.forFewRows(write) : write();
  const values: unknown[] = [];
  const text = `(select ${alias}.id from ${quote(model.table)} ${alias} where ${where})`.replace(
    /\$(\d+)/g,
    (_, position: string) => {
      const value = sql.values[Number(position) - 1];
      values.push(value);
      return Array.isArray(value) ? 'array[?]' : '(?)';
    },
  );
  return raw(text, values);
}
