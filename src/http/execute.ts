import {
  defaultTypeResolver,
  execute as referenceExecute,
  type ExecutionArgs,
  type ExecutionResult,
  getArgumentValues,
  type GraphQLAbstractType,
  type GraphQLError,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  isObjectType,
  locatedError,
  OperationTypeNode,
  responsePathAsArray,
} from 'graphql';
import {
  buildExecutionContext,
  buildResolveInfo,
  type ExecutionContext,
} from 'graphql/execution/execute.js';
import { after, isPromise } from '../rules/maybe-promise.ts';
import { rootSteps, type Shape, type Step, stepsBelow } from './execute-plan.ts';

type Path = GraphQLResolveInfo['path'];
type Data = Record<string, unknown>;

/**
 * Gives what graphql-js's `execute` gives, in less time: each selection is planned once for all the
 * objects that it meets, and a plain property costs no path, arguments or info. Variables,
 * arguments and fragments are still read by graphql-js. Nothing is kept between requests.
 */
export async function execute(args: ExecutionArgs): Promise<ExecutionResult> {
  const request = buildExecutionContext(args);
  if (!('schema' in request)) return { errors: request };
  const root = request.schema.getRootType(request.operation.operation);
  return root ? new Execution(request).run(root) : referenceExecute(args);
}

class Execution {
  readonly #request: ExecutionContext;
  readonly #errors: GraphQLError[] = [];
  /** The places that an error made null. What still fails below them is not reported. */
  readonly #nulled = new Set<Path>();

  constructor(request: ExecutionContext) {
    this.#request = request;
  }

