// Runs the examples of README.md and docs/*.md.
// For one page: `npm test -- test/docs -t 'errors.md|type-check'`.
// Every ts and graphql block says, after its language, how it is tested:
//
// ```graphql as=author@acme.test tenant=acme
//     Sent to the demo as that account, or `as=visitor`; `tenant` is optional. A page's operations
//     run in order, on data that no other page has changed. The json block that follows is the
//     answer. Objects in it may leave out keys, but not `errors`. A list may end in "...". A string
//     such as "<post id>" matches any value but null, and stands for it in later operations.
//
// ```ts from=src/examples/blog/policies.ts
//     In any language, an excerpt of that file, but for white space. A line `// ...`, `# ...` or
//     `-- ...` skips ahead.
//
// ```ts check
//     Type-checked as a module, which may import 'gatewright', 'gatewright/testing' and '../src/…'.
//     With `file=models.ts`, the page's other blocks can import it as './models.ts'.
//
// ```graphql check
//     An operation is validated against the demo's schema, and SDL as an extension of it.
//
// ```ts test=test/cli/tutorial.test.ts
//     That test reads the page and runs the block. `<!-- examples: test/cli/tutorial.test.ts -->`
//     says so for a whole page.
//
// Relative links must resolve, and so must their #anchors.

import { afterAll, describe, expect, test } from 'vitest';
import { startTestServer, type TestServer } from '../support/server.ts';
import {
  brokenLinks,
  checkExcerpt,
  checkGraphql,
  checkMarks,
  runOperations,
  typeErrors,
} from './checks.ts';
import { parsePage, readPages } from './pages.ts';

let untouched: Promise<TestServer> | undefined;
const demo = () => (untouched ??= startTestServer());
afterAll(async () => (await untouched)?.stop());

const pages = readPages();

describe.each(pages.map((page) => [page.path, page] as const))('%s', (_path, page) => {
  const blocks = page.runner ? [] : page.blocks;

  test('says how each example is tested', () => checkMarks(page));

  test('has no broken link', () => expect(brokenLinks(page)).toEqual([]));

  for (const block of page.blocks.filter(({ marks }) => marks.from)) {
    test(`line ${block.line} is an excerpt of ${block.marks.from}`, () => checkExcerpt(block));
  }

  for (const block of blocks.filter(
    (each) => each.language === 'graphql' && 'check' in each.marks,
  )) {
    test(`line ${block.line} is valid GraphQL`, async () =>
      checkGraphql(block, (await demo()).runtime.guards.schema));
  }

  test('gets the answers that it shows', async () => {
    const writes = blocks.some(({ marks, code }) => marks.as && /\bmutation\b/.test(code));
    const server = await demo();
    if (writes) untouched = undefined;
    await runOperations({ ...page, blocks }, server).finally(() => writes && server.stop());
  });
});

test('the ts blocks of all pages type-check', () => expect(typeErrors(pages)).toBe(''));

describe('these checks', () => {
  const pageOf = (...blocks: [string, string][]) =>
    parsePage(
      'docs/sample.md',
      blocks.map(([info, code]) => `~${info}\n${code}\n~\n`.replaceAll('~', '```')).join(''),
    );

  test('refuse an unmarked block, a false excerpt and a broken link', () => {
    expect(() => checkMarks(pageOf(['ts', 'let a;']))).toThrow('docs/sample.md:1 is not marked');
    const excerpt = (code: string) =>
      checkExcerpt(pageOf(['ts from=package.json', code]).blocks[0]);
    excerpt('"name": "gatewright",\n// ...\n"type": "module"');
    expect(() => excerpt('"type": "module"\n// ...\n"name": "gatewright"')).toThrow('no excerpt');
    const page = parsePage('docs/sample.md', '[a](../package.json) [b](nowhere.md)');
    expect(brokenLinks(page)).toEqual(['nowhere.md']);
  });

  test('refuse code that does not compile', () => {
    const code = "import { field } from 'gatewright';\nfield.text();\nfield.txt();";
    expect(typeErrors([pageOf(['ts check', code])])).toMatch(
      /^tsc failed:\nsample.md\/1.ts\(4,7\).*'txt'.*\n$/,
    );
  });

  test('refuse invalid GraphQL, a wrong answer and an error that is not shown', async () => {
    const server = await demo();
    const check = (code: string) =>
      checkGraphql(pageOf(['graphql check', code]).blocks[0], server.runtime.guards.schema);
    check('extend type Post { words: Int @signedIn }');
    expect(() => check('extend type Post { words: Int @signdIn }')).toThrow('signdIn');
    expect(() => check('{ pots }')).toThrow('pots');

    const reader = 'graphql as=reader@acme.test';
    const run = (...blocks: [string, string][]) => runOperations(pageOf(...blocks), server);
    await run(
      [reader, '{ posts { nodes { id } } }'],
      ['json', '{ "data": { "posts": { "nodes": [{ "id": "<post>" }, "..."] } } }'],
      [reader, '{ post(id: "<post>") { status } }'],
      ['json', '{ "data": { "post": { "status": "PUBLISHED" } } }'],
    );
    await expect(
      run([reader, '{ me { email } }'], ['json', '{ "data": { "me": null } }']),
    ).rejects.toThrow('answered');
    await expect(
      run([reader, '{ post(id: "1") { id } }'], ['json', '{ "data": {} }']),
    ).rejects.toThrow('NOT_FOUND');
  });
});
