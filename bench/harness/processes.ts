// Other processes' figures come from /proc. Where there is none, they are NaN.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { sum } from './rounds.ts';

const MS_PER_TICK = 10;

/** CPU time of a process and its children, living or ended. */
export function familyCpuMs(pid: number): number {
  const family = allProcesses().filter((each) => each.pid === pid || each.parent === pid);
  return family.length === 0 ? NaN : sum(family.map(({ ticks }) => ticks)) * MS_PER_TICK;
}

/** Peak resident memory. Node's own `maxRSS` would start from that of the process that forked it. */
export function peakMb(pid: number): number {
  return (Number(/^VmHWM:\s*(\d+)/m.exec(read(pid, 'status'))?.[1]) * 1024) / 1e6;
}

/** The last in a line of processes, such as npm, a shell and Node, to be given `argument`. */
export function descendantWith(pid: number, argument: string): number | undefined {
  for (const child of allProcesses().filter(({ parent }) => parent === pid)) {
    const found = descendantWith(child.pid, argument);
    if (found) return found;
  }
  return read(pid, 'cmdline').split('\0').includes(argument) ? pid : undefined;
}

function allProcesses(): { pid: number; parent: number; ticks: number }[] {
  const pids = existsSync('/proc') ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  return pids.map(Number).map((pid) => {
    const stat = read(pid, 'stat');
    // The fields after the command's name, which may hold spaces. See proc_pid_stat(5).
    const fields = stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .map(Number);
    return { pid, parent: fields[1]!, ticks: sum(fields.slice(11, 15)) };
  });
}

function read(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    // It has ended since it was listed.
    return '';
  }
}
