import type { IncomingHttpHeaders } from 'node:http';
import type pg from 'pg';
import { hashToken } from '../../src/apps/accounts/tokens.ts';

export interface PeerCaller {
  readonly userId: string;
  readonly tenantId: string;
  readonly permissions: readonly string[];
}

/** One prepared statement. Nobody, unless the token is that of a member of the tenant. */
export async function findCaller(
  pool: pg.Pool,
  { authorization, 'x-tenant': tenant }: IncomingHttpHeaders,
): Promise<PeerCaller | undefined> {
  if (!authorization?.startsWith('Bearer ')) return undefined;
  const { rows } = await pool.query<PeerCaller>({
    name: 'caller',
    text: 'select user_id as "userId", tenant_id as "tenantId", permissions from peer.caller($1, $2)',
    values: [hashToken(authorization.slice('Bearer '.length)), tenant],
  });
  return rows[0];
}
