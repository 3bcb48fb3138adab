import { badInput } from '../../rules/refusal.ts';

/** An address is one account whatever its letter case, surrounding spaces or Unicode form. */
export function normalEmail(email: string): string {
  return email.trim().toLowerCase().normalize('NFC');
}

const MAX_LENGTH = 254;
// Nothing that could end a header, quote a part or name a second recipient.
const WORD = String.raw`[^\s\p{C}<>()[\]\\,;:"@.]+`;
const LABEL = String.raw`[\p{L}\p{M}\p{N}_-]+`;
const ADDRESS = new RegExp(`^${WORD}(?:\\.${WORD})*@${LABEL}(?:\\.${LABEL})+$`, 'u');

export function isEmail(text: string): boolean {
  return text.length <= MAX_LENGTH && ADDRESS.test(text);
}

/** The normal form of an address that mail can be sent to. */
export function mailableEmail(given: string): string {
  const email = normalEmail(given);
  if (isEmail(email)) return email;
  throw badInput('email', 'This is no e-mail address. Give one, such as ada@example.com.');
}
