import type { Connection } from '../../data/views/connection.ts';
import type { PageArgs } from '../../data/views/window.ts';
import { wholeOf } from '../../data/views/state.ts';
import { viewOf } from '../../data/views/proxy-view.ts';
import { View } from '../../data/views/view.ts';
import { decisionOf } from '../../gate/enforce/can.ts';
import { type Context, internalsOf } from '../../gate/request/context.ts';
import { spellGuard } from '../../gate/enforce/describe.ts';
import { explain, guardsAt } from '../../gate/enforce/explaining/explain.ts';
import { columnOf, type Model } from '../../rules/models/model.ts';
import { or } from '../../rules/predicate.ts';
import { badInput } from '../../rules/refusal.ts';
import { isForOperators } from '../../rules/rule.ts';
import { suggest } from '../../support/suggest.ts';
import { User } from '../accounts/models.ts';
import { mustBeSearchable, searching } from '../../rules/searching.ts';
import type { AuditEntryResolvers, AuditFilter, Resolvers } from '../generated/resolvers.ts';
import { inheritedPermissions, permissionsOfGroup, tenantPermissions } from './assignments.ts';
import { whyNotAssignable } from './hand-out.ts';
import { holdersOf, permissionsOfModel } from './objects/holders.ts';
import { accessMatrix, KINDS_WITH_GUESTS, type MatrixGroup, operationsOf } from './matrix.ts';
import { AuditEntry, type AuditEntryRow, Group, type GroupRow, Nesting } from './models.ts';
import { access } from './service.ts';
import { sourcesFor, throughCeiling } from './explaining/sources.ts';
import { findPermission, hidesFlags, mustSeeFlags, dbsOf } from './subjects.ts';

/** What crosses a tenant's boundary concerns the platform too, whichever tenant the caller was in. */
const OF_THE_PLATFORM = or([
  { kind: 'null', column: columnOf(AuditEntry, 'tenant') },
  {
    kind: 'compare',
    column: columnOf(AuditEntry, 'action'),
    op: '$in',
    value: ['unscoped', 'bypass'],
  },
]);

const auditEntry: Pick<AuditEntryResolvers, 'actorId' | 'actor' | 'user'> = {
  actorId: ({ actor }) => actor,
  actor: ({ actor }, _, { view }) => (actor === null ? null : view(User).find(actor)),
  user({ target, details }, _, { view }) {
    const { userId } = details as { userId?: unknown };
    return view(User).find(typeof userId === 'string' ? userId : target);
  },
};

