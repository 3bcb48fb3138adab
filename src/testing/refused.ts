import { AssertionError } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { Refusal, type RefusalCode } from '../rules/refusal.ts';

/** The code, and whichever of the refusal's other extensions matter to the test. */
interface Expected {
  readonly code: RefusalCode;
  readonly reason?: string;
  readonly policy?: string;
  readonly perm?: string;
  readonly invariant?: string;
  readonly field?: string;
  readonly [extension: string]: unknown;
}

/**
 * Fails unless `attempt` is refused as expected, and then says what happened instead.
 *
 * @example await assertRefused(bob.execute(UPDATE, { id }), { code: 'POLICY_DENIED', reason: 'not_author' });
 */
export async function assertRefused(
  attempt: Promise<unknown>,
  expected: Expected,
): Promise<Refusal> {
  const failure = (instead: string): AssertionError =>
    new AssertionError({
      message: `Expected the refusal ${JSON.stringify(expected)}, but ${instead}`,
      stackStartFn: assertRefused,
    });
  let result: unknown;
  try {
    result = await attempt;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { extensions, message } = error;
    const fits = ([key, value]: [string, unknown]): boolean =>
      isDeepStrictEqual(extensions[key], value);
    if (Object.entries(expected).every(fits)) return error;
    throw failure(`got ${JSON.stringify(extensions)}: ${message}`);
  }
  throw failure(`it was allowed, and gave ${JSON.stringify(result)}.`);
}
