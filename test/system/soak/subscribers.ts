import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { connected, type Socket } from '../../support/socket.ts';
import type { Tenant } from '../operation/world.ts';
import type { Server } from './server.ts';
import { STALL } from './wire.ts';

const LIST = '{ documents { totalCount nodes { title } } }';

/** Titles are `<slug> <word> <number>`. A `private` one is written only while it is not shared. */
const titlesIn = (message: unknown) => JSON.stringify(message).match(/tenant-\d\d \w+ \d+/g) ?? [];

async function until(holds: () => boolean) {
  for (const deadline = Date.now() + STALL; !holds() && Date.now() < deadline;) await sleep(20);
  return holds();
}

export type Subscribers = Awaited<ReturnType<typeof startSubscribers>>;

/** In each tenant the editor has a document, which the reader may see at times and the customer never. */
export async function startSubscribers(servers: Server[], tenants: Tenant[], faults: string[]) {
  const all = await Promise.all(tenants.map((each, i) => subscribersOf(servers, each, i, faults)));
  return {
    /** Twice in a row for each tenant, so that a short run unshares too. */
    change: (pair: Server[], n: number) => all[Math.floor(n / 2) % all.length].change(pair, n),
    count: (what: 'pushes' | 'moves') => all.reduce((sum, { counts }) => sum + counts[what], 0),
    /** As clients do when their instance is back. */
    reconnect: (server: Server) => Promise.all(all.map((each) => each.reconnect(server))),
    /** When the writes have stopped. */
    staleness: async () => (await Promise.all(all.map((each) => each.staleness()))).find(Boolean),
    async stop() {
      for (const each of all) each.stop();
    },
  };
}

async function subscribersOf(servers: Server[], tenant: Tenant, index: number, faults: string[]) {
  const { slug, editor, reader, customer } = tenant;
  const write = (server: Server, field: string) => server.field(editor, `mutation { ${field} }`);
  const create = async (field: string) =>
    (await write(servers[index % 2], `${field} { id }`)).value.id;
  const [home, open] = [
    await create('createFolder(name: "Home")'),
    await create('createFolder(name: "Open")'),
  ];
  const id = await create(`createDocument(folderId: "${home}", title: "${slug} private 0")`);
  const viewerOf = (folder: string) =>
    `{ userId: "${reader.id}" }, role: "Viewer", model: "drive.folder", objectId: "${folder}"`;
  await write(servers[0], `assignRole(to: ${viewerOf(open)})`);
  /** They share and unshare by turns. */
  const steps = [
    `moveDocument(id: "${id}", folderId: "${open}") { id }`,
    `moveDocument(id: "${id}", folderId: "${home}") { id }`,
    `assignRole(to: ${viewerOf(home)})`,
    `removeRole(from: ${viewerOf(home)})`,
    `moveFolder(id: "${home}", parentId: "${open}") { id }`,
    `moveFolder(id: "${home}") { id }`,
  ];
  // A rename that a kill cut off may have been made, and so have had an event.
  const counts = { pushes: 0, moves: 0, steps: 2 * index, renames: 0, renameTries: 0 };
  let renamesUnderWay = 0;

  function watcherOf(who: { token: string }, maySee: (title: string) => boolean, n: number) {
    const server = servers[(index + n) % 2];
    const seen = { answer: undefined as unknown, events: 0, renamesBefore: 0, triesBefore: 0 };
    let socket: Socket | undefined;

    function hear(message: any) {
      counts.pushes++;
      const { data, errors } = message.payload;
      const titles = titlesIn(data ?? '');
      const isEvent = data && 'documentRenamed' in data;
      const isWrong = titles.some((title) => !title.startsWith(slug) || !maySee(title));
      const counted = isEvent ? 1 : data?.documents?.totalCount;
      if (message.type !== 'next' || errors || isWrong || titles.length !== counted)
        faults.push(`A wrong push to subscriber ${n} of ${slug}: ${JSON.stringify(message)}`);
      if (isEvent) {
        seen.events++;
        return;
      }
      // By its first answer it surely listens. A rename that is under way may have come before.
      if (seen.answer === undefined) seen.renamesBefore = counts.renames + renamesUnderWay;
      seen.answer = data;
    }

    async function connect() {
      Object.assign(seen, { answer: undefined, events: 0, triesBefore: counts.renameTries });
      const { url } = await server.life();
      const opened = (socket = await connected(url, { authorization: `Bearer ${who.token}` }));
      opened.ws.on('message', () => opened.inbox.splice(0).forEach(hear));
      opened.start('subscription { documentRenamed { title } }');
      opened.start(`subscription ${LIST}`);
    }
    return { who, server, seen, connect, stop: () => socket?.ws.terminate() };
  }

  const watchers = [
    watcherOf(editor, () => true, 0),
    watcherOf(reader, (title) => title.includes(' shared '), 1),
    watcherOf(customer, () => false, 2),
  ];
  await Promise.all(watchers.map((each) => each.connect()));

  return {
    counts,
    reconnect: (server: Server) =>
      Promise.all(watchers.filter((each) => each.server === server).map((each) => each.connect())),
    stop: () => watchers.forEach((each) => each.stop()),

    async staleness() {
      for (const { who, server, seen } of watchers) {
        const wanted = { documents: (await server.field(who, LIST)).value };
        if (!(await until(() => isDeepStrictEqual(seen.answer, wanted))))
          return `A live answer in ${slug} ended up stale: ${JSON.stringify([seen.answer, wanted])}`;
      }
      const [{ seen }] = watchers;
      const least = counts.renames - seen.renamesBefore;
      const most = counts.renameTries - seen.triesBefore;
      if (await until(() => seen.events >= least && seen.events <= most)) return undefined;
      return `${seen.events} events in ${slug}, for ${least} to ${most} renames.`;
    },

    /** Shares or unshares, with a rename on either side of it, and asks the other instance. */
    async change([here, there]: Server[], n: number) {
      async function rename(word: string) {
        // A new text each time would fill the cache of documents, and that would pass for a leak.
        const query = `mutation ($title: String!) { renameDocument(id: "${id}", title: $title) { id } }`;
        renamesUnderWay++;
        const { tries } = await here.field(editor, query, { title: `${slug} ${word} ${n}` });
        renamesUnderWay--;
        counts.renames++;
        counts.renameTries += tries;
      }
      const isShared = counts.steps % 2 === 0;
      const step = steps[counts.steps++ % steps.length];
      await rename('shared');
      await write(here, step);
      if (step.startsWith('move')) counts.moves++;
      const { value } = await there.field(reader, LIST);
      await rename(isShared ? 'shared' : 'private');
      if (value.totalCount === Number(isShared)) return undefined;
      return `After ${step}, the reader of ${slug} saw ${JSON.stringify(value)}`;
    },
  };
}
