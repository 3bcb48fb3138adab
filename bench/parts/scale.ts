import assert from 'node:assert/strict';
import { blogSize, fillBlog } from '../data/blog.ts';
import { BLOG_DOCUMENTS } from '../data/documents.ts';
import { dataOf } from '../harness/client.ts';
import { compare, type Load } from '../harness/load.ts';
import type { Options } from '../harness/part.ts';
import { type Postgres, runSql, startPostgres } from '../harness/postgres.ts';
import { printTable, target } from '../harness/report.ts';
import { ratioOf } from '../harness/rounds.ts';
import { startGatewright } from '../harness/server.ts';

interface Page {
  readonly posts: { nodes: { id: string }[]; pageInfo: { endCursor: string } };
}

const PLAN = { title: 'The page of 50 at scale', connections: 1, warmUpSeconds: 4, rounds: 16 };
const PAGE = 50;
const SKIP = `query ($first: Int, $after: String) {
  posts(first: $first, after: $after) { pageInfo { endCursor } }
}`;

export async function run(options: Options): Promise<void> {
  await using postgres = await startPostgres();
  await using usual = await siteOf(postgres, 1);
  await using large = await siteOf(postgres, 10);
  printTable('Sizes', [
    ['', ...Object.keys(blogSize(1))],
    ['Usual', ...Object.values(blogSize(1)).map(String)],
    ['Ten times', ...Object.values(blogSize(10)).map(String)],
  ]);

  const loads = [
    await usual.page('Usual size', 1),
    await large.page('Ten times the size', 1),
    await large.page('Ten times the size, page 1,000', 1000),
  ];
  // The two servers must be equally warm, though one of them has two loads.
  loads.splice(1, 0, await usual.page('Usual size, page 100', 100));
  const [baseline = [], , ...others] = await compare(loads, PLAN, postgres, options);
  for (const [index, rates] of others.entries())
    target(`${loads[index + 2]!.name}: time, × usual`, ratioOf(baseline, rates), 'at most', 1.3);
}

async function siteOf(postgres: Postgres, times: number) {
  const database = await postgres.create(`blog_${times}`);
  const { author: caller } = (await fillBlog(database, times)).callers;
  const server = await startGatewright(database.url);

  /** Pages forward as a client would, and checks the page against plain SQL. */
  async function page(name: string, number: number): Promise<Load> {
    const skipped = (number - 1) * PAGE;
    let after: string | undefined;
    for (let left = skipped; left > 0; left -= 2 * PAGE) {
      const variables = { first: Math.min(left, 2 * PAGE), after };
      const { posts } = await dataOf<Page>(server.origin, { caller, query: SKIP, variables });
      after = posts.pageInfo.endCursor;
    }
    const request = { caller, query: BLOG_DOCUMENTS.page, variables: { after } };
    const { posts } = await dataOf<Page>(server.origin, request);
    const wanted = await runSql(
      database.adminUrl,
      `select p.id from blog_post p join tenants_tenant t on t.id = p.tenant_id
       where t.slug = '${caller.tenant}' and (status = 'PUBLISHED' or author_id = '${caller.id}')
       order by p.id desc offset ${skipped} limit ${PAGE}`,
    );
    assert.equal(wanted.length, PAGE);
    assert.deepEqual(
      posts.nodes.map(({ id }) => ({ id })),
      wanted,
    );
    return { name, server, request: () => request, expected: wanted[0]!.id! };
  }

  return { page, [Symbol.asyncDispose]: () => server[Symbol.asyncDispose]() };
}
