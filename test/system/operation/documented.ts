import { parsePage, read } from '../../docs/pages.ts';

const PAGE = 'docs/deploying.md';

/** The block that the page marks with `step=name`. */
export function step(name: string) {
  const block = parsePage(PAGE, read(PAGE)).blocks.find(({ marks }) => marks.step === name);
  if (!block) throw new Error(`${PAGE} has no step ${name}.`);
  return block.code;
}
