import {
  defineApp,
  field,
  model,
  permissionBackend,
  policy,
  type Resolvers,
} from '../../../src/index.ts';

const read = ['view_repository'];
const triage = [...read, 'triage_repository'];
const write = [...triage, 'push_repository'];
const admin = [...write, 'change_repository', 'delete_repository', 'share_repository'];

export const Repository = model('code.repository', {
  fields: { name: field.text(), archived: field.boolean({ default: false }) },
  permissions: { triage_repository: 'Can triage', push_repository: 'Can push' },
  grants: {
    roles: {
      Read: { permissions: read },
      Triage: { permissions: triage },
      Write: { permissions: write },
      Admin: { permissions: admin, creator: true },
    },
  },
});

export const Issue = model('code.issue', {
  fields: {
    repository: field.ref(() => Repository, { onDelete: 'cascade' }),
    author: field.member({ nullable: true, onDelete: 'set null' }),
    title: field.text(),
    closed: field.boolean({ default: false }),
  },
  permissions: { close_issue: 'Can close issue' },
  grants: {
    inherit: [
      {
        from: 'repository',
        permissions: { view_issue: 'view_repository', close_issue: 'triage_repository' },
      },
    ],
  },
});

const authors = permissionBackend(
  Issue,
  ({ actor, perm }) => perm === 'code.close_issue' && { author: actor.id },
);

const inLiveRepository = policy(Issue)
  .require('not_readable', 'You cannot read this repository.', () => ({
    repository: { $permitted: 'code.view_repository' },
  }))
  .require('archived', 'This repository is archived.', () => ({
    repository: { archived: false },
  }));

const resolvers: Resolvers = {
  Query: { issues: (_, __, { view }) => view(Issue).all() },
  Mutation: {
    createRepository: (_, { name }, { view }) => view(Repository).create({ name }),
    openIssue: (_, { repositoryId, title }, { view, actor }) =>
      view(Issue).create({ repository: repositoryId, title, author: actor.id }),
    closeIssue: (_, { id }, { view }) => view(Issue).update(id, { closed: true }),
  },
};

export const code = defineApp({
  label: 'code',
  models: [Repository, Issue],
  schema: new URL('code.graphql', import.meta.url),
  backends: { authors },
  policies: { inLiveRepository },
  groups: { Members: ['code.add_repository'], Staff: ['code.view_repository'] },
  resolvers,
});