export const queries: Resolvers = {
  Query: {
    groups: (_, { search, ...page }, { view }) =>
      view(Group)
        .where(searching<typeof Group>(search, ['name']))
        .page(page),

    permissions(_, { app, model }, ctx) {
      const { db } = internalsOf(ctx);
      return tenantPermissions(db)
        .filter(
          (each) =>
            each.model.app === (app ?? each.model.app) &&
            each.model.name === (model ?? each.model.name),
        )
        .map((each) => ({
          name: each.name,
          label: each.label,
          app: each.model.app,
          model: each.model.name,
          canHandOut: decisionOf(whyNotAssignable(db, each)),
        }));
    },

    shareableModels(_, __, ctx) {
      const { operation, db } = internalsOf(ctx);
      return [...operation.runtime.catalogue.models.values()]
        .filter(({ grants }) => grants)
        .map((model) => ({
          name: model.name,
          permissions: permissionsOfModel(db, model),
          roles: db.authority.rolesOf(model),
          takesCustomRoles: model.grants?.roles !== undefined,
        }));
    },

    async explain(_, { coordinate, id, userId }, ctx) {
      const internals = internalsOf(ctx);
      const { guards } = internals.operation.runtime;
      const { path, model } = guardsAt(guards, coordinate);
      const dbs = await dbsOf(internals, userId);
      if (path.some(({ perms }) => perms.some((rule) => isForOperators(rule, guards.rulebook))))
        mustSeeFlags(internals.db, dbs.own);
      const question = {
        guards,
        coordinate,
        dbs,
        sourcesOf: throughCeiling(internals.phase, sourcesFor({ guards, db: internals.db })),
        // Asking about oneself takes no permission, so it must tell no more than trying would.
        stopsAtRefusal: dbs.own === internals.db,
        hidesFlags: hidesFlags(internals.db, dbs.own),
      };
      if (typeof id !== 'string') return explain(question);
      if (!model) throw badInput('id', `${coordinate} judges no object. Leave id out.`);
      return explain({ ...question, object: await ctx.view(model).get(id) });
    },

    guardedOperations(_, __, ctx) {
      const { guards } = internalsOf(ctx).operation.runtime;
      return operationsOf(guards).map((guard) => ({
        coordinate: guard.coordinate,
        model: guard.model?.name,
        modelType: guard.model && guards.typeOfModel.get(guard.model),
        rules: spellGuard(guard),
      }));
    },

    async accessMatrix(_, { guests, ...args }, ctx) {
      const { operation, db } = internalsOf(ctx);
      const groups = ctx.view(Group).orderBy({ id: 'asc' });
      const { nodes, pageInfo } = await groups
        .where(guests ? { kind: { $in: KINDS_WITH_GUESTS } } : {})
        .page(args);
      const implicit = await groups.where({ kind: { $in: ['EVERYONE', 'MEMBERS'] } }).all();
      const withPermissions = (rows: readonly GroupRow[]): Promise<MatrixGroup[]> =>
        Promise.all(
          rows.map(async (group) => ({
            kind: group.kind,
            permissions: (
              await Promise.all([permissionsOfGroup(db, group), inheritedPermissions(db, group)])
            ).flat(),
          })),
        );
      const rows = await accessMatrix(
        operation.runtime.guards,
        await withPermissions(nodes),
        await withPermissions(implicit),
        ctx.now,
        guests === true,
      );
      return { groups: nodes.map(({ name }) => name), pageInfo, rows };
    },

    objectPermissions: (_, { model, objectId, userId }, ctx) =>
      access(ctx).permissionsOn(findModel(ctx, model), objectId, { userId }),

    async permittedObjects(_, { perm, userId, ...page }, ctx) {
      const { model } = findPermission(internalsOf(ctx).db, perm);
      const objects = await access(ctx).objectsWith(findModel(ctx, model.name, 'perm'), perm, {
        userId,
      });
      // Not the model's own order, whose values would stand in the cursors.
      return objects.orderBy({ id: 'desc' }).page(page);
    },

    async objectAccess(_, { model: name, objectId, inherited, ...page }, ctx) {
      const { operation, db } = internalsOf(ctx);
      const model = findModel(ctx, name);
      const object = await viewOf(db, model).get(objectId);
      return holdersOf({ db, guards: operation.runtime.guards }, model, object, page, inherited);
    },

    auditLog: (_, { filter, ...page }, { view }) => auditPage(view(AuditEntry), filter, page),

    platformAuditLog(_, { filter, ...page }, ctx) {
      const { phase, db } = internalsOf(ctx);
      const whole = wholeOf(
        phase.unscoped(db, AuditEntry, "read the platform's audit log"),
        AuditEntry,
      );
      return auditPage(new View({ ...whole, where: OF_THE_PLATFORM }), filter, page);
    },
  },
  Group: {
    permissions: (group, _, ctx) => permissionsOfGroup(internalsOf(ctx).db, group),
    inheritedPermissions: (group, _, ctx) => inheritedPermissions(internalsOf(ctx).db, group),
    subgroups: ({ id }, page, ctx) => nestedPage(ctx, id, { by: 'group', to: 'subgroup' }, page),
    parents: ({ id }, page, ctx) => nestedPage(ctx, id, { by: 'subgroup', to: 'group' }, page),
  },
  ObjectIdPage: { ids: ({ nodes }) => nodes.map(({ id }) => id) },
  Holder: {
    user: ({ userId }, _, { view }) => (userId === null ? null : view(User).find(userId)),
    group: ({ groupId }, _, { view }) => (groupId === null ? null : view(Group).find(groupId)),
  },
  AuditEntry: auditEntry,
  PlatformAuditEntry: { ...auditEntry, tenantId: ({ tenant }) => tenant ?? null },
};

/** A model that a client named. One with no type has no read rule, so clients cannot reach it. */
export function findModel(ctx: Context, name: string, field = 'model'): Model {
  const models = [...internalsOf(ctx).operation.runtime.guards.typeOfModel.keys()];
  const model = models.find((each) => each.name === name);
  if (model) return model;
  const hint = suggest(
    name.slice(0, 200),
    models.map((each) => each.name),
    'Write it as "app.model".',
  );
  throw badInput(field, `The schema shows no such model. ${hint}`);
}

function nestedPage(
  ctx: Context,
  id: string,
  ends: { readonly by: string; readonly to: string },
  page: PageArgs,
): Promise<Connection<GroupRow>> {
  const parent = { link: { through: () => Nesting, ...ends }, id };
  return new View<typeof Group>({ ...wholeOf(internalsOf(ctx).db, Group), parent }).page(page);
}

function auditPage(
  entries: View<typeof AuditEntry>,
  filter: AuditFilter | null | undefined,
  page: PageArgs,
): Promise<Connection<AuditEntryRow>> {
  const { action, actorId, requestId, target, since, until } = filter ?? {};
  mustBeSearchable('action', action ?? '');
  mustBeSearchable('requestId', requestId ?? '');
  return entries
    .matching({ action, actor: actorId, requestId })
    .where(
      target ? { target: { $search: target } } : {},
      since ? { at: { $gte: since } } : {},
      until ? { at: { $lt: until } } : {},
    )
    .page(page);
}
