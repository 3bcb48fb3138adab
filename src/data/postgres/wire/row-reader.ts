import { EventEmitter } from 'node:events';
import pg, { type ClientConfig } from 'pg';

/** A message's kind and its length. */
const HEADER = 5;
const DATA_ROW = 0x44;
/** In bytes. The values of such a row are parts of one string, and each keeps all of it in memory. */
const SHORT_ROW = 1024;
const NOT_ASCII = 0x80;

/**
 * The driver makes a string of each value by a call into Node, which takes longer than all else that
 * is done with a row. This client makes one string of each short row. Other messages are the driver's.
 */
export class RowReadingClient extends pg.Client {
  constructor(config?: ClientConfig) {
    super(config);
    const connection = this.connection as unknown as EventEmitter & {
      attachListeners: (stream: EventEmitter) => void;
    };
    const listen = connection.attachListeners.bind(connection);
    connection.attachListeners = (stream): void => {
      const rest = new EventEmitter();
      listen(rest);
      const reader = new RowReader(
        (fields) => connection.emit('dataRow', { name: 'dataRow', fields }),
        (bytes) => rest.emit('data', bytes),
      );
      stream.on('data', (chunk: Buffer) => reader.read(chunk));
    };
  }
}

/** Takes what PostgreSQL sends, in any pieces. Gives rows as text, and the other messages as they came. */
export class RowReader {
  readonly #onRow: (fields: (string | null)[]) => void;
  readonly #onOther: (bytes: Buffer) => void;
  /** The start of a message, and how many more bytes it takes to get on. */
  #pieces: Buffer[] = [];
  #missing = 0;

  constructor(onRow: (fields: (string | null)[]) => void, onOther: (bytes: Buffer) => void) {
    this.#onRow = onRow;
    this.#onOther = onOther;
  }

  read(chunk: Buffer): void {
    let bytes = chunk;
    if (this.#missing > 0) {
      this.#pieces.push(chunk);
      if ((this.#missing -= chunk.length) > 0) return;
      bytes = Buffer.concat(this.#pieces);
      this.#pieces = [];
    }
    let [given, at] = [0, 0];
    this.#missing = 0;
    while (at < bytes.length) {
      // Never less than a header, so that whatever answers on that port cannot hold the process here.
      const length = at + HEADER > bytes.length ? 0 : int32(bytes, at + 1) >>> 0;
      const end = at + Math.max(HEADER, 1 + length);
      if (end > bytes.length) {
        this.#pieces.push(bytes.subarray(at));
        this.#missing = end - bytes.length;
        break;
      }
      if (bytes[at] === DATA_ROW) {
        if (given < at) this.#onOther(bytes.subarray(given, at));
        this.#onRow(fieldsOf(bytes, at + HEADER, end));
        given = end;
      }
      at = end;
    }
    if (given < at) this.#onOther(bytes.subarray(given, at));
  }
}

function fieldsOf(bytes: Buffer, start: number, end: number): (string | null)[] {
  // oxlint-disable-next-line no-new-array -- Growing it would cost as much as filling it.
  const fields = new Array<string | null>(bytes.readUInt16BE(start));
  const row = end - start <= SHORT_ROW ? bytes.toString('latin1', start, end) : undefined;
  for (let index = 0, at = start + 2; index < fields.length; index++) {
    const length = int32(bytes, at);
    const from = (at += 4);
    if (length < 0) {
      fields[index] = null;
      continue;
    }
    at += length;
    fields[index] =
      row && isAscii(bytes, from, at)
        ? row.slice(from - start, at - start)
        : bytes.toString('utf8', from, at);
  }
  return fields;
}

function isAscii(bytes: Buffer, from: number, to: number): boolean {
  let bits = 0;
  for (let at = from; at < to; at++) bits |= bytes[at] as number;
  return bits < NOT_ASCII;
}

/** `readInt32BE`, without its checks. */
function int32(bytes: Buffer, at: number): number {
  const high = ((bytes[at] as number) << 24) | ((bytes[at + 1] as number) << 16);
  return high | ((bytes[at + 2] as number) << 8) | (bytes[at + 3] as number);
}
