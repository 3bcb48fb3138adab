// Preloaded into each server, so that the harness can ask about the process. Idle until asked.
import { Profiler } from './profiler.ts';

const MEGABYTE = 1e6;
let profiler: Profiler | undefined;

const answers = {
  cpuMs(): number {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
  /** What survives a full collection. */
  retainedMb(): number {
    globalThis.gc!();
    globalThis.gc!();
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / MEGABYTE;
  },
  startProfile: () => (profiler ??= new Profiler()).start(),
  stopProfile: () => profiler!.stop(),
};

export type Answers = typeof answers;

process.on('message', async (question: keyof Answers) => {
  process.send!({ answer: await answers[question]() });
});
// No server outlives the harness.
process.on('disconnect', () => process.exit(1));
process.channel?.unref();
