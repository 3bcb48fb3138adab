import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

export interface Block {
  /** `docs/page.md:12` */
  where: string;
  line: number;
  language: string;
  marks: Record<string, string>;
  code: string;
}

export type Page = ReturnType<typeof parsePage>;

const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^\1\2 *$/gm;

export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
export const exists = (path: string) => existsSync(join(ROOT, path));

export function parsePage(path: string, text: string) {
  const blocks = Array.from(text.matchAll(FENCE), (match): Block => {
    const [language = '', ...marks] = match[3].trim().split(/\s+/);
    const line = text.slice(0, match.index).split('\n').length;
    return {
      where: `${path}:${line}`,
      line,
      language,
      marks: Object.fromEntries(marks.map((mark) => [...mark.split('='), ''].slice(0, 2))),
      code: match[4].replaceAll(new RegExp(`^${match[1]}`, 'gm'), ''),
    };
  });
  const prose = text.replaceAll(FENCE, '');
  return {
    path,
    blocks,
    runner: /<!-- examples: (\S+) -->/.exec(prose)?.[1],
    links: Array.from(prose.replaceAll(/`[^`\n]*`/g, '').matchAll(/\]\(([^)\s]+)\)/g), (m) => m[1]),
    anchors: Array.from(prose.matchAll(/^#+ +(.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    ),
  };
}

export function readPages() {
  const manual = exists('docs')
    ? readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)
    : [];
  return ['README.md', ...manual]
    .filter((path) => path.endsWith('.md') && exists(path))
    .map((path) => parsePage(path, read(path)));
}
