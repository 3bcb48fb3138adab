import { fillBlog } from '../data/blog.ts';
import { BLOG_DOCUMENTS, type Documents, POSTGRAPHILE_DOCUMENTS } from '../data/documents.ts';
import { compare } from '../harness/load.ts';
import type { Options } from '../harness/part.ts';
import { startPostgres } from '../harness/postgres.ts';
import { peakMb } from '../harness/processes.ts';
import { figure, printTable, target } from '../harness/report.ts';
import { ratioOf } from '../harness/rounds.ts';
import { startGatewright } from '../harness/server.ts';
import { startPeer } from '../peers/start.ts';
import { checkAgreement, type Contestant } from './http-agreement.ts';

/** V8 takes some thousands of requests to compile code that runs once in each. */
const PLAN = { connections: 8, warmUpSeconds: 15, rounds: 40 };

export async function run(options: Options): Promise<void> {
  await using postgres = await startPostgres();
  const database = await postgres.create('blog');
  const blog = await fillBlog(database);

  await using servers = new AsyncDisposableStack();
  const contestants: Contestant[] = [];
  const enter = (contestant: Contestant): void => {
    servers.use(contestant.server);
    contestants.push(contestant);
  };
  if (!options.alone) {
    const postgraphile = await startPeer('postgraphile', postgres, database);
    enter({ ...postgraphile, documents: POSTGRAPHILE_DOCUMENTS });
    enter({ ...(await startPeer('apollo', postgres, database)), documents: BLOG_DOCUMENTS });
  }
  enter({ server: await startGatewright(database.url), database, documents: BLOG_DOCUMENTS });
  contestants.reverse();
  await checkAgreement(contestants, blog);

  const race = async (
    title: string,
    document: keyof Documents,
    variables: (connection: number, serial: number) => object,
    [overApollo, overPostgraphile]: [number, number],
  ): Promise<void> => {
    const loads = contestants.map(({ server, documents }) => ({
      name: server.name,
      server,
      request: (connection: number, serial: number) => ({
        caller: blog.callers.author,
        query: documents[document],
        variables: variables(connection, serial),
      }),
      expected: '"title":"Post ',
    }));
    const [own, apollo, postgraphile] = await compare(loads, { ...PLAN, title }, postgres, options);
    if (!own || !apollo || !postgraphile) return;
    const what = `${title}: requests/s, ×`;
    target(`${what} PostGraphile`, ratioOf(own, postgraphile), 'at least', overPostgraphile);
    target(
      `${what} Apollo`,
      ratioOf(own, apollo),
      overApollo > 1 ? 'at least' : 'over',
      overApollo,
    );
  };

  const { published, ownDrafts } = blog.posts;
  let edits = 0;
  await race('50 posts with authors', 'page', () => ({}), [2.5, 1.2]);
  await race(
    'One post by id',
    'post',
    (_, n) => ({ id: published[n % published.length] }),
    [1, 0.8],
  );
  // Each connection has a draft of its own, so none waits for a lock. Each title is new, or
  // MikroORM would skip the write.
  const edit = (connection: number) => ({ id: ownDrafts[connection], title: `Post ${edits++}` });
  await race('One guarded update', 'update', edit, [1, 0.8]);

  const peaks = contestants.map(({ server }) => peakMb(server.pid));
  printTable('Peak resident memory', [
    ['', 'MB'],
    ...contestants.map(({ server }, index) => [server.name, figure(peaks[index]!)]),
  ]);
  target('Peak memory under load, MB', peaks[0]!, 'under', 300);
}
