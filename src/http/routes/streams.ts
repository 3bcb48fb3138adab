import { once } from 'node:events';
import { finished, Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { Refusal } from '../../rules/refusal.ts';
import type { Settings } from '../settings.ts';
import type { StillAllowed } from './still-allowed.ts';

type Chunks = AsyncIterable<string | Uint8Array>;

/** The client left or stopped reading, which is no fault of the server's. */
export class CutOff extends Error {}

/** Sends streamed answers no faster than their clients read. */
export class Streams {
  readonly #timeout: number;
  readonly #most: number;
  /** The share of each stream that holds a connection. */
  readonly #holders: string[] = [];

  constructor({ streamTimeout, poolSize }: Settings) {
    this.#timeout = streamTimeout;
    this.#most = Math.ceil(poolSize / 2);
  }

  /**
   * For one that holds a connection. Slow clients must leave some for all other requests, and the
   * last place goes only to a share that has none.
   */
  async sendHolding(
    share: string,
    reply: FastifyReply,
    source: Chunks,
    check: StillAllowed,
  ): Promise<void> {
    const holders = this.#holders;
    const max = holders.includes(share) ? Math.max(1, this.#most - 1) : this.#most;
    if (holders.length >= max) {
      throw new Refusal('RATE_LIMITED', 'Too many downloads are under way. Try again shortly.', {
        limit: 'streams',
        max,
        retryAfter: 5,
      });
    }
    holders.push(share);
    await this.send(reply, source, check).finally(() => holders.splice(holders.indexOf(share), 1));
  }

  async send(reply: FastifyReply, source: Chunks, check: StillAllowed): Promise<void> {
    const { raw } = reply;
    const chunks = source[Symbol.asyncIterator]();
    let cutOff: (why: Error) => void;
    const stopped = new Promise<never>((_, reject) => (cutOff = reject));
    const stopWatching = finished(raw, () => cutOff(new CutOff('The client left.')));
    const timer = setTimeout(() => {
      const stalled = raw.writableNeedDrain;
      const why = `${stalled ? 'The client read' : 'The stream gave'} nothing within STREAM_TIMEOUT.`;
      cutOff(stalled ? new CutOff(why) : new Error(why));
    }, this.#timeout);
    let isOver = false;

    async function pump(): Promise<void> {
      // Before the headers, so that an early refusal still gets its status.
      let next = await chunks.next();
      if (isOver) return;
      if (!reply.hasHeader('content-type')) reply.type('application/octet-stream');
      raw.writeHead(reply.statusCode, reply.getHeaders() as Record<string, string>);
      reply.hijack();
      for (; !next.done; next = await chunks.next()) {
        await check();
        if (isOver) return;
        timer.refresh();
        if (raw.write(next.value)) continue;
        await once(raw, 'drain');
        if (isOver) return;
        timer.refresh();
      }
      if (!isOver) raw.end();
    }

    try {
      await Promise.race([pump(), stopped]);
    } finally {
      isOver = true;
      clearTimeout(timer);
      stopWatching();
      if (source instanceof Readable) source.destroy();
      // Not awaited: it waits its turn behind a chunk that may never come.
      void Promise.resolve(chunks.return?.()).catch(() => {});
    }
  }
}
