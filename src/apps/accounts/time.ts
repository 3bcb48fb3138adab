export const HOUR = 60 * 60 * 1000;
export const DAY = 24 * HOUR;

export function later(now: Date, milliseconds: number): Date {
  return new Date(now.getTime() + milliseconds);
}
