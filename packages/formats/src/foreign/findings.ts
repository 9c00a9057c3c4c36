import { InputError, type Problem } from '@switchcurve/model';

/** What a reader of another tool's format gives back. The problem is not yet validated. */
export interface Reading {
  readonly problem: Problem;
  readonly warnings: string[];
}

/** The faults and warnings of one file, gathered so that a user sees them all at once. */
export interface Findings {
  fault(place: string, message: string): void;
  /** The same message about many places becomes one warning, which names the first. */
  warn(place: string, message: string): void;
  /** Throws an `InputError` if there has been a fault. */
  stopOnFaults(): void;
  /** Throws the faults so far, after one that leaves nothing to read on with. */
  abandon(): never;
  conclude(problem: Problem): Reading;
}

const MOST_FAULTS = 20;
const MOST_WARNINGS = 50;
const LONGEST_QUOTE = 60;

export function createFindings(): Findings {
  const faults = new Set<string>();
  const warnings = new Map<string, { place: string; others: number }>();

  const abandon = (): never => {
    throw new InputError([...faults]);
  };
  const stopOnFaults = (): void => {
    if (faults.size > 0) abandon();
  };

  return {
    fault(place, message) {
      if (faults.size === MOST_FAULTS) throw new InputError([...faults, 'There are more faults.']);
      faults.add(`${place}: ${message}`);
    },
    warn(place, message) {
      const earlier = warnings.get(message);
      if (earlier) earlier.others++;
      else warnings.set(message, { place, others: 0 });
    },
    stopOnFaults,
    abandon,
    conclude(problem) {
      stopOnFaults();
      const lines = [...warnings].map(
        ([message, { place, others }]) =>
          `${place}${others > 0 ? ` (and ${others} more)` : ''}: ${message}`,
      );
      const untold = lines.splice(MOST_WARNINGS).length;
      return { problem, warnings: untold > 0 ? [...lines, `And ${untold} more warnings.`] : lines };
    },
  };
}

/** A name or a value as a message shows it: text in quotes, and never long. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

/** The same object without its `undefined` fields, so that a problem survives JSON unchanged. */
export function defined<Fields extends object>(fields: Fields): Fields {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Fields;
}

/** A list for an optional field of a problem, which is left out where it would be empty. */
export function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
