import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, posix } from 'node:path';
import {
  extendSchema,
  type GraphQLSchema,
  isExecutableDefinitionNode,
  parse,
  validate,
  validateSchema,
} from 'graphql';
import { expect } from 'vitest';
import type { TestServer } from '../support/server.ts';
import { type Block, exists, type Page, parsePage, read, ROOT } from './pages.ts';

const MUST_BE_MARKED = ['ts', 'typescript', 'js', 'javascript', 'graphql', 'gql'];
const GAP = /^\s*(?:\/\/|#|--) (?:\.\.\.|…)\s*$/m;
const PLACEHOLDER = /^<[\w -]+>$/;

const squeeze = (code: string) => code.replaceAll(/,(?=\s*(?:[)\]}]|$))|\s+/g, '');

export function checkMarks({ path, blocks, runner }: Page) {
  const expectRunner = (test: string) =>
    expect(read(test), `${test} must read ${path}`).toContain(basename(path));
  if (runner) return expectRunner(runner);
  for (const { where, language, marks } of blocks) {
    if (marks.test) expectRunner(marks.test);
    const checkable = ['ts', 'graphql'].includes(language) && 'check' in marks;
    const marked = marks.test || marks.from || checkable || (language === 'graphql' && marks.as);
    if (MUST_BE_MARKED.includes(language) && !marked) {
      throw new Error(`${where} is not marked. See test/docs/docs.test.ts.`);
    }
  }
}

export function checkExcerpt({ where, marks, code }: Block) {
  const source = squeeze(read(marks.from));
  let position = 0;
  for (const part of code.split(GAP)) {
    position = source.indexOf(squeeze(part), position);
    if (position < 0) throw new Error(`${where} is no excerpt of ${marks.from}:\n${part}`);
  }
}

export function checkGraphql({ code }: Block, schema: GraphQLSchema) {
  const document = parse(code);
  const errors = document.definitions.every(isExecutableDefinitionNode)
    ? validate(schema, document)
    : validateSchema(extendSchema(schema, document));
  if (errors[0]) throw errors[0];
}

export function brokenLinks({ path, links }: Page) {
  return links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [file, anchor] = link.split('#');
    const target = file ? posix.join(posix.dirname(path), file) : path;
    if (!exists(target)) return true;
    return (
      anchor && target.endsWith('.md') && !parsePage(target, read(target)).anchors.includes(anchor)
    );
  });
}

export async function runOperations(
  { blocks }: Page,
  server: TestServer,
  named = new Map<string, unknown>(),
) {
  for (const [index, { where, marks, code }] of blocks.entries()) {
    if (!marks.as) continue;
    const shown = blocks[index + 1];
    if (shown?.language !== 'json') throw new Error(`${where} needs a json block after it.`);
    const client =
      marks.as === 'visitor'
        ? server.visitor(marks.tenant)
        : await server.as(marks.as, marks.tenant);
    const answer = await client.send(
      code.replaceAll(/"(<[\w -]+>)"/g, (text, name) => JSON.stringify(named.get(name)) ?? text),
    );
    const expected = JSON.parse(shown.code);
    const message = `${where} answered ${JSON.stringify(answer)}`;
    expect(answer, message).toMatchObject(filledIn(expected, answer, named));
    expect('errors' in answer, message).toBe('errors' in expected);
  }
}

/** `expected`, with each placeholder replaced by the value that stands there in `actual`. */
function filledIn(expected: any, actual: any, named: Map<string, unknown>): any {
  if (typeof expected === 'string' && PLACEHOLDER.test(expected)) {
    named.set(expected, actual);
    return actual ?? expected;
  }
  if (Array.isArray(expected)) {
    const open = expected.at(-1) === '...';
    const items = open ? expected.slice(0, -1) : expected;
    const rest = open && Array.isArray(actual) ? actual.slice(items.length) : [];
    return [...items.map((item, index) => filledIn(item, actual?.[index], named)), ...rest];
  }
  if (typeof expected !== 'object' || expected === null) return expected;
  return Object.fromEntries(
    Object.entries(expected).map(([key, value]) => [key, filledIn(value, actual?.[key], named)]),
  );
}

/** What the compiler says of the pages' `ts check` blocks; nothing if all is well. */
export function typeErrors(pages: Page[]) {
  const folder = mkdtempSync(join(tmpdir(), 'gatewright-docs-'));
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
    return path;
  };
  try {
    const files = pages.flatMap(({ path, blocks }) =>
      blocks
        .filter(({ language, marks }) => language === 'ts' && 'check' in marks)
        // The blank lines make the compiler's line numbers those of the page.
        .map(({ line, marks, code }) =>
          write(join(basename(path), marks.file ?? `${line}.ts`), '\n'.repeat(line) + code),
        ),
    );
    if (files.length === 0) return '';
    for (const name of ['node_modules', 'src', 'migrations'])
      symlinkSync(join(ROOT, name), join(folder, name), 'junction');
    const paths = { gatewright: ['./src/index.ts'], 'gatewright/*': ['./src/*/index.ts'] };
    write('package.json', '{ "type": "module" }');
    const config = {
      extends: join(ROOT, 'tsconfig.json'),
      compilerOptions: { paths },
      files,
      include: [],
    };
    write('tsconfig.json', JSON.stringify(config));
    const compiler = join(ROOT, 'node_modules/typescript/bin/tsc');
    const { status, stdout, stderr } = spawnSync(process.execPath, [compiler], {
      cwd: folder,
      encoding: 'utf8',
    });
    return status === 0 ? '' : `tsc failed:\n${stdout}${stderr}`;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
