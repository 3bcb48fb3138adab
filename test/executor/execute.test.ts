import { makeExecutableSchema } from '@graphql-tools/schema';
import fc from 'fast-check';
import {
  execute as reference,
  getIntrospectionQuery,
  parse,
  responsePathAsArray,
  validate,
} from 'graphql';
import { expect, test } from 'vitest';
import { execute } from '../../src/executor/execute.ts';

const typeDefs = `
  type Query { node: Node, must: Node!, echo(by: Subject, n: Int = 3, tags: [String!]): String }
  type Mutation { step(n: Int!): Node, must: Node! }
  input Subject @oneOf { userId: ID, groupId: ID }
  enum Colour { RED }
  interface Named { name: String }
  union Either = Node | Other
  type Other implements Named { name: String, checked: Boolean }
  type Node implements Named {
    name: String, must: Int!, colour: Colour, where(n: Int = 1): String
    next: Node, needed: Node!, list: [Node], strict: [Node!], grid: [[Int!]], either: [Either], named: Named
  }`;

const schema = makeExecutableSchema({
  typeDefs,
  resolvers: {
    Query: { echo: (_, args) => JSON.stringify(args) },
    Node: {
      where: (_, args, __, { path, fieldName, parentType, returnType }) =>
        JSON.stringify([
          args,
          responsePathAsArray(path),
          path.typename,
          fieldName,
          parentType,
          returnType,
        ]),
    },
    Other: { __isTypeOf: async ({ checked }) => checked !== false },
    Either: { __resolveType: async ({ __typename }) => __typename },
  },
});

/** Faults of the server are masked before a client sees them, so their wording may differ. */
async function outcome(run, source: string, rootValue, variableValues?) {
  const document = parse(source);
  expect(validate(schema, document)).toEqual([]);
  const { data, errors = [] } = await run({ schema, document, rootValue, variableValues });
  const shown = errors.map(({ message, path, locations }) =>
    JSON.stringify([path, locations, !path || message === 'refused' ? message : 'fault']),
  );
  return { data: JSON.stringify(data), errors: shown.toSorted() };
}

async function expectAlike(source: string, rootValue = () => ({}), variables?) {
  const expected = await outcome(reference, source, rootValue(), variables);
  expect(await outcome(execute, source, rootValue(), variables)).toEqual(expected);
  return expected;
}

const refuse = () => {
  throw new Error('refused');
};

/** The ways in which an object can hand over a field's value. */
const WAYS = {
  plain: (value) => ({ value }),
  method: (value) => ({ value: () => value }),
  promise: (value) => ({ get: () => Promise.resolve(value) }),
  thenable: (value) => ({
    // oxlint-disable-next-line unicorn/no-thenable
    get: () => ({ then: (...both) => Promise.resolve(value).then(...both) }),
  }),
};
const FAULTS = {
  missing: () => ({ value: undefined }),
  null: () => ({ value: null }),
  throws: () => ({ get: refuse }),
  rejects: () => ({ value: async () => refuse() }),
  returnsError: () => ({ value: new Error('refused') }),
  wrongKind: () => ({ value: Symbol('odd') }),
};

/** A tree in which every field comes by some way, and the `faulty`-th field that is made goes wrong. */
function tree(ways: string[], faulty: number, fault: string) {
  let count = 0;
  const object = (fields) =>
    Object.defineProperties(
      {},
      Object.fromEntries(
        Object.entries(fields).map(([key, value]) => {
          if (key === '__typename') return [key, { value }];
          return [
            key,
            (count++ === faulty ? FAULTS[fault] : WAYS[ways[count % ways.length]])(value),
          ];
        }),
      ),
    );
  const other = (checked) => object({ __typename: 'Other', name: 'other', checked });
  const node = (depth) =>
    object({
      __typename: 'Node',
      name: 'node',
      must: depth,
      colour: 'RED',
      ...(depth > 0 && {
        next: node(depth - 1),
        needed: node(0),
        list: [node(0), null, Promise.resolve(node(0))],
        strict: new Set([node(0), node(0)]),
        grid: [[1], [2, 3]],
        either: [node(0), other(true), other(false), { __typename: 'Colour' }],
        named: other(true),
      }),
    });
  return object({ node: node(1), must: node(1) });
}

