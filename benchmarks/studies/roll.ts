import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeKazarlisCase } from './cases';
import { percent, timed } from './processes';

/** Time should grow with the horizon, and memory only by the result. */
export async function measureRoll(folder: string, hours: number, flags: string[]): Promise<void> {
  console.log('\nRolling 100 units, window 48, step 24\n');
  console.log(
    '| Hours | Time | Peak memory | Result as JSON | Certified gap |\n| --- | --- | --- | --- | --- |',
  );
  const times: number[] = [];
  for (const horizon of [hours / 10, hours]) {
    const path = writeKazarlisCase(join(folder, `hours-${horizon}`), horizon);
    const out = `${path}.json`;
    const { seconds, peakMegabytes } = await timed(
      'roll',
      path,
      '--window',
      '48',
      '--step',
      '24',
      '--out',
      out,
      ...flags,
    );
    const { gap } = JSON.parse(readFileSync(out, 'utf8'));
    const size = (statSync(out).size / 2 ** 20).toFixed(1);
    console.log(
      `| ${horizon} | ${seconds.toFixed(1)} s | ${peakMegabytes.toFixed(0)} MB | ${size} MB | ${percent(gap)} |`,
    );
    times.push(seconds);
  }
  console.log(`\nTen times the horizon takes ${(times[1] / times[0]).toFixed(1)} times as long.`);
}
