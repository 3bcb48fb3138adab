import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Credentials } from '../gate/directory.ts';
import type { Transport } from '../gate/operation.ts';

const COOKIE = 'gatewright_login';

export function credentialsOf({ headers }: FastifyRequest): Credentials {
  const tenant = [headers['x-tenant'] ?? []].flat().join().trim().toLowerCase() || undefined;
  const { authorization, cookie = '' } = headers;
  // A header that is no bearer token is a failed attempt, not a visitor and not a reason to use the cookie.
  if (authorization) return { tenant, token: /^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? '' };
  return { tenant, token: new RegExp(`(?:^|; *)${COOKIE}=([\\w-]+)`).exec(cookie)?.[1] };
}

export function transportOf(
  request: FastifyRequest,
  reply: FastifyReply,
  secure: boolean,
): Transport {
  return {
    address: request.ip,
    userAgent: request.headers['user-agent'],
    setLoginCookie(login) {
      const expires = (login?.expiresAt ?? new Date(0)).toUTCString();
      const flags = `Path=/; HttpOnly; SameSite=Lax${secure ? '; Secure' : ''}`;
      void reply.header(
        'set-cookie',
        `${COOKIE}=${login?.token ?? ''}; Expires=${expires}; ${flags}`,
      );
    },
  };
}
