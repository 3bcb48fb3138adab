import { edgesOf, isRef } from '../../../rules/inheritance/edges.ts';
import { type Column, columnOf, type Invariant, type Model } from '../../../rules/models/model.ts';
import { parseOwnCondition } from '../../../rules/own-condition.ts';
import { declaredCondition } from '../../sql/declared-condition.ts';
import { sortExpression } from '../../sql/sorting.ts';
import { foldedCase } from '../../sql/letter-case.ts';
import { literal, quote } from '../../sql/text.ts';
import { declaredColumn } from './declared-columns.ts';
import { columnList, foreignKeyOf } from './declared-keys.ts';
import { treeTriggersOf } from './declared-triggers.ts';
import { asStored, keyName } from './key-names.ts';
import type { Part, Table } from './table.ts';
import { TENANT_CONDITION } from './tenant-condition.ts';

export const TENANT_POLICY = 'tenant_only';

const PRIMARY_KEY: Part = { kind: 'primary key', name: '', definition: 'primary key ("id")' };

/** Permissive policies are ORed, so the tenant's is restrictive: no later policy can widen it. */
export const TENANT_PARTS: readonly Part[] = [
  { kind: 'row security', name: '', definition: '' },
  {
    kind: 'policy',
    name: TENANT_POLICY,
    definition: `as restrictive using (${TENANT_CONDITION}) with check (${TENANT_CONDITION})`,
  },
  { kind: 'policy', name: 'admit', definition: 'using (true) with check (true)' },
];

/** All that a model asks of the database. */
export function declaredTable(model: Model): Table {
  const columns = [...model.columns.values()];
  const parts = [
    PRIMARY_KEY,
    ...uniquesOf(model),
    ...indexesOf(model),
    ...columns.flatMap((column) => foreignKeyOf(model, column) ?? []),
    ...checksOf(model),
    ...treeTriggersOf(model),
    ...(model.tenantOwned ? TENANT_PARTS : []),
  ].map((part) => ({ ...part, name: asStored(part.name) }));
  return {
    name: model.table,
    columns: columns.map((column) => declaredColumn(model, column)),
    // An index may be asked for twice.
    parts: [...new Map(parts.map((part) => [JSON.stringify(part), part])).values()],
  };
}

function uniquesOf(model: Model): Part[] {
  const byId = keyName(model.table, ['tenant_id', 'id'], 'unique');
  return [
    // What other tenant tables refer to, and the order of a tenant's lists.
    ...(model.tenantOwned ? [uniqueOf(model, byId, { unique: ['id'] })] : []),
    ...Object.entries(model.options.invariants ?? {}).flatMap(([name, invariant]) =>
      invariant.unique ? uniqueOf(model, name, invariant) : [],
    ),
  ];
}

/** A constraint takes neither an expression nor a condition. An index takes both. */
function uniqueOf(model: Model, name: string, invariant: Omit<Invariant, 'message'>): Part {
  const { unique = [], nullsEqual, ignoreCase, where } = invariant;
  const keys = keyList(model, tenantFirst(model, unique), ({ kind }, reference) =>
    ignoreCase && kind === 'text' ? foldedCase(reference) : reference,
  );
  const nulls = nullsEqual ? ' nulls not distinct' : '';
  if (!ignoreCase && !where) return { kind: 'unique', name, definition: `unique${nulls} ${keys}` };
  const some = where ? ` where ${declaredCondition(model, parseOwnCondition(model, where))}` : '';
  return { kind: 'unique index', name, definition: `${keys}${nulls}${some}` };
}

function indexesOf(model: Model): Part[] {
  return [
    ...indexedFields(model).map((fields) => tenantFirst(model, fields)),
    ...(model.options.crossTenantIndexes ?? []),
  ]
    .filter((fields) => fields.length > 0)
    .flatMap((fields) => {
      const columns = sqlNames(model, fields);
      const index = (names: string[], definition: string): Part => ({
        kind: 'index',
        name: keyName(model.table, names, 'index'),
        definition,
      });
      // An enum's declared order is an expression: one index finds a value, the other sorts.
      const [plain, ranked] = [columnList(columns), keyList(model, fields, sortExpression)];
      return [
        index(columns, plain),
        ...(ranked === plain ? [] : [index([...columns, 'ranked'], ranked)]),
      ];
    });
}

function keyList(
  model: Model,
  fields: readonly string[],
  keyOf: (column: Column, reference: string) => string,
): string {
  const columns = [...new Set(fields)].map((name) => columnOf(model, name));
  return `(${columns.map((column) => keyOf(column, quote(column.sqlName))).join(', ')})`;
}

/** The declared indexes, one for the model's order, and one for each foreign key that lacks one. */
function indexedFields(model: Model): (readonly string[])[] {
  const { invariants = {}, order = {} } = model.options;
  // A page of inherited rows reads the newest of each parent.
  const byParent = edgesOf(model)
    .filter(isRef)
    .map(({ field }) => [field, 'id']);
  const indexes = [...(model.options.indexes ?? []), ...byParent];
  const whole = Object.values(invariants).filter(({ where, ignoreCase }) => !where && !ignoreCase);
  const declared = [...indexes, ...whole.map(({ unique = [] }) => unique)];
  const keys = [...model.columns.values()]
    .filter((column) => column.target ?? column.references?.withinTenant)
    .filter((column) => !declared.some(([first]) => first === column.name))
    .map((column) => [column.name]);
  const sorted = Object.keys(order).filter((name) => name !== 'id');
  const sortedIsCovered =
    sorted.length === 0 || declared.some((names) => sorted.every((name) => names.includes(name)));
  return [...indexes, ...keys, ...(sortedIsCovered ? [] : [[...sorted, 'id']])];
}

function checksOf(model: Model): Part[] {
  const check = (name: string, expression: string): Part => ({
    kind: 'check',
    name,
    definition: `check (${expression})`,
  });
  return [
    ...Object.entries(model.options.invariants ?? {}).flatMap(([name, { check: expression }]) =>
      expression ? check(name, expression) : [],
    ),
    ...[...model.columns.values()].flatMap(({ sqlName, item, values = item?.values }) => {
      if (!values) return [];
      const listed = values.map((value) => literal(String(value))).join(', ');
      return check(
        keyName(model.table, [sqlName], 'check'),
        `${quote(sqlName)} ${item ? `<@ array[${listed}]` : `in (${listed})`}`,
      );
    }),
  ];
}

function tenantFirst(model: Model, fields: readonly string[]): readonly string[] {
  return model.tenantOwned ? ['tenant', ...fields] : fields;
}

function sqlNames(model: Model, fields: readonly string[]): string[] {
  return [...new Set(fields)].map((name) => columnOf(model, name).sqlName);
}
