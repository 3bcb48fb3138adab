// `npm run soak`. It stops at the first fault, and an unanswered request is one.
import { startPostgres15 } from './postgres-15.ts';
import { soak } from './soak.ts';

// Exiting, unlike dying of a signal, ends what was started and removes its files.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const postgres = await startPostgres15();
const result = await soak(postgres.adminUrl, 20_000).finally(postgres.stop);
const { sent, revocations, seconds, slowest, memory, faults } = result;

console.log(`${sent} requests and ${revocations} revocations in ${seconds} s.`);
console.log(`The slowest answer took ${slowest} ms. In MB, after each quarter:`);
console.table(
  memory.map(([a, b]) => ({
    'heap A': a.heap,
    'heap B': b.heap,
    'resident A': a.resident,
    'resident B': b.resident,
  })),
);
console.log(faults.slice(0, 20).join('\n') || 'No faults.');
process.exitCode = faults.length > 0 ? 1 : 0;