  async run(root: GraphQLObjectType): Promise<ExecutionResult> {
    const { rootValue, operation } = this.#request;
    let data: Data | null = {};
    try {
      const steps = rootSteps(this.#request, root);
      if (operation.operation === OperationTypeNode.MUTATION) {
        for (const step of steps)
          put(data, step.key, await this.#field(step, rootValue, undefined));
      } else {
        data = await this.#select(steps, rootValue, undefined);
      }
    } catch (error) {
      this.#errors.push(error as GraphQLError);
      data = null;
    }
    return this.#errors.length > 0 ? { errors: [...this.#errors], data } : { data };
  }

  #select(steps: readonly Step[], source: unknown, path: Path | undefined): Data | Promise<Data> {
    const data: Data = {};
    let pending: Promise<Data>[] | undefined;
    try {
      for (const step of steps) {
        const value = this.#field(step, source, path);
        // A promise holds the place, so that keys keep the document's order.
        put(data, step.key, value);
        if (value instanceof Promise)
          (pending ??= []).push(value.then((done) => put(data, step.key, done)));
      }
    } catch (error) {
      return failAfter(pending, error);
    }
    if (!pending) return data;
    return pending.length === 1
      ? (pending[0] as Promise<Data>)
      : Promise.all(pending).then(() => data);
  }

  #field(step: Step, source: unknown, parent: Path | undefined): unknown {
    const { field, shape } = step;
    let path: Path | undefined;
    let value: unknown;
    try {
      const property = field.resolve || !isObjectLike(source) ? undefined : source[field.name];
      if (field.resolve || typeof property === 'function' || field.args.length > 0) {
        const { contextValue, variableValues } = this.#request;
        path = pathTo(step, parent);
        const args = getArgumentValues(field, step.nodes[0] as Step['nodes'][0], variableValues);
        if (field.resolve)
          value = field.resolve(source, args, contextValue, this.#info(step, path));
        else
          value =
            typeof property === 'function'
              ? property.call(source, args, contextValue, this.#info(step, path))
              : property;
      } else if (shape.kind === 'leaf' && isPlainValue(property)) {
        return serialize(step, shape.type, property);
      } else {
        value = property;
      }
    } catch (error) {
      return this.#fail(step, shape, path ?? pathTo(step, parent), error);
    }
    return this.#settle(step, shape, value, path ?? pathTo(step, parent));
  }

  /** Completes a field or a list item. An error stops here, unless the place may not be null. */
  #settle(step: Step, shape: Shape, value: unknown, path: Path): unknown {
    if (isPromise(value)) {
      return Promise.resolve(value).then(
        (settled) => this.#settle(step, shape, settled, path),
        (error: unknown) => this.#fail(step, shape, path, error),
      );
    }
    try {
      const completed = this.#complete(step, shape, value, path);
      return completed instanceof Promise
        ? completed.catch((error: unknown) => this.#fail(step, shape, path, error))
        : completed;
    } catch (error) {
      return this.#fail(step, shape, path, error);
    }
  }

  #complete(step: Step, shape: Shape, value: unknown, path: Path): unknown {
    if (value instanceof Error) throw value;
    if (value === null || value === undefined) {
      if (!shape.required) return null;
      throw new Error(`Cannot return null for non-nullable field ${nameOf(step)}.`);
    }
    switch (shape.kind) {
      case 'leaf':
        return serialize(step, shape.type, value);
      case 'list':
        return this.#list(step, shape.item, value, path);
      case 'object':
        return this.#object(step, shape.type, value, path);
      case 'abstract':
        return this.#member(step, shape.type, value, path);
    }
  }

  #list(step: Step, shape: Shape, list: unknown, path: Path): unknown {
    if (typeof list !== 'object' || !(Symbol.iterator in (list as object))) {
      throw new Error(`${nameOf(step)} must return a list.`);
    }
    const items: unknown[] = [];
    let waits = false;
    try {
      for (const value of list as Iterable<unknown>) {
        const item = this.#settle(step, shape, value, {
          prev: path,
          key: items.length,
          typename: undefined,
        });
        waits ||= item instanceof Promise;
        items.push(item);
      }
    } catch (error) {
      return failAfter(waits ? items : undefined, error);
    }
    return waits ? Promise.all(items) : items;
  }

  #member(step: Step, type: GraphQLAbstractType, value: unknown, path: Path): unknown {
    const { schema, contextValue } = this.#request;
    const resolveType = type.resolveType ?? defaultTypeResolver;
    return after(
      resolveType(value, contextValue, this.#info(step, fieldPath(path)), type),
      (name) => {
        const member = typeof name === 'string' ? schema.getType(name) : undefined;
        if (isObjectType(member) && schema.isSubType(type, member))
          return this.#object(step, member, value, path);
        throw new Error(`${nameOf(step)} returned something that is no member of ${type.name}.`);
      },
    );
  }

  #object(step: Step, type: GraphQLObjectType, value: unknown, path: Path): unknown {
    const steps = stepsBelow(this.#request, step, type);
    if (!type.isTypeOf) return this.#select(steps, value, path);
    return after(
      type.isTypeOf(value, this.#request.contextValue, this.#info(step, fieldPath(path))),
      (fits) => {
        if (fits) return this.#select(steps, value, path);
        throw new Error(`${nameOf(step)} returned something that is no ${type.name}.`);
      },
    );
  }

  #fail(step: Step, shape: Shape, path: Path, cause: unknown): null {
    const error = locatedError(cause, step.nodes, responsePathAsArray(path));
    if (shape.required) throw error;
    for (let above: Path | undefined = path; above; above = above.prev) {
      if (this.#nulled.has(above)) return null;
    }
    this.#nulled.add(path);
    this.#errors.push(error);
    return null;
  }

  #info({ field, nodes, parentType }: Step, path: Path): GraphQLResolveInfo {
    return buildResolveInfo(this.#request, field, nodes, parentType, path);
  }
}

function serialize(step: Step, type: GraphQLLeafType, value: unknown): unknown {
  const serialized = type.serialize(value);
  if (serialized !== null && serialized !== undefined) return serialized;
  throw new Error(`${type.name} serialized the value of ${nameOf(step)} to nothing.`);
}

function isPlainValue(value: unknown): boolean {
  return typeof value === 'object' ? value instanceof Date : value !== undefined;
}

function put(data: Data, key: string, value: unknown): Data {
  // A client may choose this alias, and assigning to it would set the prototype.
  if (key === '__proto__')
    Object.defineProperty(data, key, { value, enumerable: true, configurable: true });
  else data[key] = value;
  return data;
}

/** What is under way must end first, or its own failure would go unhandled. */
function failAfter(pending: readonly unknown[] | undefined, error: unknown): Promise<never> {
  if (!pending) throw error;
  return Promise.allSettled(pending).then(() => Promise.reject(error as Error));
}

function pathTo({ key, parentType }: Step, prev: Path | undefined): Path {
  return { prev, key, typename: parentType.name };
}

/** The path of the field that a list item is in. */
function fieldPath(path: Path): Path {
  return typeof path.key === 'number' ? fieldPath(path.prev as Path) : path;
}

function nameOf({ parentType, field }: Step): string {
  return `${parentType.name}.${field.name}`;
}

function isObjectLike(value: unknown): value is Data {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}
