import { periodLabels, TIME_PATTERN } from '../period-labels';
import type { Problem } from '../problem';
import { RESOURCE_KINDS } from '../resources/kinds';
import { type FieldPath, NOT_BY_PERIOD, type Report } from './findings';
import { firstFew, quoted } from './wording';

export type Locate = (path: PropertyKey[]) => string | undefined;

const MOST_LINES = 20;
const FIGURE = /-?\d[\d.]*(e[+-]\d+)?/g;

/** What one entry of each list is called. */
const NOUNS = new Map<PropertyKey, string>([
  ['units', 'unit'],
  ['reserves', 'reserve'],
  ...RESOURCE_KINDS.map(({ list, noun }) => [list, noun] as const),
  ['plants', 'plant'],
  ['energyLimits', 'energy limit'],
  ['emissions', 'emission'],
  ['areas', 'area'],
  ['scenarios', 'scenario'],
  ['buses', 'bus'],
  ['lines', 'line'],
  ['contingencies', 'contingency'],
  ['interfaces', 'interface'],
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

/** The same, but where many entries draw one warning with different figures, it is said once. */
export function warningCollector(input: unknown, locate?: Locate): ReturnType<typeof collector> {
  const kinds = new Map<string, { predicate: string; paths: FieldPath[] }>();
  return {
    add(path, predicate) {
      const kind = `${path.join()} ${predicate}`.replace(FIGURE, '');
      const known = kinds.get(kind);
      if (known) known.paths.push(path);
      else kinds.set(kind, { predicate, paths: [path] });
    },
    lines() {
      const { add, lines } = collector(input, locate);
      for (const { predicate, paths } of kinds.values()) {
        const others = paths.slice(1).map((path) => entryOf(input, path) ?? field(input, path));
        const rest = `; the same goes for ${firstFew(others, ', ')}`;
        add(paths[0], others.length > 0 ? predicate + rest : predicate);
      }
      return lines();
    },
  };
}

export function valueAtPath(input: unknown, path: FieldPath): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | null)?.[key], input);
}

function subject(input: unknown, path: FieldPath): string {
  const entry = entryOf(input, path);
  if (entry === undefined) return field(input, path) || 'the problem';
  const inside = path.slice(entryDepth(path));
  return inside.length > 0 ? `${entry}: ${field(input, inside)}` : entry;
}

/** The entry of a list that a path leads into, such as `unit "G1"`. */
function entryOf(input: unknown, path: FieldPath): string | undefined {
  const depth = entryDepth(path);
  const [noun, index] = [NOUNS.get(path[depth - 2]), path[depth - 1]];
  if (noun === undefined || typeof index !== 'number') return undefined;
  const name = valueAtPath(input, [...path.slice(0, depth), 'name']);
  return `${noun} ${typeof name === 'string' && name ? quoted(name) : `number ${index + 1}`}`;
}

function entryDepth(path: FieldPath): number {
  return path[0] === 'network' ? 3 : 2;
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
    else if (typeof parent === 'number' || NOT_BY_PERIOD.has(parent) || NOUNS.has(parent))
      text += `[${key}]`;
    else period = ` ${during(input, key)}`;
  });
  return text + period;
}
