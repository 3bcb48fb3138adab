import {
  type FieldNode,
  getNullableType,
  type GraphQLAbstractType,
  type GraphQLField,
  GraphQLID,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  GraphQLString,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { collectFields, collectSubfields } from 'graphql/execution/collectFields.js';
import { type ExecutionContext, getFieldDef } from 'graphql/execution/execute.js';
import { memo } from '../support/memo.ts';

/** An output type, taken apart once instead of once for each value. */
export type Shape = { readonly required: boolean } & (
  | { readonly kind: 'leaf'; readonly type: GraphQLLeafType; readonly keepsText: boolean }
  | { readonly kind: 'list'; readonly item: Shape }
  | { readonly kind: 'object'; readonly type: GraphQLObjectType }
  | { readonly kind: 'abstract'; readonly type: GraphQLAbstractType }
);

/** One entry of a selection on one object type. */
export interface Step {
  readonly key: string;
  readonly parentType: GraphQLObjectType;
  readonly field: GraphQLField<unknown, unknown>;
  readonly nodes: readonly FieldNode[];
  readonly shape: Shape;
  /** The selection below, for each type that has turned up there. */
  readonly below: Map<GraphQLObjectType, readonly Step[]>;
}

/** The steps of one operation. Each is planned when its first object arrives. */
export class Plan {
  readonly root: readonly Step[];
  readonly #operation: OperationDefinitionNode;
  readonly #schema: GraphQLSchema;
  /** How many more steps it may have and still be kept. Fragments can multiply them. */
  #room: number;

  /** An earlier request's plan, unless a variable decides what is selected. It holds no data. */
  static of(request: ExecutionContext, type: GraphQLObjectType): Plan {
    const { operation, fragments, schema } = request;
    const kept = plans.get(operation);
    if (kept && kept.#schema === schema) return kept;
    const plan = new Plan(request, type);
    // A parsed operation may be put into another document, with other fragments of the same names.
    const parts = [operation, ...Object.values(fragments)];
    const isOneText = parts.every(({ loc }) => loc && loc.source === operation.loc?.source);
    if (plan.#room >= 0 && isOneText && !parts.some(selectsByVariable)) plans.set(operation, plan);
    return plan;
  }

  private constructor(request: ExecutionContext, type: GraphQLObjectType) {
    const { schema, fragments, variableValues, operation } = request;
    const selected = collectFields(schema, fragments, variableValues, type, operation.selectionSet);
    this.root = stepsOf(request, type, selected);
    this.#operation = operation;
    this.#schema = schema;
    this.#room = (operation.loc?.source.body.length ?? 0) / CHARACTERS_A_STEP - this.root.length;
  }

  below(request: ExecutionContext, step: Step, type: GraphQLObjectType): readonly Step[] {
    let steps = step.below.get(type);
    if (steps) return steps;
    const { schema, fragments, variableValues } = request;
    const selected = collectSubfields(schema, fragments, variableValues, type, step.nodes);
    step.below.set(type, (steps = stepsOf(request, type, selected)));
    this.#room -= steps.length;
    if (this.#room < 0) plans.delete(this.#operation);
    return steps;
  }
}

const plans = new WeakMap<OperationDefinitionNode, Plan>();
/** Documents are kept up to a limit on their text, which so bounds their plans too. */
const CHARACTERS_A_STEP = 4;

function selectsByVariable({
  selectionSet,
}: {
  selectionSet?: SelectionSetNode | undefined;
}): boolean {
  return (selectionSet?.selections ?? []).some(
    (selection) =>
      selection.directives?.some((directive) =>
        directive.arguments?.some(({ value }) => value.kind === Kind.VARIABLE),
      ) ||
      (selection.kind !== Kind.FRAGMENT_SPREAD && selectsByVariable(selection)),
  );
}

function stepsOf(
  { schema }: ExecutionContext,
  parentType: GraphQLObjectType,
  selected: ReadonlyMap<string, readonly FieldNode[]>,
): Step[] {
  const steps: Step[] = [];
  for (const [key, nodes] of selected) {
    const field = getFieldDef(schema, parentType, nodes[0] as FieldNode);
    if (field)
      steps.push({ key, parentType, field, nodes, shape: shapeOf(field.type), below: new Map() });
  }
  return steps;
}

const shapes = new WeakMap<GraphQLOutputType, Shape>();

function shapeOf(wrapped: GraphQLOutputType): Shape {
  return memo(shapes, wrapped, (): Shape => {
    const required = isNonNullType(wrapped);
    const type = getNullableType(wrapped);
    if (isListType(type)) return { required, kind: 'list', item: shapeOf(type.ofType) };
    if (isLeafType(type))
      return {
        required,
        kind: 'leaf',
        type,
        keepsText: type === GraphQLString || type === GraphQLID,
      };
    return isObjectType(type)
      ? { required, kind: 'object', type }
      : { required, kind: 'abstract', type };
  });
}
