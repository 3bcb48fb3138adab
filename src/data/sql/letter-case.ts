import type { Column } from '../../rules/models/model.ts';
import { OWN_COLLATION } from '../postgres/collation.ts';
import { quote } from './text.ts';

/** SQL for `text` in lower case, by the database's `caseCollation`. */
export function lowered(text: string, caseCollation = OWN_COLLATION): string {
  if (caseCollation === OWN_COLLATION) return `lower(${text})`;
  return `lower(${text} collate ${quote(caseCollation)})`;
}

/** What a unique that ignores case compares. A migration holds it, so it is the same in any locale. */
export function foldedCase(text: string): string {
  return lowered(text, 'und-x-icu');
}

/** A language's collation is for sorting. Case is folded alike in every column. */
export function caseless(reference: string, { collation }: Column): string {
  return collation ? `(${reference} collate "default")` : reference;
}
