import { join } from 'node:path';
import { Redis } from 'ioredis';
import { writeScenarios } from './cases';
import { timed, withQueue } from './processes';

/** What one job costs Redis, by its own counters, and what it costs the batch's process. */
export async function measureQueue(folder: string, count: number): Promise<void> {
  const batch = [
    'batch',
    ...writeScenarios(folder, count),
    '--out',
    join(folder, 'out'),
    '--force',
  ];
  await withQueue(2, async (url) => {
    const redis = new Redis(url);
    const before = await redis.info();
    // The queue's work does not depend on the gap, and a loose one keeps it busy.
    const { cpuSeconds } = await timed(...batch, '--redis', url, '--gap', '5%');
    const after = await redis.info();
    redis.disconnect();

    const counter = (info: string, name: string): number =>
      Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)?.[1]);
    const each = (name: string): number => (counter(after, name) - counter(before, name)) / count;
    const traffic = each('total_net_input_bytes') + each('total_net_output_bytes');
    const cpu = each('used_cpu_user') + each('used_cpu_sys');
    console.log(`\nFor each of ${count} jobs of 100 units and 48 hours\n`);
    console.log('| Traffic at Redis | CPU at Redis | CPU at the batch |\n| --- | --- | --- |');
    const milliseconds = [cpu, cpuSeconds / count].map((time) => `${(1000 * time).toFixed(2)} ms`);
    console.log(`| ${(traffic / 1000).toFixed(1)} kB | ${milliseconds.join(' | ')} |`);
  });
}
