import {
  defaultTypeResolver,
  execute as referenceExecute,
  type ExecutionArgs,
  type ExecutionResult,
  getArgumentValues,
  type GraphQLAbstractType,
  GraphQLError,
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
import { isPromise } from '../support/maybe-promise.ts';
import { AnswerSize, AnswerTooLarge } from './answer-size.ts';
import { type Data, Slot, put } from './slot.ts';
import { Plan, type Shape, type Step } from './plan.ts';

/**
 * Gives what graphql-js's `execute` gives, in less time: each selection is planned once for all the
 * objects that it meets, a plain property costs no path, arguments or info, and a value that comes
 * late is written into its slot, so the objects above it need no promises. Variables, arguments
 * and fragments are still read by graphql-js. Only the plan is kept between requests.
 *
 * Once the answer passes `mostBytes`, no further resolver is called.
 */
export async function execute(
  args: ExecutionArgs,
  mostBytes: number = Infinity,
): Promise<ExecutionResult> {
  const request = buildExecutionContext(args);
  if (!('schema' in request)) return { errors: request };
  const root = request.schema.getRootType(request.operation.operation);
  return root ? new Execution(request, mostBytes).run(root) : referenceExecute(args);
}

class Execution {
  readonly #request: ExecutionContext;
  readonly #errors: GraphQLError[] = [];
  readonly #size: AnswerSize;
  #plan: Plan | undefined;
  #abandoned: WeakSet<object> | undefined;
  #plainArguments: Map<Step, Data> | undefined;
  #data: Data | null = {};
  #waiting = 0;
  #onIdle: (() => void) | undefined;

  constructor(request: ExecutionContext, mostBytes: number) {
    this.#request = request;
    this.#size = new AnswerSize(mostBytes);
  }

  async run(root: GraphQLObjectType): Promise<ExecutionResult> {
    const { rootValue, operation } = this.#request;
    const isMutation = operation.operation === OperationTypeNode.MUTATION;
    try {
      for (const step of (this.#plan = Plan.of(this.#request, root)).root) {
        if (!this.#data) break;
        if (isMutation) await this.#mutate(step, this.#data);
        else put(this.#data, step.key, this.#field(step, rootValue, undefined, this.#data));
      }
    } catch (error) {
      this.#report(error as GraphQLError, undefined);
    }
    await this.#idle();
    if (this.#size.isOver && !isMutation) return { errors: [this.#tooLarge()], data: null };
    const data = this.#data;
    return this.#errors.length > 0 ? { errors: this.#errors, data } : { data };
  }

  /** An error at the field's own path says that nothing was written, so only then is there one. */
  async #mutate(step: Step, data: Data): Promise<void> {
    const slot = slotOf(step, undefined, data);
    const isSkipped = this.#size.isOver;
    slot.fill(this.#field(step, this.#request.rootValue, undefined, data));
    await this.#idle();
    if (!this.#size.isOver) return;
    this.#errors.push(this.#tooLarge(isSkipped ? [step.key] : undefined));
    if (step.shape.required) this.#data = null;
    else slot.fill(null);
  }

  #tooLarge(path?: GraphQLError['path']): GraphQLError {
    const originalError = new AnswerTooLarge(this.#size.max);
    return new GraphQLError(originalError.message, { originalError, path });
  }

  #idle(): Promise<void> | undefined {
    return this.#waiting > 0 ? new Promise((resolve) => (this.#onIdle = resolve)) : undefined;
  }

  #select(steps: readonly Step[], source: unknown, parent: Slot): Data {
    const data: Data = {};
    for (const step of steps) {
      this.#size.addPlace(step.key);
      put(data, step.key, this.#field(step, source, parent, data));
    }
    return data;
  }

  #field(step: Step, source: unknown, parent: Slot | undefined, data: Data): unknown {
    if (this.#size.isOver) return null;
    const { field, shape } = step;
    let slot: Slot | undefined;
    try {
      let value = field.resolve || !isObjectLike(source) ? undefined : source[field.name];

      if (!field.resolve && typeof value !== 'function' && field.args.length === 0) {
        if (shape.kind === 'leaf' && isPlainValue(value)) return this.#leaf(step, shape, value);
        return this.#complete(step, shape, value, (slot = slotOf(step, parent, data)));
      }
      const { contextValue } = this.#request;
      slot = slotOf(step, parent, data);
      const args = field.args.length > 0 ? this.#argumentsOf(step) : {};
      if (field.resolve) value = field.resolve(source, args, contextValue, this.#info(step, slot));
      else if (typeof value === 'function')
        value = value.call(source, args, contextValue, this.#info(step, slot));
      return this.#complete(step, shape, value, slot);
    } catch (error) {
      return this.#fail(step, shape, slot ?? slotOf(step, parent, data), error);
    }
  }

  /** Each call gets an object of its own, which it may change. Plain values are read only once. */
  #argumentsOf(step: Step): Data {
    const known = this.#plainArguments?.get(step);
    if (known) return { ...known };
    const node = step.nodes[0] as Step['nodes'][0];
    const args = getArgumentValues(step.field, node, this.#request.variableValues);
    if (!Object.values(args).some(isObjectLike))
      (this.#plainArguments ??= new Map()).set(step, { ...args });
    return args;
  }

  #complete(step: Step, shape: Shape, value: unknown, slot: Slot): unknown {
    if (isPromise(value))
      return this.#later(step, slot, value, (came) => this.#complete(step, shape, came, slot));
    if (value instanceof Error) throw value;
    if (this.#size.isOver) return this.#abandon(value);
    if (value === null || value === undefined) {
      if (!shape.required) return null;
      throw new Error(`Cannot return null for non-nullable field ${nameOf(step)}.`);
    }
    switch (shape.kind) {
      case 'leaf':
        return this.#leaf(step, shape, value);
      case 'list':
        return this.#list(step, shape.item, value, slot);
      case 'object':
        return this.#object(step, shape.type, value, slot);
      case 'abstract':
        return this.#member(step, shape.type, value, slot);
    }
  }

  #leaf(step: Step, { type, keepsText }: Shape & { kind: 'leaf' }, value: unknown): unknown {
    const serialized = keepsText && typeof value === 'string' ? value : type.serialize(value);
    if (serialized === null || serialized === undefined)
      throw new Error(`${type.name} serialized the value of ${nameOf(step)} to nothing.`);
    this.#size.addLeaf(serialized);
    return serialized;
  }

  #list(step: Step, shape: Shape, list: unknown, parent: Slot): unknown[] {
    if (typeof list !== 'object' || !(Symbol.iterator in (list as object))) {
      throw new Error(`${nameOf(step)} must return a list.`);
    }
    const items: unknown[] = [];
    for (const value of list as Iterable<unknown>) {
      this.#size.addPlace();
      if (this.#size.isOver) {
        this.#abandon([value, list]);
        break;
      }
      const index = items.length;
      const slot = new Slot(parent, index, undefined, items, shape.required);
      try {
        items[index] = this.#complete(step, shape, value, slot);
      } catch (error) {
        items[index] = this.#fail(step, shape, slot, error);
      }
    }
    return items;
  }

  #member(step: Step, type: GraphQLAbstractType, value: unknown, slot: Slot): unknown {
    const { schema, contextValue } = this.#request;
    const resolveType = type.resolveType ?? defaultTypeResolver;
    const answer = resolveType(value, contextValue, this.#info(step, slot.field), type);
    return this.#after(step, slot, answer, (name) => {
      const member = typeof name === 'string' ? schema.getType(name) : undefined;
      if (isObjectType(member) && schema.isSubType(type, member))
        return this.#object(step, member, value, slot);
      throw new Error(`${nameOf(step)} returned something that is no member of ${type.name}.`);
    });
  }

  #object(step: Step, type: GraphQLObjectType, value: unknown, slot: Slot): unknown {
    const steps = (this.#plan as Plan).below(this.#request, step, type);
    if (!type.isTypeOf) return this.#select(steps, value, slot);
    const answer = type.isTypeOf(value, this.#request.contextValue, this.#info(step, slot.field));
    return this.#after(step, slot, answer, (fits) => {
      if (fits) return this.#select(steps, value, slot);
      throw new Error(`${nameOf(step)} returned something that is no ${type.name}.`);
    });
  }

  #after(step: Step, slot: Slot, value: unknown, next: (value: unknown) => unknown): unknown {
    return isPromise(value) ? this.#later(step, slot, value, next) : next(value);
  }

  /** Gives a `null` that holds the slot, so that keys keep the document's order. */
  #later(step: Step, slot: Slot, value: unknown, next: (value: unknown) => unknown): null {
    const fail = (cause: unknown): void =>
      this.#report(locate(cause, step, slot), slot.nearestNullable);
    Promise.resolve(value).then(
      (came) => {
        try {
          slot.fill(next(came));
        } catch (error) {
          fail(error);
        }
        this.#arrived();
      },
      (error: unknown) => {
        fail(error);
        this.#arrived();
      },
    );
    this.#waiting++;
    this.#size.addWait();
    return null;
  }

  /** A promise that fails with nobody waiting for it would end the process. */
  #abandon(value: unknown): null {
    if (isPromise(value)) {
      Promise.resolve(value).then(
        (came) => this.#abandon(came),
        () => {},
      );
    } else if (Array.isArray(value) && !(this.#abandoned ??= new WeakSet()).has(value)) {
      this.#abandoned.add(value);
      for (const item of value) this.#abandon(item);
    }
    return null;
  }

  #arrived(): void {
    if (--this.#waiting === 0) this.#onIdle?.();
  }

  /** An error stops at a field or a list item, unless that may not be null. */
  #fail(step: Step, shape: Shape, slot: Slot, cause: unknown): null {
    const error = locate(cause, step, slot);
    if (shape.required) throw error;
    this.#report(error, slot);
    return null;
  }

  /** Makes a slot null, or else the whole answer. What still fails below it is not reported. */
  #report(error: GraphQLError, slot: Slot | undefined): void {
    if (!this.#data || slot?.isLost) return;
    this.#size.addError(error);
    if (!this.#size.isOver) this.#errors.push(error);
    else if (error.path?.length === 1) this.#errors.push(this.#tooLarge(error.path));
    if (slot) slot.makeNull();
    else this.#data = null;
  }

  #info({ field, nodes, parentType }: Step, slot: Slot): GraphQLResolveInfo {
    return buildResolveInfo(this.#request, field, nodes, parentType, slot);
  }
}

function slotOf({ key, parentType, shape }: Step, parent: Slot | undefined, data: Data): Slot {
  return new Slot(parent, key, parentType.name, data, shape.required);
}

function locate(cause: unknown, step: Step, slot: Slot): GraphQLError {
  const path = responsePathAsArray(slot);
  if (cause instanceof GraphQLError || !(cause instanceof Error))
    return locatedError(cause, step.nodes, path);
  // graphql-js would take any error with a `path` of its own for one that has its place already.
  return new GraphQLError(cause.message, { nodes: step.nodes, path, originalError: cause });
}

function isPlainValue(value: unknown): boolean {
  return typeof value === 'object' ? value instanceof Date : value !== undefined;
}

function nameOf({ parentType, field }: Step): string {
  return `${parentType.name}.${field.name}`;
}

function isObjectLike(value: unknown): value is Data {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}
