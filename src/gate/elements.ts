import {
  type ConstDirectiveNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isObjectType,
} from 'graphql';

export type Field = GraphQLField<unknown, unknown>;

type Directed = { readonly directives?: readonly ConstDirectiveNode[] } | null | undefined;

/** A type, field or argument of the schema. */
export interface Element {
  readonly astNode?: Directed;
  readonly extensionASTNodes?: readonly Directed[];
}

/** The directives on some elements, their `extend` blocks included. They add up. */
export function directivesNamed(name: string, elements: readonly Element[]): ConstDirectiveNode[] {
  return elements
    .flatMap(({ astNode, extensionASTNodes = [] }) => [astNode, ...extensionASTNodes])
    .flatMap((node) => node?.directives ?? [])
    .filter((directive) => directive.name.value === name);
}

export function objectTypesOf(schema: GraphQLSchema): GraphQLObjectType[] {
  return Object.values(schema.getTypeMap()).filter(
    (type): type is GraphQLObjectType => isObjectType(type) && !type.name.startsWith('__'),
  );
}

export function rootKind(
  schema: GraphQLSchema,
  type: GraphQLObjectType,
): 'query' | 'mutation' | undefined {
  if (type === schema.getQueryType()) return 'query';
  return type === schema.getMutationType() ? 'mutation' : undefined;
}

/** A type with its interfaces. */
export function typeElements(type: GraphQLObjectType): Element[] {
  return [...type.getInterfaces(), type];
}

/** A field with its namesakes on the type's interfaces. */
export function fieldElements(type: GraphQLObjectType, field: Field): Field[] {
  return [...type.getInterfaces().flatMap((parent) => parent.getFields()[field.name] ?? []), field];
}

export function argumentElements(fields: readonly Field[], name: string): Element[] {
  return fields.flatMap(({ args }) => args.filter((argument) => argument.name === name));
}

/** Every field of every object type, with its coordinate. */
export function fieldsOf(
  schema: GraphQLSchema,
): { type: GraphQLObjectType; field: Field; coordinate: string }[] {
  return objectTypesOf(schema).flatMap((type) =>
    Object.values(type.getFields()).map((field) => ({
      type,
      field,
      coordinate: `${type.name}.${field.name}`,
    })),
  );
}

/** A Relay edge. It is dropped with its node, so that `node` may be non-null. */
export function isEdge(type: unknown): type is GraphQLObjectType {
  return isObjectType(type) && 'node' in type.getFields() && 'cursor' in type.getFields();
}
