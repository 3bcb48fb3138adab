import { createHash } from 'node:crypto';
import { resolveThunk } from '../../rules/models/fields.ts';
import { columnOf, type Model } from '../../rules/models/model.ts';
import { quote } from '../sql/text.ts';

// MikroORM reads a `many` with `through` from a pivot table, where it applies no filter. So the
// pivot is no table at all: each statement that names it defines it, as the readable links.

export const PIVOT = /^gatewright_links_[0-9a-f]{16}$/;
const PIVOTS = /"(gatewright_links_[0-9a-f]{16})"/g;
const CHANGES_PIVOT = /^(?:insert into|delete from|update) "gatewright_links_/;
/** Up to where a WITH belongs, or goes on. */
const OPENING =
  /^(\s*(?:\/\*.*?\*\/\s*)*?(?:declare \w+ .*?cursor for )?(?:\/\*.*?\*\/\s*)*?)(?:(with\s+(?:recursive\s+)?)|(?=\(|select|insert|update|delete))/is;

export function pivotOf(model: Model, list: string): string {
  const digest = createHash('sha256').update(`${model.name}.${list}`).digest('hex');
  return `gatewright_links_${digest.slice(0, 16)}`;
}

/** SQL for the ids of a model that the caller may read. */
type Readable = (model: Model) => string;
export type DefinePivots = (text: string, readable: Readable) => string;

export function pivotDefiner(models: readonly Model[]): DefinePivots {
  const pivots = new Map<string, { define: (readable: Readable) => string; fixed: string }>();
  for (const model of models) {
    for (const { name, through, target, by, to = '' } of model.lists.values()) {
      if (!through) continue;
      const link = resolveThunk(through);
      const [from, onto] = [by, to].map((ref) => quote(columnOf(link, ref).sqlName));
      pivots.set(pivotOf(model, name), {
        define: (readable) =>
          `select distinct ${from} as owner_id, ${onto} as target_id from ${quote(link.table)}` +
          ` where id in ${readable(link)} and ${onto} in ${readable(resolveThunk(target))}`,
        fixed: `${model.name}.${name} cannot be changed through ctx.em. Create or delete rows of ${link.name} instead.`,
      });
    }
  }

  return (text, readable) => {
    const named = new Set(Array.from(text.matchAll(PIVOTS), ([, name = '']) => name));
    const definitions = [...named].flatMap((name) => {
      const pivot = pivots.get(name);
      if (pivot && CHANGES_PIVOT.test(text)) throw new TypeError(pivot.fixed);
      return pivot ? `${name} as not materialized (${pivot.define(readable)})` : [];
    });
    if (definitions.length === 0) return text;
    return text.replace(OPENING, (_, before: string, own: string | undefined) =>
      own
        ? `${before}${own}${definitions.join(', ')}, `
        : `${before}with ${definitions.join(', ')} `,
    );
  };
}
