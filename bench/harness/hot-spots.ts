import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Profile } from './profiler.ts';
import { printTable } from './report.ts';
import { sum } from './rounds.ts';

type Frame = Profile['nodes'][number]['callFrame'];

const FOLDER = join(import.meta.dirname, '../profiles');

/** Saves the profile for Chrome's DevTools, and prints where the busy time went. */
export function reportProfile(name: string, profile: Profile): void {
  const file = join(FOLDER, `${name.toLowerCase().replace(/\W+/g, '-')}.cpuprofile`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file, JSON.stringify(profile));
  printTable(`Self time in ${relative('.', file)}`, [
    ['Package', '%'],
    ...shares(profile, packageOf).slice(0, 12),
  ]);
  printTable('By function', [['Function', '%'], ...shares(profile, functionOf).slice(0, 20)]);
}

function shares({ nodes }: Profile, keyOf: (frame: Frame) => string): string[][] {
  const hits = new Map<string, number>();
  for (const { callFrame, hitCount = 0 } of nodes) {
    if (callFrame.functionName === '(idle)') continue;
    const key = keyOf(callFrame);
    hits.set(key, (hits.get(key) ?? 0) + hitCount);
  }
  const total = sum([...hits.values()]);
  return [...hits]
    .toSorted(([, a], [, b]) => b - a)
    .map(([key, count]) => [key, ((100 * count) / total).toFixed(1)]);
}

function packageOf({ url, functionName }: Frame): string {
  if (url === '') return functionName.startsWith('(') ? functionName : 'native or generated';
  if (url.startsWith('node:')) return 'node';
  const [, name] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url) ?? /(src\/\w+)/.exec(url) ?? [];
  return name ?? 'other';
}

function functionOf({ url, functionName, lineNumber }: Frame): string {
  const file = url.replace(/.*node_modules\/|.*\/(?=src\/)/, '');
  return `${functionName || '(anonymous)'}${file && ` ${file}:${lineNumber + 1}`}`;
}
