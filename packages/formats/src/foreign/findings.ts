import { InputError, type Problem } from '@switchcurve/model';
import { collectFindings, quote as quoteText } from '../findings';
import { withStandBy } from './stand-by';

/** What a reader of another tool's format gives back. The problem is not yet validated. */
export interface Reading {
  readonly problem: Problem;
  readonly warnings: string[];
}

/** The faults and warnings of one file, gathered so that a user sees them all at once. */
export interface Findings {
  fault(place: string, message: string): void;
  /** The same message about many places becomes one warning, which names the first few. */
  warn(place: string, message: string): void;
  /** Throws an `InputError` if there has been a fault. */
  stopOnFaults(): void;
  /** Throws the faults so far, after one that leaves nothing to read on with. */
  abandon(): never;
  conclude(problem: Problem): Reading;
}

export function createFindings(): Findings {
  const all = collectFindings();
  return {
    fault: all.fault,
    warn: all.warn,
    stopOnFaults: all.throwFaults,
    abandon() {
      throw new InputError(all.faults);
    },
    conclude(problem) {
      all.throwFaults();
      const units = problem.units.map(withStandBy);
      return { problem: { ...problem, units }, warnings: [...all.warnings] };
    },
  };
}

/** A name or a value as a message shows it: text in quotes, and never long. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'string' ? quoteText(value) : String(value);
}

/** The same object without its `undefined` fields, so that a problem survives JSON unchanged. */
export function defined<Fields extends object>(fields: Fields): Fields {
  const kept: Partial<Fields> = {};
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return kept as Fields;
}

/** A list for an optional field of a problem, which is left out where it would be empty. */
export function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
