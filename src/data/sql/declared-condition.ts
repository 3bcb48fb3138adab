import type { Model } from '../../rules/models/model.ts';
import type { Predicate } from '../../rules/predicate.ts';
import { Sql } from './sql.ts';
import { literal } from './text.ts';
import { listAsText } from './values.ts';

/** A condition that a model declares, with its values written out: an index takes no parameters. */
export function declaredCondition(model: Model, predicate: Predicate, alias?: string): string {
  const sql = new Sql(undefined);
  const text = sql.where(model, alias ?? '', predicate);
  return (alias ? text : text.replaceAll('."', '"')).replaceAll(/\$(\d+)/g, (_, position) => {
    const value = sql.values[Number(position) - 1];
    return literal(listAsText(value) ?? String(value));
  });
}
