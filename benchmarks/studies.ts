// Measures long horizons and many cases on the built command:
//   pnpm bench:studies [roll] [batch] [queue] [--quick] [--gap GAP]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureBatch } from './studies/batch';
import { measureQueue } from './studies/queue';
import { measureRoll } from './studies/roll';

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean' }, gap: { type: 'string' } },
  allowPositionals: true,
});
const folder = mkdtempSync(join(tmpdir(), 'switchcurve-studies-'));
const flags = values.gap === undefined ? [] : ['--gap', values.gap];
const parts: Record<string, () => Promise<void>> = {
  roll: () => measureRoll(folder, values.quick ? 480 : 8760, flags),
  batch: () => measureBatch(folder, values.quick ? 8 : 200, flags),
  queue: () => measureQueue(folder, values.quick ? 100 : 1000),
};

try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
    if (!parts[name]) throw new Error(`expected ${Object.keys(parts).join(', ')}, but got ${name}`);
    await parts[name]();
  }
} finally {
  rmSync(folder, { recursive: true });
}
