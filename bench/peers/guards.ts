// The schema of `project/items.ts` without Gatewright: unguarded, and guarded by each peer.
import { makeExecutableSchema } from '@graphql-tools/schema';
import SchemaBuilder from '@pothos/core';
import ScopeAuthPlugin from '@pothos/plugin-scope-auth';
import type { GraphQLSchema } from 'graphql';
import { giveItems, ITEM_FIELDS, ITEM_SDL, VIEW_ITEM } from '../project/items.ts';
import type { ItemRow, Root } from '../project/items.ts';
import { applyMiddleware, rule, shield } from './shield.ts';

export interface PeerContext {
  readonly permissions: ReadonlySet<string>;
}

/** `check` is the permission and a look at each object. */
export type RuleKind = 'permission' | 'check';

export function unguardedSchema(): GraphQLSchema {
  return makeExecutableSchema({
    typeDefs: `type Query { items: [Item!] } type Item ${ITEM_SDL}`,
    resolvers: { Query: { items: giveItems } },
  });
}

export function shieldSchema(kind: RuleKind): GraphQLSchema {
  // `strict` would hash each object, which costs more than this rule does.
  const Item = rule({ cache: kind === 'check' ? 'no_cache' : 'contextual' })(
    (item: ItemRow, _, { permissions }: PeerContext) =>
      permissions.has(VIEW_ITEM) && (kind === 'permission' || item.listed),
  );
  return applyMiddleware(unguardedSchema(), shield({ Item }));
}

export function pothosSchema(kind: RuleKind | 'none'): GraphQLSchema {
  const builder = new SchemaBuilder<{
    Root: Root;
    Context: PeerContext;
    AuthScopes: { mayView: boolean };
  }>({
    plugins: [ScopeAuthPlugin],
    scopeAuth: {
      runScopesOnType: true,
      authScopes: ({ permissions }) => ({ mayView: permissions.has(VIEW_ITEM) }),
    },
  });
  const scopes = { mayView: true };
  const authScopes = {
    none: undefined,
    permission: scopes,
    check: (item: ItemRow, { permissions }: PeerContext) =>
      permissions.has(VIEW_ITEM) && item.listed,
  }[kind];
  const Item = builder.objectRef<ItemRow>('Item').implement({
    authScopes,
    fields: (t) =>
      Object.fromEntries(
        Object.entries(ITEM_FIELDS).map(([name, type]) => [
          name,
          t.expose(name as 'name', { type: type as 'String', nullable: false }),
        ]),
      ),
  });
  builder.queryType({ fields: (t) => ({ items: t.field({ type: [Item], resolve: giveItems }) }) });
  return builder.toSchema();
}
