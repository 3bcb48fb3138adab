import pg, { type FieldDef } from 'pg';

/** How to read the rows of one statement. */
export interface Columns {
  readonly fields: FieldDef[];
  /** None where the text is the value. */
  readonly parsers: readonly (((text: string) => unknown) | undefined)[];
}

const { TEXT, VARCHAR, UUID, TIMESTAMPTZ } = pg.types.builtins;
const AS_TEXT: ReadonlySet<number> = new Set([TEXT, VARCHAR, UUID]);
const ZERO = '0'.charCodeAt(0);
/** From the first of March of the year 0. */
const DAYS_TO_1970 = 719_468;

export function columnsOf(fields: FieldDef[]): Columns {
  const parsers = fields.map(({ dataTypeID: type }) => {
    if (AS_TEXT.has(type)) return undefined;
    return type === Number(TIMESTAMPTZ) ? readTime : pg.types.getTypeParser(type);
  });
  return { fields, parsers };
}

/** Reads `texts` in place. */
export function decode({ parsers }: Columns, texts: unknown[]): unknown[] {
  for (let index = 0; index < texts.length; index++) {
    const parse = parsers[index];
    if (parse && texts[index] !== null) texts[index] = parse(texts[index] as string);
  }
  return texts;
}

export function byName({ fields }: Columns, values: readonly unknown[]): object {
  return Object.fromEntries(fields.map(({ name }, index) => [name, values[index]]));
}

/** Most times are as `2030-01-31 09:00:00.25+00`, which is read several times faster so. */
export function readTime(text: string): unknown {
  const end = text.length - 3;
  if (text[4] !== '-' || text[0] === '0' || text[end] !== '+' || pairAt(text, end + 1) !== 0)
    return pg.types.getTypeParser(TIMESTAMPTZ)(text);
  const days = daysTo(100 * pairAt(text, 0) + pairAt(text, 2), pairAt(text, 5), pairAt(text, 8));
  const minutes = (24 * days + pairAt(text, 11)) * 60 + pairAt(text, 14);
  let time = (60 * minutes + pairAt(text, 17)) * 1000;
  for (let at = 20, unit = 100; at < end && unit >= 1; at++, unit /= 10)
    time += unit * (text.charCodeAt(at) - ZERO);
  return new Date(time);
}

function pairAt(text: string, at: number): number {
  return 10 * (text.charCodeAt(at) - ZERO) + text.charCodeAt(at + 1) - ZERO;
}

/** From 1970. Years are counted from March, so that a leap day comes last. */
function daysTo(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const sinceMarch = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  return 365 * years + leapDays + sinceMarch - DAYS_TO_1970;
}
