import { expect, test } from 'vitest';
import { RefusalPace } from '../../../../src/apps/accounts/passwords/pace.ts';

test('a refusal waits as long as the slowest outdated check, up to two seconds', () => {
  const pace = new RefusalPace();
  expect(pace.remainder(20)).toBe(0);
  pace.noteOutdatedCheck(300);
  pace.noteOutdatedCheck(25);
  expect([pace.remainder(20), pace.remainder(300), pace.remainder(400)]).toEqual([280, 0, 0]);
  pace.noteOutdatedCheck(60_000);
  expect(pace.remainder(20)).toBe(1980);
});
