// PostGraphile 5 on its own Grafserv, with prepared statements and its plan cache, both defaults.
import { createServer } from 'node:http';
import pg from 'pg';
import { postgraphile } from 'postgraphile';
import { makePgService } from 'postgraphile/adaptors/pg';
import { grafserv } from 'postgraphile/grafserv/node';
import { PostGraphileAmberPreset } from 'postgraphile/presets/amber';
import { findCaller } from './caller.ts';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });

const instance = postgraphile({
  extends: [PostGraphileAmberPreset],
  pgServices: [makePgService({ pool, schemas: ['public'], pubsub: false })],
  grafserv: { graphiql: false, watch: false, websockets: false },
  grafast: {
    explain: false,
    async context({ node }) {
      const caller = node && (await findCaller(pool, node.req.headers));
      return {
        pgSettings: {
          'gatewright.tenant_id': caller?.tenantId ?? '',
          'peer.user_id': caller?.userId ?? '',
          'peer.permissions': caller?.permissions.join() ?? '',
        },
      };
    },
  },
});

await instance.getSchema();
const server = createServer();
await instance.createServ(grafserv).addTo(server);
server.listen(Number(process.env.PORT), process.env.HOST);
