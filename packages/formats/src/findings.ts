import { firstFew, InputError } from '@switchcurve/model';
import { printable } from './printable';

const MOST_FAULTS = 50;
const MOST_WARNINGS = 100;
const LONGEST_QUOTE = 60;

/** Collects what is wrong with an input, so that a person hears all of it at once. */
export interface Findings {
  /** Throws once there are too many to list. */
  fault(place: string, cause: string): void;
  /** The same cause in many places becomes one warning. */
  warn(place: string, cause: string): void;
  readonly faults: readonly string[];
  readonly warnings: readonly string[];
  throwFaults(): void;
}

export function collectFindings(): Findings {
  const faults: string[] = [];
  const placesOf = new Map<string, Set<string>>();
  return {
    faults,
    get warnings() {
      const lines = Array.from(placesOf, ([cause, places]) => `${firstFew([...places])}: ${cause}`);
      const more = `Only the first ${MOST_WARNINGS} warnings are listed`;
      return lines.length > MOST_WARNINGS ? [...lines.slice(0, MOST_WARNINGS), more] : lines;
    },
    fault(place, cause) {
      const line = `${place}: ${cause}`;
      if (faults.includes(line)) return;
      if (faults.length === MOST_FAULTS) {
        throw new InputError([...faults, `Stopped at ${MOST_FAULTS} faults; there are more`]);
      }
      faults.push(line);
    },
    warn(place, cause) {
      const places = placesOf.get(cause);
      if (places) places.add(place);
      else if (placesOf.size <= MOST_WARNINGS) placesOf.set(cause, new Set([place]));
    },
    throwFaults() {
      if (faults.length > 0) throw new InputError(faults);
    },
  };
}

/** A value for a message: in quotes, and cut short where it is long. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** Does the work, and keeps the control characters of the input out of its faults. */
export async function withPrintableFaults<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map(printable)) : error;
  }
}

/** Does the work, and puts the file's name before each of its faults. */
export function inFile<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map((fault) => `${name}: ${fault}`));
  }
}
