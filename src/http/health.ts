import type { FastifyInstance } from 'fastify';
import type { Database } from '../data/database.ts';

export function addHealthRoutes(http: FastifyInstance, database: Database): void {
  http.get('/healthz', async () => ({ status: 'ok' }));
  http.get('/readyz', async (_request, reply) => {
    try {
      await database.query('select 1');
      return { status: 'ok' };
    } catch {
      return reply.code(503).send({ status: 'the database is unreachable' });
    }
  });
}
