import { hash, verify } from '@node-rs/argon2';
import { readDjangoHash } from './django-hashes.ts';

/** In characters. A longer password is refused before any work is spent on it. */
export const MAX_PASSWORD_LENGTH = 1024;

// OWASP's recommended cost for argon2id, which is the library's default algorithm.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };
const CURRENT_PREFIX = `$argon2id$v=19$m=${COST.memoryCost},t=${COST.timeCost},p=${COST.parallelism}$`;

export interface PasswordVerdict {
  valid: boolean;
  /** The password is right, and its hash should be replaced by a fresh `hashPassword`. */
  outdated: boolean;
}

export function isCurrentHash(stored: string): boolean {
  return stored.startsWith(CURRENT_PREFIX);
}

export function isPasswordTooLong(password: string): boolean {
  // A character takes one or two UTF-16 units, so a huge string is judged without being walked.
  if (password.length > 2 * MAX_PASSWORD_LENGTH) return true;
  return Array.from(password).length > MAX_PASSWORD_LENGTH;
}

export async function hashPassword(password: string): Promise<string> {
  if (isPasswordTooLong(password)) {
    throw new RangeError(`A password has at most ${MAX_PASSWORD_LENGTH} characters.`);
  }
  return hash(normalized(password), COST);
}

/**
 * Checks a password against one of our hashes or one of Django's. Whatever is stored, it costs at
 * least one current hash, so that a quick answer does not give away a missing or an old account.
 */
export async function verifyPassword(
  stored: string | null,
  password: string,
): Promise<PasswordVerdict> {
  if (isPasswordTooLong(password)) return { valid: false, outdated: false };
  if (stored !== null && isCurrentHash(stored)) {
    return { valid: await verifyOwn(stored, password), outdated: false };
  }
  const [valid] = await Promise.all([verifyOutdated(stored, password), hashPassword(password)]);
  return { valid, outdated: valid };
}

async function verifyOutdated(stored: string | null, password: string): Promise<boolean> {
  if (stored === null) return false;
  if (stored.startsWith('$argon2id$')) return verifyOwn(stored, password);
  const django = readDjangoHash(stored);
  return typeof django !== 'string' && django(password);
}

async function verifyOwn(stored: string, password: string): Promise<boolean> {
  try {
    return await verify(stored, normalized(password));
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && error.code === 'InvalidArg')) throw error;
    // A damaged hash matches nothing, and takes as long to say so.
    await hashPassword(password);
    return false;
  }
}

// Keyboards differ in how they compose an accented letter.
function normalized(password: string): string {
  return password.normalize('NFC');
}
