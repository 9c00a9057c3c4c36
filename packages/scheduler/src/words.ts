const MOST_NAMES = 4;

const TWO_DECIMALS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const THREE_DIGITS = { maximumSignificantDigits: 3 };

/** A number for a person to read, which is never rounded to zero. */
export function figure(value: number): string {
  const digits = Math.abs(value) < 1 ? THREE_DIGITS : TWO_DECIMALS;
  return (value + 0).toLocaleString('en-US', digits).replace(/\.00$/, '');
}

export const megawatts = (value: number): string => `${figure(value)} MW`;

export const percent = (share: number): string => `${figure(100 * share)}%`;

export function count(amount: number, noun: string): string {
  return `${Number(amount.toFixed(2))} ${noun}${amount === 1 ? '' : 's'}`;
}

/** `period 3` or `periods 3 to 5`, from indices. */
export function periodRange(first: number, last = first): string {
  return first === last ? `period ${first + 1}` : `periods ${first + 1} to ${last + 1}`;
}

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const uncapitalised = (text: string): string => text[0].toLowerCase() + text.slice(1);

/** `A`, `A and B`, `A, B and C`. */
export function joined(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** As `joined`, with a long list cut to `A, B, C and 12 more`. */
export function listed(names: readonly string[]): string {
  if (names.length <= MOST_NAMES) return joined(names);
  return joined([...names.slice(0, MOST_NAMES - 1), `${names.length - MOST_NAMES + 1} more`]);
}

/** Any value, briefly, for an error message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
