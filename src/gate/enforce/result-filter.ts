import {
  defaultTypeResolver,
  getNullableType,
  type GraphQLAbstractType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLTypeResolver,
  isAbstractType,
  isListType,
  isObjectType,
} from 'graphql';
import { loadById } from '../../data/views/load.ts';
import { wholeOf } from '../../data/views/state.ts';
import type { ActorDb } from '../../data/views/actor-db.ts';
import { normalId } from '../../rules/models/ids.ts';
import { after, isPromise, type MaybePromise } from '../../support/maybe-promise.ts';
import type { Model } from '../../rules/models/model.ts';
import { type Denial, refuse } from '../../rules/refusal.ts';
import type { Context } from '../request/context.ts';
import { carriedNode } from '../compile/elements.ts';
import { type Guard, type Guards, rulesOf } from '../compile/guard.ts';
import { hasChecks, judge, type ObjectJudge, objectJudge } from './judge.ts';
import { modelOfObject, shownAs } from './shown-row.ts';

interface FilterInput {
  readonly db: ActorDb;
  readonly context: Context;
  readonly info: GraphQLResolveInfo;
}

/** Takes what a resolver returned, and gives what the caller may see of it. */
export type ResultFilter = (value: unknown, input: FilterInput) => unknown;

/** In place of an object that the caller may not see. A model's row is hidden without a reason. */
class Hidden {
  readonly denial: Denial | undefined;

  constructor(denial?: Denial) {
    this.denial = denial;
  }
}

const HIDDEN = new Hidden();

/** `undefined` where the type holds nothing guarded, so that its fields need no wrapper. */
export function resultFilterFor(guards: Guards, type: GraphQLOutputType): ResultFilter | undefined {
  const filter = filterOf(guards, type);
  return (
    filter &&
    ((value, input) =>
      after(filter(value, input), (shown) => {
        if (!(shown instanceof Hidden)) return shown;
        return shown.denial ? refuse(shown.denial) : null;
      }))
  );
}

/** Rows and entities know their model, so a union of models needs no `__resolveType`. */
export function typeResolverFor(
  guards: Guards,
  type: GraphQLAbstractType,
): GraphQLTypeResolver<unknown, unknown> {
  const otherwise = type.resolveType ?? defaultTypeResolver;
  const members = new Map(
    guards.schema.getPossibleTypes(type).flatMap(({ name }) => {
      const model = guards.modelOfType.get(name);
      return model ? [[model, name]] : [];
    }),
  );
  return (value, ...rest) => {
    const model = modelOfObject(value);
    return (model && members.get(model)) ?? otherwise(value, ...rest);
  };
}

function filterOf(guards: Guards, wrapped: GraphQLOutputType): ResultFilter | undefined {
  const type = getNullableType(wrapped);
  let filter: ResultFilter | undefined;
  if (isListType(type)) {
    const item = filterOf(guards, type.ofType);
    const isAllShown = allShownTest(guards, getNullableType(type.ofType));
    filter =
      item &&
      ((list, input) =>
        Array.isArray(list) && isAllShown?.(list, input.db)
          ? list.slice()
          : filterList(list, item, input));
  } else if (isAbstractType(type)) {
    filter = abstractFilter(guards, type);
  } else if (isObjectType(type)) {
    const guard = guards.byCoordinate.get(type.name);
    filter = guard && objectFilter(guard);
    const node = carriedNode(guards.schema, type);
    const ofNode = node && filterOf(guards, node.type);
    if (ofNode) filter = edgeFilter(ofNode, filter);
  }
  return filter && whenPresent(filter);
}

/** Waits for promises, and lets nothing and errors through to the executor. */
function whenPresent(filter: ResultFilter): ResultFilter {
  const present: ResultFilter = (value, input) => {
    if (value === null || value === undefined || value instanceof Error) return value;
    return isPromise(value)
      ? Promise.resolve(value).then((settled) => present(settled, input))
      : filter(value, input);
  };
  return present;
}

/** Tells at once of most lists that nothing in them is hidden. */
function allShownTest(
  guards: Guards,
  type: GraphQLOutputType,
): ((list: readonly object[], db: ActorDb) => boolean) | undefined {
  const guard = isObjectType(type) && guards.byCoordinate.get(type.name);
  if (!guard || carriedNode(guards.schema, type)) return undefined;
  const { model } = guard;
  if (model) return (list, db) => list.every((object) => db.vouchesFor(model, object));
  const rules = rulesOf(guard);
  return hasChecks(rules) ? undefined : (_list, db) => judge(rules, { db }) === undefined;
}

function filterList(list: unknown, item: ResultFilter, input: FilterInput): unknown {
  if (typeof list !== 'object' || !(Symbol.iterator in (list as object))) {
    throw new TypeError(
      `${input.info.parentType.name}.${input.info.fieldName} must return a list.`,
    );
  }
  const shown: unknown[] = [];
  let waiting = false;
  for (const value of list as Iterable<unknown>) {
    const filtered = item(value, input);
    if (filtered instanceof Promise) {
      waiting = true;
      // As a value, an error stays with its own item.
      shown.push(
        filtered.catch((error: unknown) =>
          error instanceof Error ? error : new Error(String(error)),
        ),
      );
    } else if (!(filtered instanceof Hidden)) {
      shown.push(filtered);
    }
  }
  return waiting
    ? Promise.all(shown).then((all) => all.filter((each) => !(each instanceof Hidden)))
    : shown;
}

function objectFilter(guard: Guard): ResultFilter {
  const { model } = guard;
  if (model) return (object, { db }) => readableRow(db, model, object as object);
  const rules = rulesOf(guard);
  const judgeFor = (db: ActorDb): ObjectJudge => objectJudge(rules, db);
  return (object, { db }) => {
    const denial = db.once(judgeFor)(object);
    return denial ? new Hidden(denial) : object;
  };
}

/**
 * What the db does not vouch for is read again by its id, in one batch, so that what is shown is
 * both current and allowed.
 */
function readableRow(db: ActorDb, model: Model, object: object): MaybePromise<object> {
  if (db.vouchesFor(model, object)) return object;
  const { id } = object as { id?: unknown };
  if (typeof id !== 'string')
    throw new TypeError(`A resolver returned a ${model.name} without its id.`);
  if (db.authority.readRule(model) === false) return HIDDEN;
  return loadById(wholeOf(db, model), normalId(id)).then((row) =>
    row ? shownAs(model, object, row) : HIDDEN,
  );
}

function abstractFilter(guards: Guards, type: GraphQLAbstractType): ResultFilter | undefined {
  const filters = new Map(
    guards.schema.getPossibleTypes(type).map((member) => [member.name, filterOf(guards, member)]),
  );
  if (![...filters.values()].some(Boolean)) return undefined;
  const resolveType = typeResolverFor(guards, type);
  return (object, input) => {
    const abstract = input.info.schema.getType(type.name) as GraphQLAbstractType;
    return after(resolveType(object, input.context, input.info, abstract), (name) => {
      if (!filters.has(name as string))
        throw new TypeError(`An object could not be told to be any member of ${type.name}.`);
      const filter = filters.get(name as string);
      return filter ? filter(object, input) : object;
    });
  };
}

/** An edge goes with its node: its cursor alone would tell of a hidden row. */
function edgeFilter(filter: ResultFilter, own: ResultFilter | undefined): ResultFilter {
  return (edge, input) =>
    after(filter((edge as { node?: unknown }).node, input), (shown) => {
      if (shown instanceof Hidden) return shown;
      return own ? own(edge, input) : edge;
    });
}
