import { isBuiltin } from 'node:module';
import path from 'node:path';

/** Each part of src/ may import those before it. */
const LAYERS = ['rules', 'data', 'gate', 'apps', 'http', 'server.ts', 'index.ts', 'testing', 'cli'];

const PURE_BUILTINS = /^(node:)?(assert|buffer|crypto|util)(\/|$)/;
const IMPURE_PACKAGES =
  /^(graphql|pg|fastify|pino)($|[/-])|^@(apollo|graphql-[^/]+)\/|^@mikro-orm\/(?!core$)/;

/** The part of src/ that a file is in, or its top folder with a slash if it is outside. */
function partOf(file, root) {
  const [top, part] = path.relative(root, file).split(path.sep);
  return top === 'src' ? part : `${top}/`;
}

function packageFault(from, name) {
  if (/^gatewright($|\/)/.test(name) && from !== 'examples') {
    return 'Import the file itself: the package name leads to the top layer.';
  }
  const impure = isBuiltin(name) ? !PURE_BUILTINS.test(name) : IMPURE_PACKAGES.test(name);
  return from === 'rules' && impure
    ? `rules has no I/O and no GraphQL, so it may not import ${name}.`
    : undefined;
}

function fileFault(from, to) {
  if (from === to) return undefined;
  if (from === 'examples') {
    return to === 'index.ts' || to === 'migrations/'
      ? undefined
      : 'An example uses the public API alone: import from src/index.ts.';
  }
  if (to === 'migrations/' && from !== 'rules') return undefined;
  return LAYERS.slice(0, LAYERS.indexOf(from)).includes(to)
    ? undefined
    : `${from} may not import ${to}. Each part imports only those before it: ${LAYERS.join(', ')}.`;
}

function create(context) {
  const from = partOf(context.filename, context.cwd);

  function check({ source }) {
    const name = source?.value;
    if (typeof name !== 'string') return;
    const target = path.resolve(path.dirname(context.filename), name);
    const message = name.startsWith('.')
      ? fileFault(from, partOf(target, context.cwd))
      : packageFault(from, name);
    if (message) context.report({ node: source, message });
  }

  if (from !== 'examples' && !LAYERS.includes(from)) {
    const message = `Give src/${from} a place among the layers in lint/import-direction.js.`;
    return { Program: (node) => context.report({ node, message }) };
  }
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    ExportAllDeclaration: check,
    ExportNamedDeclaration: check,
    TSImportType: check,
  };
}

export default { meta: { name: 'gatewright' }, rules: { 'import-direction': { create } } };
