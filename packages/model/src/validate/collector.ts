import { periodLabels, TIME_PATTERN } from '../period-labels';
import type { Problem } from '../problem';
import { RESOURCE_KINDS } from '../resources/kinds';
import { type FieldPath, NOT_BY_PERIOD, type Report } from './findings';
import { quoted } from './wording';

export type Locate = (path: PropertyKey[]) => string | undefined;

const MOST_LINES = 20;

/** What one entry of each list is called. */
const NOUNS = new Map<PropertyKey, string>([
  ['units', 'unit'],
  ['reserves', 'reserve'],
  ...RESOURCE_KINDS.map(({ list, noun }) => [list, noun] as const),
  ['plants', 'plant'],
  ['energyLimits', 'energy limit'],
  ['areas', 'area'],
  ['buses', 'bus'],
  ['lines', 'line'],
  ['contingencies', 'contingency'],
]);

/** Collects lines such as `unit "G1": rampUp must be at least 0`, up to a cap. */
export function collector(input: unknown, locate?: Locate): { add: Report; lines(): string[] } {
  const lines: string[] = [];
  let total = 0;
  return {
    add(path, predicate) {
      if (++total > MOST_LINES) return;
      const place = locate?.([...path]);
      lines.push(`${place ? `${place}: ` : ''}${subject(input, path)} ${predicate}`);
    },
    lines: () => (total > MOST_LINES ? [...lines, `… and ${total - MOST_LINES} more`] : lines),
  };
}

export function valueAtPath(input: unknown, path: FieldPath): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | null)?.[key], input);
}

function subject(input: unknown, path: FieldPath): string {
  const list = path[0] === 'network' ? 1 : 0;
  const [noun, index] = [NOUNS.get(path[list]), path[list + 1]];
  if (noun === undefined || typeof index !== 'number') return field(input, path) || 'the problem';

  const name = valueAtPath(input, [...path.slice(0, list + 2), 'name']);
  const entry = `${noun} ${typeof name === 'string' && name ? quoted(name) : `number ${index + 1}`}`;
  return path.length > list + 2 ? `${entry}: ${field(input, path.slice(list + 2))}` : entry;
}

const isTime = (time: unknown): boolean =>
  typeof time === 'number' || (typeof time === 'string' && TIME_PATTERN.test(time));

/** The input may be anything, so its times are used only where they look sound. */
function during(input: unknown, period: number): string {
  const { times, periodMinutes } = input as Partial<Problem>;
  const isSound = Array.isArray(times) && [times[0], times[period]].every(isTime);
  return periodLabels(isSound ? { times, periodMinutes } : {}).during(period);
}

function field(input: unknown, path: FieldPath): string {
  let text = '';
  let period = '';
  path.forEach((key, depth) => {
    const parent = path[depth - 1];
    if (typeof key !== 'number') text += `${text && '.'}${String(key)}`;
    else if (typeof parent === 'number' || NOT_BY_PERIOD.has(parent)) text += `[${key}]`;
    else period = ` ${during(input, key)}`;
  });
  return text + period;
}
