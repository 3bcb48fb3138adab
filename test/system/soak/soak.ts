import { setTimeout as sleep } from 'node:timers/promises';
import { runSql } from '../../support/database.ts';
import { startSmtp } from '../../support/smtp.ts';
import { startPgBouncer } from '../operation/pgbouncer.ts';
import { type Postgres, startPostgres15, startStandby } from '../operation/postgres-15.ts';
import { createWorld, type World } from '../operation/world.ts';
import * as changes from './changes.ts';
import { type Server, startServer } from './server.ts';
import { startSubscribers } from './subscribers.ts';
import { mixOf } from './traffic.ts';
import { type Prepared, STALL } from './wire.ts';

const TENANTS = 20;
const CONNECTIONS_EACH = 32;
/** In MB, from the end of the round in which an instance was last killed to the end of the last. */
const MOST_HEAP_GROWTH = 5;

export interface Plan {
  requests: number;
  /** Each kills one instance, and then the replica. */
  rounds: number;
  onRound?: (report: object) => void;
}

/** Two instances in production mode with pools of 2, a PgBouncer with pools of 2, and a standby. */
export async function soak(plan: Plan) {
  const started: { stop(): Promise<unknown> }[] = [];
  const keep = <T extends (typeof started)[number]>(part: T) => (started.unshift(part), part);
  try {
    const primary = keep(await startPostgres15());
    const world = await createWorld(primary.adminUrl, TENANTS + 1);
    const standby = keep(await startStandby(primary.adminUrl));
    const env = {
      ...keep(await startPgBouncer(world.url)).env,
      DATABASE_REPLICA_URLS: standby.urlLike(world.url),
      SMTP_URL: keep(await startSmtp()).url,
      NODE_ENV: 'production',
      PUBLIC_URL: 'https://soak.test',
      DATABASE_POOL_SIZE: '2',
      // A stall is the soak's to judge, whatever else the machine is doing.
      DATABASE_POOL_TIMEOUT: `${STALL}`,
      SOCKET_INIT_TIMEOUT: `${STALL}`,
      RATE_LIMIT: '1000000',
    };
    const servers = await Promise.all([1, 2].map(() => startServer(env).then(keep)));
    return await load(servers, standby, world, plan);
  } finally {
    for (const part of started) await part.stop();
  }
}

async function load(servers: Server[], standby: Postgres, world: World, plan: Plan) {
  // Jobs publish posts, which would change the others' pages.
  const [tenants, apart] = [world.tenants.slice(0, TENANTS), world.tenants[TENANTS]];
  const faults: string[] = [];
  const counts = { sent: 0, repeated: 0, revocations: 0, shares: 0, ownWrites: 0, slowest: 0 };
  const jobs: string[] = [];
  const heaps: number[][] = [[], []];
  const mix = mixOf(world, tenants);
  const subscribers = await startSubscribers(servers, tenants, faults);
  const pairOf = (n: number) => (Math.floor(n / TENANTS + n) % 2 ? servers : servers.toReversed());
  let seconds = 0;

  async function check(work: Promise<string | undefined | void>) {
    const fault = await work.catch(String);
    if (fault) faults.push(fault);
  }

  const besideTheMix = [
    () => {
      const n = counts.revocations++;
      const revoke = n % 3 === 0 ? changes.revokeKey : changes.revokePermission;
      return revoke(pairOf(n), tenants[n % TENANTS]);
    },
    () => subscribers.change(pairOf(counts.shares), counts.shares++),
    async () => {
      const n = counts.ownWrites++;
      jobs.push(await changes.queueJob(pairOf(n), apart));
      return changes.readOwnWrite(pairOf(n), apart, n);
    },
  ];

  async function runRound(requests: number, doomed: Server) {
    // Each instance has its half, so that one that was down still gets its share.
    const shares = [Math.ceil(requests / 2), Math.floor(requests / 2)];
    const left = [...shares];
    const goesOn = () => left[0] + left[1] > 0 && faults.length === 0;

    async function connection(server: Server, at: number) {
      const send = async (request: Prepared) => {
        const instance = await server.life();
        const start = performance.now();
        const { text, tries } = await server.send(request);
        if (tries > 1) counts.repeated++;
        if (!instance.wasKilled)
          counts.slowest = Math.max(counts.slowest, performance.now() - start);
        return text;
      };
      while (left[at] > 0 && faults.length === 0) {
        left[at]--;
        await check(mix.send(counts.sent++, send));
      }
    }

    async function killer() {
      const at = servers.indexOf(doomed);
      const untilLeft = async (share: number) => {
        while (left[at] > share * shares[at] && faults.length === 0) await sleep(10);
      };
      await untilLeft(0.75);
      await doomed.killAndRestart();
      await subscribers.reconnect(doomed);
      await untilLeft(0.4);
      await standby.kill();
      await standby.restart();
    }

    await Promise.all([
      ...servers.flatMap((server, at) =>
        Array.from({ length: CONNECTIONS_EACH }, () => connection(server, at)),
      ),
      ...besideTheMix.map(async (work) => {
        while (goesOn()) await check(work());
      }),
      check(killer()),
    ]);
  }

  async function replicaInUse() {
    for (const deadline = Date.now() + STALL; Date.now() < deadline; await sleep(50))
      if ((await Promise.all(servers.map((each) => each.usesReplica()))).every(Boolean)) return;
    faults.push('The replica was not taken back.');
  }

  await check(subscribers.staleness());
  await replicaInUse();
  for (let round = 1; round <= plan.rounds && faults.length === 0; round++) {
    // The first instance lives through the second half, so that a leak has the time to show.
    const doomed = round % 2 === 1 && round <= plan.rounds / 2 ? 0 : 1;
    const requests = Math.round((plan.requests * round) / plan.rounds) - counts.sent;
    const began = performance.now();
    await runRound(requests, servers[doomed]);
    const took = (performance.now() - began) / 1000;
    seconds += took;
    await check(subscribers.staleness());
    await check(changes.lostWrites(world, mix));
    await replicaInUse();
    // So that the standby has only one round to replay when it starts again.
    for (const url of [world.adminUrl, standby.adminUrl]) await runSql(url, 'checkpoint');

    const [a, b] = await Promise.all(servers.map((each) => each.memory()));
    heaps[doomed] = [];
    for (const [at, { heap }] of [a, b].entries()) heaps[at].push(heap);
    plan.onRound?.({ round, killed: 'AB'[doomed], perSecond: Math.round(requests / took), a, b });
  }

  await check(changes.undoneJobs(world, jobs));
  await subscribers.stop();
  const reads = { replica: 0, primary: 0 };
  for (const [at, server] of servers.entries()) {
    const growth = heaps[at].at(-1)! - heaps[at][0];
    if (!(growth <= MOST_HEAP_GROWTH)) faults.push(`A heap grew by ${growth.toFixed(1)} MB.`);
    faults.push(...(await server.complaints()));
    for (const [where, count] of Object.entries(await server.reads())) reads[where] += count;
  }
  if (reads.replica === 0) faults.push('No read ran on the replica.');
  const [pushes, moves] = [subscribers.count('pushes'), subscribers.count('moves')];
  return { ...counts, jobs: jobs.length, pushes, moves, reads, seconds, faults };
}
