import { createHash, pbkdf2, scrypt, timingSafeEqual, type ScryptOptions } from 'node:crypto';
import { promisify } from 'node:util';
import * as argon2 from '@node-rs/argon2';
import * as bcrypt from '@node-rs/bcrypt';

/** Why nobody can log in with a hash. `unusable` is Django's word for "no password". */
export type HashProblem = 'unusable' | 'unknown_algorithm' | 'malformed' | 'too_costly';

type Verifier = (password: string) => Promise<boolean>;
type Reader = (encoded: string) => Verifier | HashProblem;

// Several times Django's defaults. Past these, one login would take seconds or exhaust memory.
const MAX_PBKDF2_ITERATIONS = 10_000_000;
const MAX_BCRYPT_COST = 15;
const MAX_MEMORY_BYTES = 256 * 2 ** 20;
const MAX_BYTES_FILLED = 8 * MAX_MEMORY_BYTES;
const MAX_LANES = 64;
const MAX_ENCODED_LENGTH = 512;

const derivePbkdf2 = promisify(pbkdf2);
const deriveScrypt = promisify<string, string, number, ScryptOptions, Buffer>(scrypt);

const READERS = new Map<string, Reader>([
  ['pbkdf2_sha256', pbkdf2Reader('sha256', 32)],
  ['pbkdf2_sha1', pbkdf2Reader('sha1', 20)],
  ['argon2', readArgon2],
  ['bcrypt_sha256', bcryptReader((text) => createHash('sha256').update(text).digest('hex'))],
  ['bcrypt', bcryptReader((text) => text)],
  ['scrypt', readScrypt],
  ['sha1', saltedReader('sha1', 20)],
  ['md5', saltedReader('md5', 16)],
]);

/** Says why a hash, as Django wrote it, cannot be logged in with; `null` when it can. */
export function djangoHashProblem(stored: string): HashProblem | null {
  const read = readDjangoHash(stored);
  return typeof read === 'string' ? read : null;
}

export function readDjangoHash(stored: string): Verifier | HashProblem {
  if (stored === '' || stored.startsWith('!')) return 'unusable';
  const [algorithm = ''] = stored.split('$', 1);
  const reader = READERS.get(algorithm);
  if (!reader) return 'unknown_algorithm';
  if (stored.length > MAX_ENCODED_LENGTH || stored.includes('\0')) return 'malformed';
  return reader(stored.slice(algorithm.length + 1));
}

function pbkdf2Reader(digest: string, length: number): Reader {
  return (encoded) => {
    const [, count, salt, key] = /^([1-9]\d*)\$([^$]+)\$([\w+/]+=*)$/.exec(encoded) ?? [];
    const expected = Buffer.from(key ?? '', 'base64');
    if (!salt || expected.length !== length) return 'malformed';
    if (Number(count) > MAX_PBKDF2_ITERATIONS) return 'too_costly';
    return async (password) =>
      timingSafeEqual(await derivePbkdf2(password, salt, Number(count), length, digest), expected);
  };
}

function readArgon2(encoded: string): Verifier | HashProblem {
  // Hashes of Argon2 1.0 name no version, which the library would take for the newest.
  const standard = `$${encoded.replace(/^(\w+)\$m=/, '$1$v=16$m=')}`;
  let cost: argon2.ParsedHashOptions;
  try {
    cost = argon2.parseOptions(standard);
  } catch {
    return 'malformed';
  }
  if (cost.saltLen < 8) return 'malformed';
  if (isTooCostly(cost.memoryCost * 1024, cost.timeCost) || cost.parallelism > MAX_LANES) {
    return 'too_costly';
  }
  return (password) => argon2.verify(standard, password);
}

function bcryptReader(prepare: (password: string) => string): Reader {
  return (encoded) => {
    const cost = Number(/^\$2[aby]\$(\d\d)\$[./A-Za-z\d]{53}$/.exec(encoded)?.[1] ?? 0);
    if (cost < 4) return 'malformed';
    if (cost > MAX_BCRYPT_COST) return 'too_costly';
    return (password) => bcrypt.verify(prepare(password), encoded);
  };
}

function readScrypt(encoded: string): Verifier | HashProblem {
  const [, work, salt, blockSize, lanes, key] =
    /^([1-9]\d*)\$([^$]+)\$([1-9]\d*)\$([1-9]\d*)\$([\w+/]+=*)$/.exec(encoded) ?? [];
  const expected = Buffer.from(key ?? '', 'base64');
  if (!salt || expected.length !== 64) return 'malformed';
  const [N, r, p] = [Number(work), Number(blockSize), Number(lanes)];
  if (isTooCostly(128 * r * Math.max(N, p), p) || p > MAX_LANES) return 'too_costly';
  // RFC 7914: N is a power of two, above 1 and below 2^(16r).
  if (N < 2 || !Number.isInteger(Math.log2(N)) || N >= 2 ** (16 * r)) return 'malformed';
  const options = { N, r, p, maxmem: 128 * r * (N + p + 2) };
  return async (password) =>
    timingSafeEqual(await deriveScrypt(password, salt, expected.length, options), expected);
}

function saltedReader(digest: string, length: number): Reader {
  return (encoded) => {
    const [, salt, hex] = /^([^$]*)\$([\da-f]+)$/.exec(encoded) ?? [];
    if (hex?.length !== 2 * length) return 'malformed';
    if (!salt) return 'unknown_algorithm';
    return (password) => {
      const actual = createHash(digest).update(salt).update(password).digest();
      return Promise.resolve(timingSafeEqual(actual, Buffer.from(hex, 'hex')));
    };
  };
}

function isTooCostly(memoryBytes: number, passes: number): boolean {
  return memoryBytes > MAX_MEMORY_BYTES || memoryBytes * passes > MAX_BYTES_FILLED;
}
