import { quote } from '../../../data/sql/text.ts';
import type { ActorDb } from '../../../data/views/actor-db.ts';
import { DEFAULT_PAGE_CAP } from '../../../data/views/connection.ts';
import { loadById } from '../../../data/views/load.ts';
import { wholeOf } from '../../../data/views/state.ts';
import { normalId } from '../../../rules/models/ids.ts';
import type { Model } from '../../../rules/models/model.ts';
import type { AnyRow } from '../../../rules/models/row.ts';
import { badInput } from '../../../rules/refusal.ts';
import { internalsOf } from '../../request/context.ts';
import type { Resolver } from '../guard-field.ts';

/** Relay's `node` and `nodes`. A row that is missing or hidden is null, in its id's place. */
export function nodeResolver(models: readonly Model[]): Resolver {
  const global = models.filter(({ tenantOwned }) => !tenantOwned);
  return (_parent, { id, ids }, context, { fieldName }) => {
    const { db } = internalsOf(context);
    // With no global model to look in, having no tenant is refused as it is by any view.
    const among = db.authority.facts.tenantId === null && global.length > 0 ? global : models;
    const find = (wanted: unknown): Promise<AnyRow | null> | null =>
      typeof wanted === 'string' ? findAmong(db, among, normalId(wanted)) : null;
    if (fieldName === 'node') return find(id);
    const wanted = (ids ?? []) as unknown[];
    if (wanted.length > DEFAULT_PAGE_CAP)
      throw badInput('ids', `Ask for at most ${DEFAULT_PAGE_CAP} ids at once.`);
    return Promise.all(wanted.map(async (each) => find(each)));
  };
}

async function findAmong(
  db: ActorDb,
  models: readonly Model[],
  id: string,
): Promise<AnyRow | null> {
  const model = models.length === 1 ? models[0] : await modelWith(db, models, id);
  return model ? loadById(wholeOf(db, model), id) : null;
}

/** One statement asks every table, however many ids and models there are. */
function modelWith(db: ActorDb, models: readonly Model[], id: string): Promise<Model | undefined> {
  const key = `among ${models.map(({ name }) => name).join()}`;
  const loader = db.loader(models[0] as Model, key, async (ids: readonly string[]) => {
    const found = await db.select((sql) => {
      const wanted = sql.bindList('id', ids);
      const parts = models.map((model, index) => {
        const alias = sql.alias();
        const readable = sql.where(model, alias, db.readable(model));
        return `select ${alias}.id, ${index} from ${quote(model.table)} ${alias} where ${alias}.id = any(${wanted}) and ${readable}`;
      });
      return `${parts.join(' union all ')} order by 2 desc`;
    });
    const indexes = new Map(found as [string, number][]);
    return ids.map((each) => models[indexes.get(each) ?? -1]);
  });
  return loader.load(id);
}
