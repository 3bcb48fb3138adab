import { placeOf } from '../../gate/context.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { addToGroup, createGroup, deleteGroup, removeFromGroup, renameGroup } from './groups.ts';
import { Group } from './models.ts';
import { findModel } from './queries.ts';
import { access } from './service.ts';

export const mutations: Resolvers = {
  Mutation: {
    createGroup: (_, { name }, ctx) => createGroup(placeOf(ctx).store, name),
    renameGroup: (_, { name }, ctx) => renameGroup(placeOf(ctx).store, ctx.resource(Group), name),
    deleteGroup: (_, __, ctx) => deleteGroup(placeOf(ctx).store, ctx.resource(Group)),
    addToGroup: (_, { userId }, ctx) => addToGroup(placeOf(ctx), ctx.resource(Group), userId),
    removeFromGroup: (_, { userId }, ctx) =>
      removeFromGroup(placeOf(ctx), ctx.resource(Group), userId),
    assignPerm: (_, { to, perm }, ctx) => access(ctx).assign(to, perm),
    removePerm: (_, { from, perm }, ctx) => access(ctx).unassign(from, perm),
    grantObjectPerm: (_, { to, perm, objectId, expiresAt }, ctx) =>
      access(ctx).grant(to, perm, objectId, { expiresAt }),
    revokeObjectPerm: (_, { from, perm, objectId }, ctx) =>
      access(ctx).revoke(from, perm, objectId),
    grantObjectPerms: (_, { to, perms, objectIds, expiresAt }, ctx) =>
      access(ctx).grant(to, perms, objectIds, { expiresAt }),
    revokeObjectPerms: (_, { from, perms, objectIds }, ctx) =>
      access(ctx).revoke(from, perms, objectIds),
    assignRole: (_, { to, role, model, objectId, expiresAt }, ctx) =>
      access(ctx).assignRole(to, role, findModel(ctx, model), objectId, { expiresAt }),
    removeRole: (_, { from, role, model, objectId }, ctx) =>
      access(ctx).removeRole(from, role, findModel(ctx, model), objectId),
  },
};
