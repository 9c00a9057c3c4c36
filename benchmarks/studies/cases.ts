import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const KAZARLIS = new URL('../../examples/cases/kazarlis-100/', import.meta.url);
const RESERVE_SHARE = 0.1;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * The 100-unit Kazarlis fleet, with its own day repeated. Each day is scaled to between 85% and
 * 100%, by a sequence that never repeats and is evenly spread over any stretch of it.
 */
export function writeKazarlisCase(folder: string, hours: number, firstDay = 0): string {
  const [, ...rows] = readFileSync(new URL('demand.csv', KAZARLIS), 'utf8').trim().split('\n');
  const day = rows.map((row) => Number(row.split(',')[1]));
  const lines = Array.from({ length: hours }, (_, hour) => {
    const scale = 1 - 0.15 * (((firstDay + Math.floor(hour / 24)) * GOLDEN_RATIO) % 1);
    const demand = scale * day[hour % 24];
    return `${hour + 1},${demand.toFixed(1)},${(RESERVE_SHARE * demand).toFixed(1)}\n`;
  });
  mkdirSync(folder, { recursive: true });
  copyFileSync(new URL('units.csv', KAZARLIS), join(folder, 'units.csv'));
  writeFileSync(join(folder, 'demand.csv'), `hour,demand,reserve\n${lines.join('')}`);
  return folder;
}

/** Two days each, and no two alike. */
export function writeScenarios(folder: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) =>
    writeKazarlisCase(join(folder, `scenario-${index}`), 48, 2 * index),
  );
}
