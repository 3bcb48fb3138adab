import {
  DEEPEST,
  edgesStoredIn,
  isRef,
  type Relation,
  treeOf,
} from '../../../rules/inheritance/edges.ts';
import type { Model } from '../../../rules/models/model.ts';
import { literal, quote } from '../../sql/text.ts';
import { keyName } from './key-names.ts';
import type { Part } from './table.ts';
import { checkTree } from './tree-check.ts';

export const TREE_FUNCTION = 'access_keep_tree';

/** What keeps loops out of each tree that has edges among this table's rows. */
export function treeTriggersOf(holder: Model): Part[] {
  const models = new Set(edgesStoredIn(holder).map(({ model }) => model));
  return [...models].flatMap((model) => {
    const tree = treeOf(model);
    const all = tree.map((each) => selectEdges(each, quote(each.holder.table))).join(' union all ');
    return tree
      .filter((relation) => relation.holder === holder)
      .flatMap((relation) =>
        (['insert', 'update'] as const).map((event): Part => {
          const written =
            selectEdges(relation, 'new_rows') +
            (event === 'update' ? ` except ${selectEdges(relation, 'old_rows')}` : '');
          // A new row with a ref is a leaf, and leaves cannot close a loop between them.
          const lock = event === 'insert' && isRef(relation) ? 'shared' : 'alone';
          const given = [model.table, written, all, lock, String(DEEPEST)].map(literal);
          const old = event === 'update' ? 'old table as old_rows ' : '';
          return {
            kind: 'trigger',
            name: keyName(holder.table, [relation.parent.sqlName, event], 'tree'),
            definition:
              `after ${event} on ${quote(holder.table)} referencing ${old}new table as new_rows` +
              ` for each statement execute function ${TREE_FUNCTION}(${given.join(', ')})`,
            verification: event === 'update' ? checkTree(model.table, all) : undefined,
          };
        }),
      );
  });
}

function selectEdges({ child, parent }: Relation, source: string): string {
  return `select tenant_id, ${quote(child.sqlName)}, ${quote(parent.sqlName)} from ${source}`;
}
