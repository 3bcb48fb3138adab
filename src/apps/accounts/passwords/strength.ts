import { isPasswordTooLong, MAX_PASSWORD_LENGTH } from './hashing.ts';

const MIN_PASSWORD_LENGTH = 10;

// A password is like a name when the name makes up this share of it.
const MAX_LIKENESS = 0.5;
const MIN_TELLING_LENGTH = 3;

export interface PasswordOwner {
  email: string;
  firstName?: string | null | undefined;
  lastName?: string | null | undefined;
}

let commonPasswords: Promise<Set<string>> | undefined;

/** Everything that is wrong with a new password, as sentences for its owner. */
export async function passwordProblems(password: string, owner: PasswordOwner): Promise<string[]> {
  if (isPasswordTooLong(password)) return [`Use at most ${MAX_PASSWORD_LENGTH} characters.`];
  const problems: string[] = [];
  if (Array.from(password.normalize('NFC')).length < MIN_PASSWORD_LENGTH) {
    problems.push(`Use at least ${MIN_PASSWORD_LENGTH} characters.`);
  }
  commonPasswords ??= loadCommonPasswords();
  if ((await commonPasswords).has(password.trim().toLowerCase())) {
    problems.push('Choose a password that is less common.');
  }
  if (/^\p{Nd}+$/u.test(password.trim())) problems.push('Use more than digits.');
  if (resemblesOwner(password, owner)) {
    problems.push('Choose a password that is not like your name or address.');
  }
  return problems;
}

async function loadCommonPasswords(): Promise<Set<string>> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  return new Set(dictionary['passwords-common']);
}

function resemblesOwner(password: string, { email, firstName, lastName }: PasswordOwner): boolean {
  const letters = words(password).join('');
  if (letters.length < MIN_TELLING_LENGTH) return false;
  const details = [email, `${firstName ?? ''} ${lastName ?? ''}`].map(words);
  if (details.some((detail) => detail.join('').includes(letters))) return true;
  const rest = details
    .flat()
    .filter((word) => word.length >= MIN_TELLING_LENGTH)
    .toSorted((a, b) => b.length - a.length)
    .reduce((text, word) => text.replaceAll(word, ''), letters);
  return 1 - rest.length / letters.length >= MAX_LIKENESS;
}

function words(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}
