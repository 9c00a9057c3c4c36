const LONGEST_QUOTE = 60;
const NAMES_LISTED = 3;

/** Past this many known names, searching them for each fault would take quadratic time. */
const MOST_CANDIDATES = 200;

/** In quotes, cut short, and with control characters escaped. */
export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  const escaped = (mark: string): string =>
    `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(short).replace(/\p{Cc}/gu, escaped);
}

/** `a; b; c and 9 more`, so that a warning about many things stays one short line. */
export function firstFew(names: readonly string[], separator = '; '): string {
  const first = names.slice(0, NAMES_LISTED).join(separator);
  return names.length > NAMES_LISTED ? `${first} and ${names.length - NAMES_LISTED} more` : first;
}

/** A value as it reads in a message. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'number') return String(Number(value.toPrecision(10)));
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** ` (did you mean "x"?)` for the nearest known name, or nothing where none is near. */
export function suggestion(typed: string, known: Iterable<string>): string {
  if (typed.length > LONGEST_QUOTE) return '';
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  let best = { text: '', distance: Infinity };
  let tried = 0;
  for (const candidate of known) {
    if (++tried > MOST_CANDIDATES) break;
    if (candidate.length > LONGEST_QUOTE) continue;
    const distance = editDistance(plain(typed), plain(candidate));
    const near = distance <= Math.max(typed.length, candidate.length) / 2;
    if (near && distance < best.distance) best = { text: candidate, distance };
  }
  return best.text && ` (did you mean ${quoted(best.text)}?)`;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swap = above[column - 1] + Number(from[row - 1] !== to[column - 1]);
      current.push(Math.min(swap, above[column] + 1, current[column - 1] + 1));
    }
    above = current;
  }
  return above[to.length];
}
