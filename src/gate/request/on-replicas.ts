import {
  type ExecutionArgs,
  type ExecutionResult,
  getOperationAST,
  OperationTypeNode,
} from 'graphql';
import type { MaybePromise } from '../../support/maybe-promise.ts';
import { type Context, internalsOf } from './context.ts';
import type { Runtime } from './runtime.ts';

export type Executor = (args: ExecutionArgs) => MaybePromise<ExecutionResult>;

/**
 * Lets what only reads run on a replica. If that is lost halfway, all of it runs again on the primary:
 * to go on from there would judge new rows by a caller, and by parents, of the older snapshot.
 */
export function onReplicas({ replicas }: Runtime, execute: Executor): Executor {
  if (!replicas) return execute;
  return async (args) => {
    const definition = getOperationAST(args.document, args.operationName);
    if (definition?.operation === OperationTypeNode.MUTATION) return execute(args);
    const { operation } = internalsOf(args.contextValue as Context);
    operation.replicas = replicas;
    const result = await execute(args);
    if (!operation.hasLostReplica) return result;
    await operation.startOver();
    return execute(args);
  };
}
