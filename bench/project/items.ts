import { type Context, defineApp, field, model, policy, type Row } from '../../src/index.ts';

export const VIEW_ITEM = 'items.view_item';

export const Item = model('items.item', {
  fields: {
    name: field.text(),
    code: field.text(),
    colour: field.text(),
    place: field.text(),
    width: field.integer(),
    height: field.integer(),
    stock: field.integer(),
    listed: field.boolean(),
    fragile: field.boolean(),
  },
});

export type ItemRow = Row<typeof Item>;

export const ITEM_FIELDS = {
  id: 'ID',
  name: 'String',
  code: 'String',
  colour: 'String',
  place: 'String',
  width: 'Int',
  height: 'Int',
  stock: 'Int',
  listed: 'Boolean',
  fragile: 'Boolean',
} as const;

export const ITEM_SDL = `{ ${Object.entries(ITEM_FIELDS)
  .map(([name, type]) => `${name}: ${type}!`)
  .join(' ')} }`;

/** Every contestant is handed its objects, so that none is timed on fetching them. */
export interface Root {
  readonly items: readonly ItemRow[];
}

export const giveItems = ({ items }: Root): readonly ItemRow[] => items;
export const readItems = ({ view }: Context): Promise<ItemRow[]> => view(Item).all();

export const itemsApp = defineApp({
  label: 'items',
  models: [Item],
  schema: `
    extend type Query {
      permitted: [Permitted!] @signedIn
      checked: [Checked!] @signedIn
      stored: [Stored!] @signedIn
    }
    type Permitted @hasPerm(perm: "${VIEW_ITEM}") ${ITEM_SDL}
    type Checked @hasPerm(perm: "${VIEW_ITEM}") @policy(name: "items.listed") ${ITEM_SDL}
    type Stored @model(name: "items.item") @hasPerm(perm: "${VIEW_ITEM}") ${ITEM_SDL}`,
  policies: {
    listed: policy().check(
      'unlisted',
      'This item is not listed.',
      ({ resource }) => (resource as ItemRow).listed,
    ),
  },
  resolvers: { Query: { permitted: giveItems, checked: giveItems, stored: giveItems } },
});
