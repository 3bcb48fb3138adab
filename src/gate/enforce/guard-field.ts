import type { GraphQLResolveInfo } from 'graphql';
import { loadById, loadOne } from '../../data/views/load.ts';
import { wholeOf } from '../../data/views/state.ts';
import type { ActorDb } from '../../data/views/actor-db.ts';
import type { Ahead } from '../../data/views/ahead/outlook.ts';
import { normalId } from '../../rules/models/ids.ts';
import { after, type MaybePromise } from '../../support/maybe-promise.ts';
import { type Denial, notFound, Refusal, refuse } from '../../rules/refusal.ts';
import type { AnyRow } from '../../rules/models/row.ts';
import { typedValue } from '../../rules/models/values.ts';
import { auditRefusal } from './audit-refusal.ts';
import { type Context, contextAt, internalsOf } from '../request/context.ts';
import type { Guard, Resource } from '../compile/guard.ts';
import type { ResultFilter } from './result-filter.ts';
import { resourceResolver } from './resolvers/default-resolvers.ts';
import { aheadAt } from './resolvers/outlooks.ts';
import { judge } from './judge.ts';
import { judgeWritten } from './judge-written.ts';
import type { Operation } from '../request/operation.ts';
import { settleResult } from './settle-result.ts';
import { suppliedRules } from './supplied.ts';
import type { RequestPhase } from '../request/phase.ts';
import { onlyEndsAccess } from '../request/shares/ending-access.ts';
import { whyKeyCannotWrite } from './key-limits.ts';

type Args = Record<string, unknown>;

export type Resolver = (
  parent: unknown,
  args: Args,
  context: Context,
  info: GraphQLResolveInfo,
) => unknown;

/** Judges a call. Gives the resource, if the field has one, or throws the refusal. */
type Admit = (
  operation: Operation,
  db: ActorDb,
  parent: unknown,
  args: Args,
  /** A job or a route has none. */
  info: GraphQLResolveInfo | undefined,
) => MaybePromise<AnyRow | undefined>;

/** Puts a field's guard before its resolver, and the filter of its return type after it. */
export function guardField(
  guard: Guard | undefined,
  resolve: Resolver,
  filter: ResultFilter | undefined,
  isLeaf: boolean,
): Resolver {
  const admit = guard && admission(guard, resolve === resourceResolver);
  const show = (value: unknown, db: ActorDb, context: Context, info: GraphQLResolveInfo): unknown =>
    filter ? filter(value, { db, context, info }) : value;

  if (guard?.kind === 'mutation' && admit) {
    return async (parent, args, context, info) => {
      const { operation } = internalsOf(context);
      if (onlyEndsAccess(info)) operation.waiveRateLimit();
      const result = await mutate(
        operation,
        guard,
        args,
        (_phase, db) => admit(operation, db, parent, args, info),
        (inPhase) => settleResult(resolve(parent, args, inPhase, info), inPhase, info),
      );
      if (isLeaf || result === null) return result;
      try {
        operation.enterRoot(info, guard.isPublic);
        await operation.read();
        return await show(result, operation.dbAt(info), context, info);
      } catch (err) {
        // An error on this field would say that nothing was written.
        if (!(err instanceof Refusal))
          operation.log.error(
            { err },
            `${guard.coordinate} wrote, but its result could not be read.`,
          );
        return null;
      }
    };
  }

  const run = (
    phase: RequestPhase,
    db: ActorDb,
    parent: unknown,
    args: Args,
    shared: Context,
    info: GraphQLResolveInfo,
  ): unknown => {
    const proceed = (resource: AnyRow | undefined): unknown => {
      const context =
        resource || phase.own !== phase.inPublic ? contextAt(phase, db, resource) : shared;
      return show(resolve(parent, args, context, info), db, context, info);
    };
    return admit
      ? after(admit(phase.operation, db, parent, args, info), proceed)
      : proceed(undefined);
  };

  if (guard?.kind === 'query' || guard?.kind === 'subscription') {
    return async (parent, args, context, info) => {
      const { operation } = internalsOf(context);
      operation.enterRoot(info, guard.isPublic);
      const phase = await operation.read();
      return run(phase, guard.isPublic ? phase.inPublic : phase.own, parent, args, context, info);
    };
  }

  return (parent, args, context, info) => {
    const { operation } = internalsOf(context);
    return run(operation.reader, operation.dbAt(info), parent, args, context, info);
  };
}

