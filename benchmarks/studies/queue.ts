import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { packOutcome } from '../../packages/batch/src/redis/wire';
import { writeScenarios } from './cases';
import { timed, withQueue } from './processes';

const WORKERS = 50;

/**
 * What one job costs Redis, by its own counters, and what it costs the batch's process. To load the
 * queue as many machines would, the workers here answer at once, each time with one real result.
 */
export async function measureQueue(folder: string, count: number): Promise<void> {
  const cases = writeScenarios(folder, count);
  const solved = join(folder, 'solved.json');
  await timed('solve', cases[0], '--gap', '1%', '--time-limit', '600', '--out', solved);
  const answer = await packOutcome({ result: JSON.parse(readFileSync(solved, 'utf8')) });

  await withQueue(0, async (url) => {
    const connection = new Redis(url, { maxRetriesPerRequest: null });
    let jobBytes = 0;
    const worker = new Worker(
      'switchcurve',
      async ({ data }) => {
        jobBytes += JSON.stringify(data).length;
        return answer;
      },
      { connection, concurrency: WORKERS },
    );
    const before = await connection.info();
    const batch = await timed('batch', ...cases, '--out', join(folder, 'echoes'), '--redis', url);
    const after = await connection.info();
    await worker.close();
    connection.disconnect();

    const counter = (info: string, name: string): number =>
      Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)?.[1]);
    const used = (...names: string[]): number =>
      names.reduce((total, name) => total + counter(after, name) - counter(before, name), 0);
    const kilobytes = (bytes: number): string => `${(bytes / count / 1000).toFixed(1)} kB`;
    const milliseconds = (seconds: number): string => `${((1000 * seconds) / count).toFixed(2)} ms`;
    console.log(`
| For each of ${count} jobs of 100 units and 48 hours | Measured |
| --- | --- |
| The job | ${kilobytes(jobBytes)} |
| Its answer | ${kilobytes(answer.length * count)} |
| Traffic at Redis | ${kilobytes(used('total_net_input_bytes', 'total_net_output_bytes'))} |
| CPU at Redis | ${milliseconds(used('used_cpu_user', 'used_cpu_sys'))} |
| CPU at the batch | ${milliseconds(batch.cpuSeconds)} |`);
  });
}
