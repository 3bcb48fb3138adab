import { type Answer, clientFor } from '../../support/client.ts';
import {
  SoakAssignDocument,
  SoakCreateDocument,
  SoakListsDocument,
  SoakOrderDocument,
  SoakPageDocument,
  SoakPostDocument,
  SoakRemoveDocument,
  SoakTenantsDocument,
  SoakUpdateDocument,
} from '../../support/generated/operations.ts';
import { POSTS_EACH, type Tenant, type World } from './world.ts';

const codesOf = ({ errors = [] }: Answer<unknown>) =>
  errors.map(({ extensions }) => extensions.code).join();

/** What each kind of request sends, and the code that it must get, if it is not to get rows. */
function kindsOf(url: string, world: World, tenant: Tenant, other: Tenant) {
  const { slug, admin, editor, customer, reader } = tenant;
  const as = ({ token }: { token?: string }) => clientFor(url, { token, tenant: slug });
  const sections = [{ heading: slug, body: slug }];
  return [
    [() => as(customer).send(SoakPageDocument)],
    [() => as(editor).send(SoakPageDocument)],
    [() => as(world.consultant).send(SoakPageDocument)],
    [() => as(editor).send(SoakPostDocument, { id: tenant.post })],
    [() => as(admin).send(SoakListsDocument)],
    [() => as(editor).send(SoakCreateDocument, { input: { title: slug, sections } })],
    [() => as(editor).send(SoakUpdateDocument, { id: tenant.draft, title: slug })],
    [() => as(customer).send(SoakOrderDocument, { note: slug })],
    // These two hold a main connection while they use the side pool.
    [() => as(world.operator).send(SoakTenantsDocument, { search: slug })],
    [() => as(world.operator).send(SoakPostDocument, { id: tenant.post })],
    [() => as(world.consultant).send(SoakPostDocument, { id: other.post }), 'NOT_FOUND'],
    [() => as(editor).send(SoakUpdateDocument, { id: other.draft, title: slug }), 'NOT_FOUND'],
    [() => as(reader).send(SoakCreateDocument, { input: { title: slug } }), 'FORBIDDEN'],
    [() => as(other.admin).send(SoakPageDocument), 'FORBIDDEN'],
    [() => as({}).send(SoakPageDocument), 'UNAUTHENTICATED'],
  ] as [send: () => Promise<Answer<any>>, code?: string][];
}

/** Sends the nth request of the mix, and gives what is wrong with its answer. */
export async function sendMixed(url: string, world: World, n: number) {
  const { tenants } = world;
  const [tenant, other] = [tenants[n % tenants.length], tenants[(n + 1) % tenants.length]];
  const kinds = kindsOf(url, world, tenant, other);
  // Neighbours differ in tenant and in kind, and each tenant meets each kind.
  const [send, code = ''] = kinds[(n + Math.floor(n / tenants.length)) % kinds.length];
  const answer = await send();
  const text = JSON.stringify(answer);
  const slugs = text.match(/tenant-\d\d/g) ?? [];
  if (slugs.some((slug) => slug !== tenant.slug)) return `A stray row in ${tenant.slug}: ${text}`;
  const { totalCount = POSTS_EACH } = answer.data?.posts ?? {};
  const right = codesOf(answer) === code && slugs.length > 0 === !code && totalCount === POSTS_EACH;
  return right ? undefined : `Expected ${code || 'rows'} in ${tenant.slug}: ${text}`;
}

/** Gives and takes a permission on one instance, and asks the other straight after each. */
export async function revokeAcross([here, there]: string[], { admin, reader, post }: Tenant) {
  const change = { userId: reader.id, perm: 'blog.publish_post' };
  const ask = async () =>
    codesOf(await clientFor(there, reader).send(SoakPostDocument, { id: post }));
  await clientFor(here, admin).data(SoakAssignDocument, change);
  const whileHeld = await ask();
  await clientFor(here, admin).data(SoakRemoveDocument, change);
  const afterwards = await ask();
  if (whileHeld === '' && afterwards === 'FORBIDDEN') return undefined;
  return `The other instance said "${whileHeld}" when it was held, and "${afterwards}" after.`;
}
