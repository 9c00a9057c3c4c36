import type { Column, Table } from '../catalogue';
import { keyOf, LONGEST_HEADER, spellingsOf, splitUnit } from './headers';

/** A search of more for each fault would take quadratic time. */
const MOST_CANDIDATES = 1000;
/** A name is near where one letter, or at most this share of its letters, must change. */
const NEAR = 0.3;

/** The end of a warning about an unknown column or table: the known one that is near, if any is. */
export function nearestKnown(text: string, candidates: readonly (Column | Table)[]): string {
  const near = nearest(splitUnit(text).name, candidates, spellingsOf);
  return near ? `; the nearest known is ${near.name}` : '';
}

/** The candidate that has the spelling with the fewest edits from this one, if that is near. */
export function nearest<T>(
  text: string,
  candidates: readonly T[],
  spell: (candidate: T) => string[],
): T | undefined {
  const key = keyOf(text.slice(0, LONGEST_HEADER));
  let best: { candidate?: T; share: number } = { share: 1 };
  for (const candidate of candidates.slice(0, MOST_CANDIDATES)) {
    for (const spelling of spell(candidate)) {
      const other = keyOf(spelling.slice(0, LONGEST_HEADER));
      const edits = editDistance(key, other);
      const share = edits / Math.max(key.length, other.length, 1);
      if ((edits <= 1 || share <= NEAR) && share < best.share) best = { candidate, share };
    }
  }
  return best.candidate;
}

/** Swapping two neighbouring letters counts as one edit. */
function editDistance(from: string, to: string): number {
  let [earlier, above] = [
    [] as number[],
    Array.from({ length: to.length + 1 }, (_, index) => index),
  ];
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const isSwap = from[i] === to[j - 1] && from[i - 1] === to[j];
      const changed =
        from[i] === to[j] ? above[j] : 1 + Math.min(above[j], isSwap ? earlier[j - 1] : Infinity);
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, changed));
    }
    [earlier, above] = [above, row];
  }
  return above[to.length];
}
