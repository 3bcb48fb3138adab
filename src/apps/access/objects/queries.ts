import { mapConnection } from '../../../data/views/connection.ts';
import { wholeOf } from '../../../data/views/state.ts';
import type { ActorDb } from '../../../data/views/actor-db.ts';
import { View } from '../../../data/views/view.ts';
import { internalsOf } from '../../../gate/request/context.ts';
import { NOTHING, normalId } from '../../../rules/models/ids.ts';
import type { Model } from '../../../rules/models/model.ts';
import { searching } from '../../../rules/searching.ts';
import type { Resolvers } from '../../generated/resolvers.ts';
import { sharingPermissions } from './holders.ts';
import { labelColumns, labelOf } from './labels.ts';
import { findModel } from '../queries.ts';

/** Lets a client that knows nothing of an app offer its objects by name. */
export const objectQueries: Resolvers = {
  Query: {
    async inspectableObjects(_, { model: name, search, ...page }, ctx) {
      const { operation, db } = internalsOf(ctx);
      const model = findModel(ctx, name);
      const columns = labelColumns(operation.runtime.guards, model);
      const searched = columns.filter(({ kind }) => kind === 'text').map((column) => column.name);
      const id = normalId(search?.trim() ?? '');
      const found = await inspectable(db, model)
        .where(id === NOTHING ? searching(search, searched) : { id })
        .orderBy({ id: 'desc' })
        .page(page);
      return mapConnection(found, (row) => ({ id: row.id, label: labelOf(row, columns) }));
    },
  },
  ShareableModel: {
    async canInspectAny({ name }, _, ctx) {
      const { operation, db } = internalsOf(ctx);
      const { catalogue, guards } = operation.runtime;
      const model = catalogue.models.get(name) as Model;
      // A refusal here would null the whole list of models.
      if (ctx.actor.tenantId === null || !guards.typeOfModel.has(model)) return false;
      return (await inspectable(db, model).first()) !== null;
    },
  },
};

/** The readable objects that the caller may share, or all of them with `access.view_permission`. */
function inspectable(db: ActorDb, model: Model): View<Model> {
  const perms = [...sharingPermissions(model), 'access.view_permission'];
  return new View({ ...wholeOf(db, model), where: db.authority.holdsAny(perms, model) });
}
