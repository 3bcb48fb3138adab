import { afterAll, beforeAll, expect, test } from 'vitest';
import { POSTS } from '../../../src/examples/demo/accounts.ts';
import {
  InspectableModelsDocument,
  LabelledObjectsDocument,
} from '../../support/generated/operations.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.stop());

async function labels(email: string, model: string, search?: string) {
  const client = await server.as(email, 'acme');
  const { inspectableObjects } = await client.data(LabelledObjectsDocument, { model, search });
  return inspectableObjects?.nodes.map(({ label }) => label);
}

test('an object is found by words of its label, or by its id', async () => {
  const label = 'Welcome to Acme · Welcome to Acme, in brief. · PUBLISHED';
  expect(await labels('admin@acme.test', 'blog.post', 'acme welcome')).toEqual([label]);
  expect(await labels('admin@acme.test', 'blog.post', POSTS.othersPublished)).toEqual([label]);
  expect(await labels('admin@acme.test', 'blog.post', POSTS.globex)).toEqual([]);
});

test('a field with a rule of its own is neither shown nor searched', async () => {
  expect(await labels('admin@acme.test', 'events.event', 'Forty')).toEqual([]);
  expect(await labels('admin@acme.test', 'events.event', 'Summit')).toEqual([
    'Spring Summit · spring-summit',
  ]);
  expect(await labels('admin@acme.test', 'accounts.user', 'acme.test')).toEqual([]);
});

test('without access.view_permission, only what the caller may share is listed', async () => {
  expect(await labels('manager@acme.test', 'events.event')).toHaveLength(1);
  expect(await labels('reader@acme.test', 'events.event')).toEqual([]);
  expect(await labels('reader@acme.test', 'blog.post')).toEqual([]);
});

test('canInspectAny names the models that have such an object', async () => {
  const inspectable = async (email: string) => {
    const { shareableModels } = await (await server.as(email)).data(InspectableModelsDocument);
    return shareableModels?.filter(({ canInspectAny }) => canInspectAny).map(({ name }) => name);
  };
  expect(await inspectable('editor@acme.test')).toContain('events.event');
  expect(await inspectable('reader@acme.test')).toEqual([]);
});
