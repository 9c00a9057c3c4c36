import { join } from 'node:path';
import { writeScenarios } from './cases';
import { timed, withQueue } from './processes';

/** A second worker should nearly halve the time, here or through Redis. */
export async function measureBatch(folder: string, count: number, flags: string[]): Promise<void> {
  const batch = [
    'batch',
    ...writeScenarios(folder, count),
    '--out',
    join(folder, 'out'),
    '--force',
    ...flags,
  ];
  const ways = {
    Threads: (workers: number) => timed(...batch, '--threads', `${workers}`),
    Redis: (workers: number) => withQueue(workers, (url) => timed(...batch, '--redis', url)),
  };
  console.log(`\n${count} cases of 100 units and 48 hours\n`);
  console.log('| Through | One worker | Two workers | Speed-up |\n| --- | --- | --- | --- |');
  for (const [way, run] of Object.entries(ways)) {
    const [one, two] = [(await run(1)).seconds, (await run(2)).seconds];
    console.log(
      `| ${way} | ${one.toFixed(1)} s | ${two.toFixed(1)} s | ${(one / two).toFixed(2)}× |`,
    );
  }
}
