import { afterAll, beforeAll, expect, test } from 'vitest';
import { POSTS } from '../../src/examples/demo/accounts.ts';
import { clientFor } from '../support/client.ts';
import {
  LoginDocument,
  PostDocument,
  PublishPostDocument,
  UpdatePostDocument,
} from '../support/generated/operations.ts';
import { PASSWORD, startTestServer, type TestServer } from '../support/server.ts';

let server: TestServer;
beforeAll(async () => void (server = await startTestServer()));
afterAll(() => server.stop());

async function logIn(email: string) {
  const { login } = await server.visitor().data(LoginDocument, { email, password: PASSWORD });
  return clientFor(server.url, { token: login?.token });
}

test('each layer refuses for its own reason', async () => {
  const author = await logIn('author@acme.test');
  const editor = await logIn('editor@acme.test');

  expect(await author.data(PostDocument, { id: POSTS.othersPublished })).toMatchObject({
    post: { title: 'Welcome to Acme' },
  });
  expect(await author.refusal(PostDocument, { id: POSTS.globex })).toMatchObject({
    code: 'NOT_FOUND',
  });
  expect(await author.refusal(PublishPostDocument, { id: POSTS.emptyDraft })).toMatchObject({
    code: 'FORBIDDEN',
    perm: 'blog.publish_post',
  });
  expect(
    await author.refusal(UpdatePostDocument, {
      id: POSTS.othersPublished,
      input: { title: 'Mine' },
    }),
  ).toMatchObject({
    code: 'POLICY_DENIED',
    policy: 'blog.editable',
    reason: 'not_author',
  });
  expect(await editor.refusal(PublishPostDocument, { id: POSTS.emptyDraft })).toMatchObject({
    code: 'INVARIANT_VIOLATED',
    invariant: 'published_post_has_section',
  });

  const input = { sections: [{ heading: 'At last', body: 'A section.' }] };
  await author.data(UpdatePostDocument, { id: POSTS.emptyDraft, input });
  expect(await editor.data(PublishPostDocument, { id: POSTS.emptyDraft })).toEqual({
    publishPost: { status: 'PUBLISHED' },
  });
});
