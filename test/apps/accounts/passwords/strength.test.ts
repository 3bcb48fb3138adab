import { expect, it } from 'vitest';
import { passwordProblems } from '../../../../src/apps/accounts/passwords/strength.ts';

const owner = { email: 'r.fontaine@acme.test', firstName: 'Renée', lastName: 'Fontaine' };

it.each([
  'demo-gate-2468',
  'ten-chars!',
  'the acme of tall green ladders',
  '正しい馬の電池と留め金',
  '!@#$ %^&* ()_+',
])('accepts %s', async (password) => {
  expect(await passwordProblems(password, owner)).toEqual([]);
});

it.each([
  ['nine-char', 'at least 10'],
  ['🔋🐎📎🌵🧭', 'at least 10'],
  ['x'.repeat(1025), 'at most 1024'],
  ['Basketball', 'less common'],
  ['80417265930412', 'more than digits'],
  ['r.fontaine@acme.test', 'name or address'],
  ['Fontaine2024!', 'name or address'],
  ['fontaine-RENEE', 'name or address'],
])('refuses %s', async (password, problem) => {
  expect(await passwordProblems(password, owner)).toEqual([expect.stringContaining(problem)]);
});

it('reports every problem together', async () => {
  expect(await passwordProblems('123456', { email: '123456@acme.test' })).toHaveLength(4);
});
