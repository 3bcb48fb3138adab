// Node's module hooks for a project's code. Plain JavaScript, as Node 20 can run nothing else.
import { existsSync, readFileSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';

export const IN_CHECKOUT = existsSync(new URL('../src/index.ts', import.meta.url));

const ENTRIES = new Map([
  ['gatewright', 'index'],
  ['gatewright/testing', 'testing/index'],
]);

/** A checkout runs its source, so that it never runs a stale build. */
export function codeUrl(name) {
  return new URL(IN_CHECKOUT ? `../src/${name}.ts` : `../dist/src/${name}.js`, import.meta.url)
    .href;
}

/** Call it late: on Node 20 every import from then on crosses to a thread, at twice the cost. */
export function register() {
  if (process.features.typescript && module.registerHooks) module.registerHooks({ resolve });
  else module.register(import.meta.url);
}

/** The package's name means the copy that is running: a second would not know its models. */
export function resolve(specifier, context, next) {
  return next(ENTRIES.has(specifier) ? codeUrl(ENTRIES.get(specifier)) : specifier, context);
}

/** Blanks out the types with the code that later Nodes use, so lines and columns stay put. */
export async function load(url, context, next) {
  if (!url.startsWith('file:') || !/\.m?ts$/.test(new URL(url).pathname)) return next(url, context);
  const filename = fileURLToPath(url);
  const text = readFileSync(filename, 'utf8');
  const { transformSync } = await import('@swc/wasm-typescript');
  try {
    const { code } = transformSync(text, { mode: 'strip-only', filename });
    return { format: 'module', source: code, shortCircuit: true };
  } catch ({ message, startLine }) {
    const error = new SyntaxError(message);
    error.stack = `${filename}:${startLine}\nSyntaxError: ${message}`;
    throw Object.assign(error, { code: 'ERR_INVALID_TYPESCRIPT_SYNTAX' });
  }
}