export function admission(guard: Guard, returnsResource: boolean): Admit {
  const { preconditions, resource, perms, argumentRules, policies, model } = guard;
  const fixedRules = [...perms, ...policies];

  return (operation, db, parent, args, info) => {
    const stop = (denial: Denial, object?: unknown): never =>
      turnAway(operation, guard, denial, object);
    const judgeObject = (object: unknown): MaybePromise<AnyRow | undefined> => {
      const rules =
        argumentRules.length === 0 || !info
          ? fixedRules
          : [
              ...perms,
              ...suppliedRules(operation.runtime.guards, info, operation.sentVariables),
              ...policies,
            ];
      return after(judge(rules, { db, object, model, args }), (denial) => {
        if (denial) stop(denial, object);
        return resource && (object as AnyRow);
      });
    };
    return after(judge(preconditions, { db }), (denial) => {
      if (denial) stop(denial);
      const ofKey = guard.kind === 'mutation' && whyKeyCannotWrite(guard, db.authority);
      if (ofKey) stop(ofKey);
      if (!resource) return judgeObject(parent);
      const ahead = returnsResource && info ? aheadAt(operation.runtime, info) : undefined;
      return loadResource(db, resource, args[resource.argument], ahead).then((row) =>
        row ? judgeObject(row) : stop(notFound(resource.model.noun)),
      );
    });
  };
}

export function turnAway(
  { runtime }: Operation,
  guard: Guard,
  denial: Denial,
  object?: unknown,
): never {
  runtime.onRefusal?.(guard.coordinate, denial);
  return refuse(runtime.production ? denial : withHint(denial, guard, object));
}

function loadResource(
  db: ActorDb,
  { model, column }: Resource,
  key: unknown,
  ahead: Ahead | undefined,
): Promise<AnyRow | null> {
  // A job's payload has no schema.
  if (typeof key !== 'string') return Promise.resolve(null);
  const state = {
    ...wholeOf(db, model),
    ahead: ahead?.outlook.model === model ? ahead : undefined,
  };
  if (column.name === 'id' && !db.writes) return loadById(state, normalId(key));
  let value: unknown;
  try {
    value = typedValue(column, key);
  } catch {
    return Promise.resolve(null);
  }
  return loadOne(state, { kind: 'compare', column, op: '$eq', value }, db.writes);
}

/** One write under a guard: a mutation's field, a job or a route. */
export async function mutate<T>(
  operation: Operation,
  guard: Guard,
  args: Args,
  admit: (phase: RequestPhase, db: ActorDb) => MaybePromise<AnyRow | undefined>,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  let opened: RequestPhase | undefined;
  try {
    return await operation.write(async (phase) => {
      opened = phase;
      const db = guard.isPublic ? phase.inPublic : phase.own;
      const resource = await admit(phase, db);
      if (!resource) phase.transaction.pauseIfIdle();
      const value = await work(contextAt(phase, db, resource));
      if (guard.afterPolicies.length > 0) {
        await phase.flush();
        const denial = await judgeWritten(guard, db, resource ?? value, args);
        if (denial) turnAway(operation, guard, denial, resource);
      }
      return value;
    });
  } catch (error) {
    if (opened) auditRefusal(opened, guard, args, error);
    throw error;
  }
}

/** Points to the query that tells more. Only where the caller has been shown to see the object. */
function withHint(denial: Denial, { coordinate, model }: Guard, object: unknown): Denial {
  if (denial.code !== 'FORBIDDEN' && denial.code !== 'POLICY_DENIED') return denial;
  const id = model && object ? `, id: "${(object as AnyRow).id}"` : '';
  const explain = `{ explain(coordinate: "${coordinate}"${id}) { allowed steps { rule passed detail } } }`;
  return { ...denial, details: { ...denial.details, explain } };
}
