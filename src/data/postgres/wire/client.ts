import type { PoolClient, QueryResult } from 'pg';
import type { Step } from './exchange.ts';

/** What follows in this turn goes out in the same write, which wakes PostgreSQL once. */
export function gatherWrites({ connection: { stream } }: PoolClient): void {
  stream.cork();
  process.nextTick(() => stream.uncork());
}

/**
 * pg's own promise comes from a closure that V8 puts straight into its old generation, from where it
 * would hold each result until the next full collection.
 */
export function ask(client: PoolClient, query: Step | string): Promise<QueryResult> {
  const config = typeof query === 'string' ? query : { text: query.text, rowMode: query.rowMode };
  return new Promise((resolve, reject) =>
    client.query(config, (error, result) => (error ? reject(error) : resolve(result))),
  );
}

export async function release(client: PoolClient, ending: Promise<QueryResult>): Promise<string> {
  try {
    const result = await ending;
    client.release();
    return result.command;
  } catch (error) {
    // A deferred constraint leaves the connection sound; anything else may not.
    client.release(!String((error as { code?: string }).code).startsWith('23'));
    throw error;
  }
}
