import { getNullableType, type GraphQLResolveInfo, isLeafType } from 'graphql';
import type { ActorDb } from '../../../data/views/actor-db.ts';
import { DEFAULT_PAGE_CAP } from '../../../data/views/connection.ts';
import { loadAll, loadById } from '../../../data/views/load.ts';
import { type ViewState, wholeOf } from '../../../data/views/state.ts';
import { pageable } from '../../../data/views/pages.ts';
import { readPage } from '../../../data/views/paging.ts';
import { resolveThunk } from '../../../rules/models/fields.ts';
import type { Many, Model } from '../../../rules/models/model.ts';
import type { AnyRow } from '../../../rules/models/row.ts';
import { Refusal } from '../../../rules/refusal.ts';
import { isPromise } from '../../../support/maybe-promise.ts';
import { isBuiltIn } from '../../compile/app.ts';
import { type Field, nodeTypeOf } from '../../compile/elements.ts';
import { fileOf } from '../../compile/sdl-files.ts';
import { type Context, internalsOf } from '../../request/context.ts';
import type { RequestPhase } from '../../request/phase.ts';
import type { Resolver } from '../guard-field.ts';
import { aheadAt } from './outlooks.ts';

/** Where no limit is set, an unpaged `many` of more rows than this is logged. */
const VERY_LONG = 1000;

/** For a field that is named after one of the model's relations: batched, through the read rule. */
export function relationResolver(model: Model | undefined, field: Field): Resolver | undefined {
  const { name, type } = field;
  const list = model?.lists.get(name);
  if (list) return manyResolver(list, field);
  const ref = model?.columns.get(name)?.target;
  if (!ref || isLeafType(getNullableType(type))) return undefined;
  const target = resolveThunk(ref);
  return (parent, _args, context, info) => {
    const id = (parent as AnyRow)[name] as string | null;
    if (!id) return id;
    const { db, phase } = internalsOf(context);
    if (db.authority.facts.isGuest && target.options.shownToGuestsByRef)
      return loadById(wholeOf(asFullMember(phase, db), target), id);
    const foreseen = db.foreseen.row(target, id);
    return foreseen === undefined ? loadById(viewAt(target, context, info), id) : foreseen;
  };
}

const slot = (): { db?: ActorDb } => ({});

/** For the one row that a ref names. Its fields are still judged for the guest. */
function asFullMember(phase: RequestPhase, db: ActorDb): ActorDb {
  return (db.once(slot).db ??= phase.dbAs({ ...db.authority.facts, isGuest: false }));
}

/** For a query field such as `post(id: ID! @resource): Post`. */
export const resourceResolver: Resolver = (_parent, _args, context) =>
  internalsOf(context).resource;

function viewAt(model: Model, context: Context, info: GraphQLResolveInfo): ViewState {
  const { db, operation } = internalsOf(context);
  const ahead = aheadAt(operation.runtime, info);
  return ahead?.outlook.model === model ? { ...wholeOf(db, model), ahead } : wholeOf(db, model);
}

/** Lets the view that a resolver reads its result from look ahead. */
export function expectingAhead(resolve: Resolver): Resolver {
  return (parent, args, context, info) => {
    const { db, operation } = internalsOf(context);
    const ahead = aheadAt(operation.runtime, info);
    if (!ahead) return resolve(parent, args, context, info);
    db.foreseen.expect(ahead);
    const result = resolve(parent, args, context, info);
    if (!isPromise(result)) db.foreseen.expect(undefined);
    return result;
  };
}

function manyResolver(link: Many, { type, astNode }: Field): Resolver {
  const target = resolveThunk(link.target);
  const children = (parent: unknown, context: Context, info: GraphQLResolveInfo): ViewState => ({
    ...viewAt(target, context, info),
    parent: { link, id: (parent as AnyRow).id },
  });
  if (nodeTypeOf(type))
    return (parent, args, context, info) =>
      readPage(pageable(children(parent, context, info)), args, DEFAULT_PAGE_CAP);

  // A project could not page a built-in field.
  const app = fileOf(astNode)?.app;
  if (app && isBuiltIn(app))
    return (parent, _args, context, info) => loadAll(children(parent, context, info));

  return async (parent, _args, context, info) => {
    const { parentType, fieldName } = info;
    const { operation } = internalsOf(context);
    const max = operation.runtime.unpagedLimit;
    const rows = await loadAll(children(parent, context, info), max && max + 1);
    if (rows.length <= (max ?? VERY_LONG)) return rows;
    const message = `${parentType.name}.${fieldName} has more than ${max ?? VERY_LONG} rows. Page it: make its type a connection.`;
    if (max)
      throw new Refusal('BAD_USER_INPUT', message, { field: fieldName, limit: 'unpaged', max });
    operation.warn(message);
    return rows;
  };
}