test('gives what graphql-js gives, however a value comes and wherever one fails', async () => {
  const source = `
    { node { ...Whole } must { ...Whole } }
    fragment Leaves on Node { __typename name must colour where other: where(n: 2) }
    fragment Whole on Node {
      ...Leaves next { ...Leaves } needed { must } list { ...Leaves } strict { must } grid
      either { ... on Node { must } ... on Named { name } } named { name ... on Other { checked } }
    }`;
  const ways = fc.array(fc.constantFrom(...Object.keys(WAYS)), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      ways,
      fc.nat(80),
      fc.constantFrom(...Object.keys(FAULTS)),
      async (chosen, faulty, fault) => {
        const [ours, theirs] = [
          await outcome(execute, source, tree(chosen, faulty, fault)),
          await outcome(reference, source, tree(chosen, faulty, fault)),
        ];
        expect(ours.data).toEqual(theirs.data);
        // Which errors are still heard below a place that another makes null is a matter of timing.
        const standing = ({ data, errors }) =>
          errors.filter((error) => !isBelowNull(JSON.parse(data), JSON.parse(error)[0]));
        expect(standing(ours)).toEqual(standing(theirs));
        expect(ours.errors.length > 0).toBe(theirs.errors.length > 0);
      },
    ),
    { seed: 5, numRuns: 400 },
  );
});

function isBelowNull(data, path) {
  return path.slice(0, -1).reduce((value, key) => value?.[key] ?? null, data) === null;
}

test('reports a null in a non-null field at that field, and nulls the nearest nullable parent', async () => {
  const result = await expectAlike('{ node { name needed { must } } echo }', () => ({
    node: { needed: {} },
  }));
  expect(result.data).toBe('{"node":null,"echo":"{\\"n\\":3}"}');
  expect(result.errors).toEqual([expect.stringContaining('["node","needed","must"]')]);
});

test.each([
  [{ by: { userId: 1 }, tags: 'one' }, 0],
  [{ by: { userId: '1', groupId: '2' } }, 1],
  [{ by: { userId: null } }, 1],
  [{ by: {} }, 1],
  [{ n: 'three', tags: [null] }, 2],
  [{ n: null }, 0],
])('reads the variables %j as graphql-js does', async (variables, errors) => {
  const source =
    'query($by: Subject, $n: Int, $tags: [String!]) { echo(by: $by, n: $n, tags: $tags) }';
  expect((await expectAlike(source, undefined, variables)).errors).toHaveLength(errors);
});

test.each([true, false])('skips and includes by a variable that is %s', async (on) => {
  const source =
    'query($on: Boolean!) { a: echo @skip(if: $on) ... @include(if: $on) { b: echo } }';
  expect(Object.keys(JSON.parse((await expectAlike(source, undefined, { on })).data))).toEqual([
    on ? 'b' : 'a',
  ]);
});

test('an alias is only a key, whatever it is called', async () => {
  const { data } = await expectAlike('{ __proto__: node { constructor: name } }', () => ({
    node: Promise.resolve({ name: 'n' }),
  }));
  expect(data).toBe('{"__proto__":{"constructor":"n"}}');
});

test('mutations run one after the other, payloads included, and stop at a non-null failure', async () => {
  const seen: string[] = [];
  const later = (what) => new Promise((done) => setImmediate(() => done(seen.push(what) && what)));
  const step = async ({ n }) => (await later(`step ${n}`), { name: () => later(`payload ${n}`) });
  const document = parse(
    'mutation { a: step(n: 1) { name } b: step(n: 2) { name } must { name } c: step(n: 3) { name } }',
  );
  expect((await execute({ schema, document, rootValue: { step } })).data).toBeNull();
  expect(seen).toEqual(['step 1', 'payload 1', 'step 2', 'payload 2']);
});

test('answers introspection, and an operation that cannot be chosen', async () => {
  expect((await expectAlike(getIntrospectionQuery())).errors).toEqual([]);
  expect((await expectAlike('query A { echo } query B { echo }')).errors).toHaveLength(1);
});

test('a resolver that changes its arguments changes no other call', async () => {
  const changing = makeExecutableSchema({
    typeDefs: 'type Query { all: [Each] } type Each { plain(n: Int): Int, deep(ns: [Int]): Int }',
    resolvers: {
      Query: { all: () => [{}, {}, {}] },
      Each: { plain: (_, args) => ++args.n, deep: (_, { ns }) => ns.push(0) },
    },
  });
  const document = parse('{ all { plain(n: 1) deep(ns: [7]) } }');
  const each = { plain: 2, deep: 2 };
  expect(await execute({ schema: changing, document })).toEqual({
    data: { all: [each, each, each] },
  });
});
