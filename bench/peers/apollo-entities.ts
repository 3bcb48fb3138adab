import { defineEntity, type InferEntity, p } from '@mikro-orm/core';
import { raw } from '@mikro-orm/postgresql';
import type { PeerCaller } from './caller.ts';

export const User = defineEntity({
  name: 'User',
  tableName: 'accounts_user',
  properties: {
    id: p.uuid().primary(),
    email: p.text(),
    firstName: p.text(),
    lastName: p.text(),
  },
  filters: {
    readable: {
      name: 'readable',
      default: true,
      cond: ({ tenantId }: PeerCaller) => ({
        id: {
          $in: raw('(select user_id from tenants_membership where tenant_id = ?)', [tenantId]),
        },
      }),
    },
  },
});

export const Post = defineEntity({
  name: 'Post',
  tableName: 'blog_post',
  properties: {
    id: p.uuid().primary(),
    tenantId: p.uuid(),
    title: p.text(),
    summary: p.text(),
    status: p.text(),
    editorNotes: p.text().nullable(),
    createdAt: p.datetime(),
    scheduledAt: p.datetime().nullable(),
    // A plain column: DataLoader fetches the author, and a relation would only add a join.
    authorId: p.uuid().nullable(),
  },
  filters: {
    readable: {
      name: 'readable',
      default: true,
      cond: ({ tenantId, userId, permissions }: PeerCaller) =>
        permissions.includes('blog.publish_post')
          ? { tenantId }
          : { tenantId, $or: [{ status: 'PUBLISHED' }, { authorId: userId }] },
    },
  },
});

export type UserEntity = InferEntity<typeof User>;
export type PostEntity = InferEntity<typeof Post>;
