// Apollo Server on Fastify, with MikroORM, DataLoader and graphql-shield. Its tenant is a MikroORM
// filter, so it pays for no row-level security, and its queries for no transaction.
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginCacheControlDisabled } from '@apollo/server/plugin/disabled';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { type EntityManager, MikroORM } from '@mikro-orm/postgresql';
import DataLoader from 'dataloader';
import Fastify from 'fastify';
import pg from 'pg';
import { Post, type PostEntity, User, type UserEntity } from './apollo-entities.ts';
import { findCaller, type PeerCaller } from './caller.ts';
import { applyMiddleware, rule, shield } from './shield.ts';

interface Context {
  readonly caller: PeerCaller | undefined;
  readonly em: EntityManager;
  readonly users: DataLoader<string, UserEntity | null>;
  /** Left by the rule that loaded it, for the resolver. */
  editing?: PostEntity | null;
}

const typeDefs = `
  type Query {
    posts(first: Int = 50, after: String): PostConnection
    post(id: ID!): Post
  }
  type Mutation { updatePost(id: ID!, input: UpdatePostInput!): Post }
  input UpdatePostInput { title: String, summary: String }
  enum PostStatus { DRAFT PUBLISHED ARCHIVED }
  type Post {
    id: ID!
    title: String!
    summary: String!
    status: PostStatus!
    createdAt: String!
    author: User
  }
  type User { id: ID!, fullName: String! }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type PostConnection { nodes: [Post!]!, pageInfo: PageInfo! }
`;

const resolvers = {
  Query: {
    async posts(_: unknown, { first, after }: { first: number; after?: string }, { em }: Context) {
      const found = await em.find(Post, after ? { id: { $lt: after } } : {}, {
        orderBy: { id: 'desc' },
        limit: first + 1,
      });
      const nodes = found.slice(0, first);
      return {
        nodes,
        pageInfo: { hasNextPage: found.length > first, endCursor: nodes.at(-1)?.id },
      };
    },
    post: (_: unknown, { id }: { id: string }, { em }: Context) => em.findOne(Post, id),
  },
  Mutation: {
    async updatePost(_: unknown, { input }: { input: object }, { em, editing }: Context) {
      Object.assign(editing!, input);
      await em.flush();
      return editing;
    },
  },
  Post: {
    createdAt: ({ createdAt }: PostEntity) => createdAt.toISOString(),
    author: ({ authorId }: PostEntity, _: unknown, { users }: Context) =>
      authorId ? users.load(authorId) : null,
  },
  User: { fullName: ({ firstName, lastName }: UserEntity) => `${firstName} ${lastName}`.trim() },
};

const holds = ({ caller }: Context, permission: string): boolean =>
  caller?.permissions.includes(permission) === true;
const mayView = rule({ cache: 'contextual' })((_, __, ctx: Context) =>
  holds(ctx, 'blog.view_post'),
);
// One rule, as graphql-shield's `chain` calls a function that Node 24 no longer has.
const mayUpdate = rule({ cache: 'no_cache' })(async (_, { id }: { id: string }, ctx: Context) => {
  if (!holds(ctx, 'blog.view_post') || !holds(ctx, 'blog.change_post')) return false;
  const post = (ctx.editing = await ctx.em.findOne(Post, id));
  const mayEdit = post?.authorId === ctx.caller?.userId || holds(ctx, 'blog.publish_post');
  return mayEdit && post?.status === 'DRAFT';
});

// Rules on the root fields alone, which is the least that graphql-shield can be asked to do.
const permissions = shield({
  Query: { posts: mayView, post: mayView },
  Mutation: { updatePost: mayUpdate },
});

const connectionString = process.env.DATABASE_URL;
const pool = new pg.Pool({ connectionString, max: 10 });
const orm = await MikroORM.init({
  clientUrl: connectionString,
  entities: [Post, User],
  pool: { max: 10 },
  ensureDatabase: false,
});

const apollo = new ApolloServer<Context>({
  schema: applyMiddleware(makeExecutableSchema({ typeDefs, resolvers }), permissions),
  plugins: [ApolloServerPluginCacheControlDisabled()],
});
await apollo.start();

const handler = fastifyApolloHandler(apollo, {
  async context({ headers }) {
    const caller = await findCaller(pool, headers);
    const em = orm.em.fork();
    if (caller) em.setFilterParams('readable', caller);
    const users = new DataLoader(async (ids: readonly string[]) => {
      const found = await em.find(User, { id: { $in: [...ids] } });
      const byId = new Map(found.map((user) => [user.id, user]));
      return ids.map((id) => byId.get(id) ?? null);
    });
    return { caller, em, users };
  },
});
await Fastify()
  .post('/graphql', handler)
  .listen({ host: process.env.HOST, port: Number(process.env.PORT) });
