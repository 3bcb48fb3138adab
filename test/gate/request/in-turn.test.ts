import { parse } from 'graphql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { contextOf } from '../../../src/gate/request/context.ts';
import { inTurn } from '../../../src/gate/request/in-turn.ts';
import { operationAs } from '../../../src/gate/request/operation.ts';
import { startTestServer } from '../../support/server.ts';

let server;
beforeAll(async () => (server = await startTestServer({ apps: [] })));
afterAll(() => server.stop());

test.each([
  ['{ __typename me { id } }', true],
  ['{ __typename }', false],
  ['{ me @skip(if: true) { id } }', false],
  ['mutation { logout }', false],
])('%s has its transaction before it is executed: %s', async (source, expected) => {
  const operation = operationAs(server.runtime, {});
  const execute = inTurn(() => ({ data: { isOpen: operation.openReader !== undefined } }));
  const result = await execute({ document: parse(source), contextValue: contextOf(operation) });
  await operation.finish();
  expect(result.data).toEqual({ isOpen: expected });
});
