import { unwrapResolverError } from '@apollo/server/errors';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { ErrorTranslator } from '../data/database-errors.ts';
import { Refusal } from '../rules/refusal.ts';

export const INTERNAL = 'INTERNAL_SERVER_ERROR';

const REFUSAL_CODES: ReadonlySet<unknown> = new Set([
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'POLICY_DENIED',
  'INVARIANT_VIOLATED',
  'NOT_FOUND',
  'BAD_USER_INPUT',
  'TENANT_REQUIRED',
  'RATE_LIMITED',
]);

/** The error as the caller may see it, or `undefined` if it is a fault of ours that must stay hidden. */
export function meantForCaller(
  error: unknown,
  translate: ErrorTranslator,
): Pick<GraphQLFormattedError, 'message' | 'extensions'> | undefined {
  const cause = translate(unwrapResolverError(error));
  if (cause instanceof Refusal) return { message: cause.message, extensions: cause.extensions };
  if (!(error instanceof GraphQLError)) return undefined;
  const { message, extensions } = error;
  if (error.path)
    return cause instanceof GraphQLError && REFUSAL_CODES.has(extensions.code)
      ? { message, extensions }
      : undefined;
  if (error.originalError instanceof Refusal)
    return { message: error.originalError.message, extensions: error.originalError.extensions };
  // Apollo's own, for a malformed request.
  if (extensions.code === undefined || extensions.code === INTERNAL) return undefined;
  return {
    message,
    extensions:
      extensions.code === 'BAD_USER_INPUT'
        ? { field: inputField(message), ...extensions }
        : extensions,
  };
}

export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  translate: ErrorTranslator,
): GraphQLFormattedError {
  const { locations, path } = formatted;
  const shown = meantForCaller(error, translate) ?? {
    message:
      'Something went wrong on the server. Try again, and report the requestId if it goes on.',
    extensions: { code: INTERNAL },
  };
  const { http: _status, ...extensions } = shown.extensions ?? {};
  return { message: shown.message, locations, path, extensions };
}

/** graphql-js names the place of a bad variable in its message alone. */
function inputField(message: string): string | undefined {
  const [, variable, inner] =
    /^Variable "\$(\w+)"(?:.* at "\1[\w.[\]]*\.(\w+)[\d[\]]*"; )?/s.exec(message) ?? [];
  return inner ?? variable;
}
