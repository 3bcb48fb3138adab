import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { Answers } from '../../../src/http/sockets/answers.ts';

test('an idle subscription does not keep the answer that it sent last', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const answers = new Answers();
  const sent = [];
  // As graphql-ws reads them.
  const reading = (async () => {
    for await (const result of answers) sent.push(await Promise.resolve(JSON.stringify(result)));
  })();
  const push = (data) => (answers.push({ data }), new WeakRef(data));

  const pushed = [push({ title: 'One' }), push({ title: 'Two' })];
  await nextTurn();
  collect();

  expect(sent).toEqual(['{"data":{"title":"One"}}', '{"data":{"title":"Two"}}']);
  expect(pushed.map((each) => each.deref())).toEqual([undefined, undefined]);
  answers.end();
  await reading;
});
