import { fillBlog } from '../data/blog.ts';
import { drive, type Load } from '../harness/load.ts';
import type { Options } from '../harness/part.ts';
import { startPostgres } from '../harness/postgres.ts';
import { peakMb } from '../harness/processes.ts';
import { figure, printTable, target } from '../harness/report.ts';
import { startGatewright } from '../harness/server.ts';

const STEPS = 5;
/** Over the last 80,000 documents, keeping 63 bytes of each would pass this. */
const FLAT_MB = 5;

export async function run({ quick }: Options): Promise<void> {
  const perStep = (quick ? 10_000 : 100_000) / STEPS;
  await using postgres = await startPostgres();
  const database = await postgres.create('blog');
  const { callers, posts } = await fillBlog(database);
  await using server = await startGatewright(database.url);

  // Each has names of its own. One in four also reads the database, which takes most of the time.
  const documentOf = (n: number): string =>
    n % 4 === 0
      ? `query Q${n} { answer${n}: post(id: "${posts.published[0]}") { title${n}: title } }`
      : `query Q${n} { ...F${n} } fragment F${n} on Query { answer${n}: __typename }`;
  let sent = 0;
  const load: Load = {
    name: server.name,
    server,
    request: () => ({ caller: callers.author, query: documentOf(sent++) }),
    expected: '"answer',
  };

  const rows = [['Documents', 'Kept after a collection, MB', 'Peak resident, MB']];
  const kept: number[] = [];
  for (let step = 0; step < STEPS; step++) {
    await drive(load, 8, (count) => count < perStep);
    kept.push(await server.ask('retainedMb'));
    rows.push([`${sent}`, figure(kept[step]!), figure(peakMb(server.pid))]);
  }
  printTable('Distinct documents', rows);
  const what = `Growth from ${perStep} to ${sent} distinct documents, MB`;
  target(what, kept.at(-1)! - kept[0]!, 'under', FLAT_MB);
}
