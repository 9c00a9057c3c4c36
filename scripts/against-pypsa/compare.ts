// Solves seeded random networks with PyPSA and with switchcurve, and lists those on which they differ.
// usage: tsx scripts/against-pypsa/compare.ts [--python PATH] [--count 100] [--seed 1] [--folder KEPT]
// The Python needs pypsa, highspy and openpyxl. A folder that already holds networks is used as it is.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { readCaseAt } from '@switchcurve/formats/node';
import { hasSchedule } from '@switchcurve/model';
import { solve } from '@switchcurve/scheduler';

/** Two costs agree within this share. */
const SAME_COST = 1e-6;

const { values } = parseArgs({
  options: {
    python: { type: 'string', default: 'python' },
    count: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    folder: { type: 'string' },
  },
});

const folder = values.folder ?? mkdtempSync(join(tmpdir(), 'against-pypsa-'));
const expected = join(folder, 'expected.csv');
if (!existsSync(expected)) {
  mkdirSync(folder, { recursive: true });
  const script = fileURLToPath(new URL('networks.py', import.meta.url));
  execFileSync(values.python, [script, folder, values.count, values.seed], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** The cost, or else the status or the fault. */
async function outcomeOf(name: string): Promise<number | string> {
  try {
    const { problem } = await readCaseAt(join(folder, name));
    const result = await solve(problem, { gap: SAME_COST / 10 });
    return hasSchedule(result) ? result.cost : result.status;
  } catch (error) {
    return String(error);
  }
}

const rows = readFileSync(expected, 'utf8').trim().split('\n');
let [agreed, infeasible] = [0, 0];
for (const [name, status, cost] of rows.map((row) => row.split(','))) {
  const ours = await outcomeOf(name);
  const agrees =
    typeof ours === 'number' && status === 'optimal'
      ? Math.abs(ours - Number(cost)) <= SAME_COST * Math.max(1, Math.abs(ours))
      : ours === status;
  if (!agrees) console.log(`${name}: PyPSA gives ${cost || status}, and switchcurve ${ours}`);
  agreed += Number(agrees);
  infeasible += Number(agrees && ours === 'infeasible');
}
console.log(`${agreed} of ${rows.length} networks agree, of which ${infeasible} are infeasible.`);
if (values.folder === undefined) rmSync(folder, { recursive: true });
process.exitCode = Number(agreed < rows.length);
