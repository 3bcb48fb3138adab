import type { FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLFormattedError } from 'graphql';
import { Refusal } from '../rules/refusal.ts';
import { HIDDEN, INTERNAL } from './errors.ts';
import { overLimit } from './limits/over-limit.ts';
import type { Reporter } from './outcome.ts';

const NOT_JSON = 'The body is not valid JSON. Send an object such as {"query": "{ me { id } }"}.';
const NOT_UTF8 = 'The body is not UTF-8, or not as long as Content-Length says. Check both.';

const MALFORMED = new Map<unknown, string>([
  ['FST_ERR_CTP_INVALID_JSON_BODY', NOT_JSON],
  ['FST_ERR_CTP_EMPTY_JSON_BODY', NOT_JSON],
  ['FST_ERR_CTP_INVALID_CONTENT_LENGTH', NOT_UTF8],
  ['FST_ERR_CTP_INVALID_MEDIA_TYPE', 'Send the body with "Content-Type: application/json".'],
]);

const STATUS = new Map([
  ['UNAUTHENTICATED', 401],
  ['FORBIDDEN', 403],
  ['RATE_LIMITED', 429],
]);

/** What fails before Apollo Server has the request is still answered as a GraphQL error. */
export function answerFailure(
  thrown: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
  reporter: Reporter,
): void {
  const [status, { message, extensions }] = explain(thrown, request);
  if (status === 500) request.log.error({ err: thrown }, 'A request failed.');
  if (extensions?.retryAfter) void reply.header('retry-after', extensions.retryAfter);
  const errors = [{ message, extensions }];
  reporter.report(request, reply.code(status), { errors });
  void reply.type('application/json; charset=utf-8').send({ errors });
}

function explain(thrown: unknown, request: FastifyRequest): [number, GraphQLFormattedError] {
  if (thrown instanceof Refusal) return [STATUS.get(thrown.extensions.code) ?? 400, thrown];
  const { code, statusCode = 500 } = (thrown ?? {}) as { code?: string; statusCode?: number };
  if (code === 'FST_ERR_CTP_BODY_TOO_LARGE')
    return [413, overLimit('body', request.routeOptions.bodyLimit)];
  if (statusCode < 400 || statusCode >= 500)
    return [500, { message: HIDDEN, extensions: { code: INTERNAL, requestId: request.id } }];
  const message = MALFORMED.get(code) ?? 'The request is malformed. Check its headers and body.';
  return [statusCode, { message, extensions: { code: 'BAD_REQUEST' } }];
}
