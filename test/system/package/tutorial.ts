import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { runOperations } from '../../docs/checks.ts';
import type { Block, Page } from '../../docs/pages.ts';
import type { Shell } from './shell.ts';

/**
 * Does what each block of the page says, in order:
 *
 *   sh               Run; `fails` if it must, `serves` if it keeps running. Each line of a text
 *                    block after it must be in its output.
 *   file=, append=   Written to that file. A diff is applied to it, and `undone` after the next sh.
 *   graphql as=      Sent to the server, and compared with the json block after it.
 */
export async function follow(page: Page, shell: Shell) {
  let server: ReturnType<Shell['serve']>;
  let undo: (() => void) | undefined;
  const named = new Map();
  const write = (path: string, text: string) => {
    if (path.startsWith('apps/')) server?.expectRestart();
    writeFileSync(join(shell.cwd, path), text);
  };
  const read = (path: string) => readFileSync(join(shell.cwd, path), 'utf8');

  try {
    for (const [index, block] of page.blocks.entries()) {
      const { language, marks, code, where } = block;
      const next = page.blocks[index + 1];
      if (language === 'sh' && 'serves' in marks) {
        server = shell.serve(code);
        await server.url();
      } else if (language === 'sh') {
        const output = await shell.run(code, { fails: 'fails' in marks });
        for (const line of next?.language === 'text' ? next.code.trimEnd().split('\n') : [])
          expect(output, where).toContain(line);
        undo?.();
        undo = undefined;
      } else if (language === 'diff') {
        const before = read(marks.file);
        write(marks.file, patched(before, block));
        if ('undone' in marks) undo = () => write(marks.file, before);
      } else if (marks.append) {
        write(marks.append, `${read(marks.append)}\n${code}`);
      } else if (marks.file) {
        write(marks.file, code);
      } else if (marks.as) {
        const client = await (marks.as === 'visitor' ? server.visitor() : server.as(marks.as));
        const demo: any = { as: () => client, visitor: () => client };
        await runOperations({ ...page, blocks: [block, next] }, demo, named);
      } else if (!marks.from && !['text', 'json'].includes(language)) {
        throw new Error(`${where} says nothing that can be followed.`);
      }
    }
  } finally {
    await server?.stop();
  }
}

/** Hunks are apart by an empty line. */
function patched(text: string, { code, where }: Block) {
  return code.split('\n\n').reduce((result, hunk) => {
    const side = (other: string) =>
      hunk
        .trimEnd()
        .split('\n')
        .filter((line) => !line.startsWith(other))
        .map((line) => line.slice(1))
        .join('\n');
    expect(result, where).toContain(side('+'));
    return result.replace(side('+'), () => side('-'));
  }, text);
}
