import { type ExecutionArgs, getOperationAST, Kind, OperationTypeNode } from 'graphql';
import { type Context, internalsOf } from './context.ts';
import type { Executor } from './on-replicas.ts';

/**
 * Starts a query once it has its connection and its caller. What is made before a long wait goes to
 * V8's old generation, and then takes the whole answer there, which halves a crowded server's speed.
 */
export function inTurn(execute: Executor): Executor {
  return (args) => {
    if (!isSureToRead(args)) return execute(args);
    const start = (): ReturnType<Executor> => execute(args);
    const { operation } = internalsOf(args.contextValue as Context);
    // Each root field asks again, and so reports a failure as its own.
    return operation.read().then(start, start);
  };
}

/** Every root field but those of introspection reads the caller, unless it is skipped. */
function isSureToRead({ document, operationName }: ExecutionArgs): boolean {
  const definition = getOperationAST(document, operationName);
  if (definition?.operation !== OperationTypeNode.QUERY) return false;
  return definition.selectionSet.selections.some(
    (each) =>
      each.kind === Kind.FIELD && !each.directives?.length && !each.name.value.startsWith('__'),
  );
}
