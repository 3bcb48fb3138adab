import { availableParallelism, cpus, loadavg, machine, totalmem, type } from 'node:os';
import type { Options } from './part.ts';
import type { Spread } from './rounds.ts';

type Bound = 'at least' | 'at most' | 'over' | 'under';

const HOLDS: Record<Bound, (value: number, limit: number) => boolean> = {
  'at least': (value, limit) => value >= limit,
  'at most': (value, limit) => value <= limit,
  over: (value, limit) => value > limit,
  under: (value, limit) => value < limit,
};

const targets: string[][] = [];

export function printHardware(): void {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, ${memory} GB, ` +
      `${type()} ${machine()}, Node ${process.versions.node}. Load average: ${figure(loadavg()[0]!)}.`,
  );
  console.log('Figures are medians of rounds. Brackets hold the middle half of the rounds.');
}

export function heading(text: string): void {
  console.log(`\n## ${text}`);
}

/** In Markdown, to be pasted into the docs. The first row is the header. */
export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${title}\n\n${[rows[0]!, rule, ...rows.slice(1)].map(line).join('\n')}`);
}

export function figure(value: number | Spread): string {
  if (typeof value !== 'number')
    return `${figure(value.median)} [${figure(value.low)} to ${figure(value.high)}]`;
  if (Number.isNaN(value)) return 'unknown';
  return value.toFixed(Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 10 ? 1 : 2);
}

/** The median decides. Where the middle half of the rounds straddles the limit, that is said. */
export function target(what: string, value: number | Spread, bound: Bound, limit: number): void {
  const { median, low, high } =
    typeof value === 'number' ? { median: value, low: value, high: value } : value;
  const holds = (each: number): boolean => HOLDS[bound](each, limit);
  const doubt = holds(low) === holds(high) ? '' : ', within noise';
  const verdict = Number.isNaN(median) ? 'not measured' : holds(median) ? 'met' : 'MISSED';
  targets.push([what, figure(value), `${bound} ${limit}`, verdict + doubt]);
}

export function printTargets({ quick, cpuProf }: Options): void {
  if (targets.length === 0) return;
  const caveat = quick || cpuProf ? ', from a quick or profiled run: not to be quoted' : '';
  printTable(`## Targets${caveat}`, [['What', 'Measured', 'Target', 'Verdict'], ...targets]);
}
