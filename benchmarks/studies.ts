// Measures long horizons and many cases on the built command:
//   pnpm bench:studies [roll] [batch] [queue] [--quick] [--gap GAP]
//   pnpm bench:studies [year] [pypsa] --rts-gmlc FOLDER [--hours N] [--gap GAP] [--python PROGRAM]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureBatch } from './studies/batch';
import { type GridStudy, measureAgainstPypsa, measureGridYear } from './studies/grid';
import { measureQueue } from './studies/queue';
import { measureRoll } from './studies/roll';

const { values, positionals } = parseArgs({
  options: {
    quick: { type: 'boolean' },
    gap: { type: 'string' },
    'rts-gmlc': { type: 'string' },
    hours: { type: 'string' },
    python: { type: 'string', default: 'python3' },
  },
  allowPositionals: true,
});
const folder = mkdtempSync(join(tmpdir(), 'switchcurve-studies-'));
const flags = values.gap === undefined ? [] : ['--gap', values.gap];
const parts: Record<string, () => Promise<void>> = {
  roll: () => measureRoll(folder, values.quick ? 480 : 8760, flags),
  batch: () => measureBatch(folder, values.quick ? 8 : 200, flags),
  queue: () => measureQueue(folder, values.quick ? 100 : 1000),
  year: () => measureGridYear(gridStudy(8784)),
  pypsa: () => measureAgainstPypsa(gridStudy(744), values.python),
};

function gridStudy(hours: number): GridStudy {
  const { 'rts-gmlc': path, gap = '0.5%' } = values;
  if (path === undefined) throw new Error('give the folder of the RTS-GMLC data, as --rts-gmlc');
  const fraction = parseFloat(gap) / (gap.endsWith('%') ? 100 : 1);
  return { path, folder, hours: Number(values.hours ?? hours), gap: fraction };
}

try {
  for (const name of positionals.length > 0 ? positionals : ['roll', 'batch', 'queue']) {
    if (!parts[name]) throw new Error(`expected ${Object.keys(parts).join(', ')}, but got ${name}`);
    await parts[name]();
  }
} finally {
  rmSync(folder, { recursive: true });
}
