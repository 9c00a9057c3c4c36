import type { Column, Table } from '../catalogue';
import { isKnownUnit, isMeasure, parseUnit, type StatedUnit } from './measures';

const LONGEST_HEADER = 100;
/** A search of more for each fault would take quadratic time. */
const MOST_CANDIDATES = 1000;
const BRACKETED_UNIT = /^(.*?\S)\s*[([](.*)[)\]]\s*[*:]?$/s;
const ABBREVIATIONS: readonly (readonly [RegExp, string])[] = [
  [/minimum|minimal/g, 'min'],
  [/maximum|maximal/g, 'max'],
  [/startup/g, 'start'],
  [/shutdown/g, 'stop'],
  [/init(?!ial)/g, 'initial'],
  [/costs/g, 'cost'],
];

/** What is left of a name without its letter case, spaces and punctuation. */
export function keyOf(name: string): string {
  const letters = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return ABBREVIATIONS.reduce((key, [pattern, short]) => key.replace(pattern, short), letters);
}

export function spellingsOf({ name, synonyms }: Column | Table): string[] {
  return [name, ...(synonyms?.split(', ') ?? [])];
}

/** `Pmax (MW)` as its name and its unit. */
export function splitUnit(header: string): { name: string; unit?: StatedUnit } {
  const match = header.length <= LONGEST_HEADER && BRACKETED_UNIT.exec(header);
  return match ? { name: match[1], unit: parseUnit(match[2]) } : { name: header };
}

export type HeaderMatcher = (header: string) => { column: Column; unit?: StatedUnit } | undefined;

const matchers = new WeakMap<readonly Column[], HeaderMatcher>();

/** Knows a column by its name or a synonym, with a unit in brackets or simply after it. */
export function headerMatcher(columns: readonly Column[]): HeaderMatcher {
  const matcher = matchers.get(columns) ?? buildMatcher(columns);
  matchers.set(columns, matcher);
  return matcher;
}

function buildMatcher(columns: readonly Column[]): HeaderMatcher {
  const known = new Map<string, { column: Column; needsUnit: boolean }>();
  for (const column of columns) {
    for (const spelling of spellingsOf(column)) {
      known.set(keyOf(spelling), { column, needsUnit: spelling.endsWith('()') });
    }
  }
  return (header) => {
    if (header.length > LONGEST_HEADER || !/\p{L}/u.test(header)) return undefined;
    for (const { name, unit, isBracketed } of readingsOf(header)) {
      const found = known.get(keyOf(name));
      if (!found || (found.needsUnit && !unit)) continue;
      const { column } = found;
      if (!unit || isBracketed || (isMeasure(column.type) && isKnownUnit(unit)))
        return { column, unit };
    }
    return undefined;
  };
}

/** Each way to part a header into a name and a unit, the likeliest first. */
function* readingsOf(
  header: string,
): Generator<{ name: string; unit?: StatedUnit; isBracketed?: boolean }> {
  const bracketed = splitUnit(header);
  if (bracketed.unit) {
    if (!isKnownUnit(bracketed.unit)) yield { name: header };
    yield { ...bracketed, isBracketed: true };
    return;
  }
  const sign = /[%\p{Sc}]/u.exec(header)?.index;
  if (sign === undefined) yield { name: header };
  const gaps = [...header.matchAll(/[\s_,/]+|(?<=[a-z])(?=[A-Z%$€£])/g)].reverse();
  for (const { index, 0: gap } of gaps) {
    if (index > (sign ?? Infinity)) continue;
    yield { name: header.slice(0, index), unit: parseUnit(header.slice(index + gap.length)) };
  }
}

/** The name of the column or table that has the spelling with the fewest edits from this one. */
export function nearestName(text: string, candidates: readonly (Column | Table)[]): string {
  return nearest(splitUnit(text).name, candidates, spellingsOf).name;
}

export function nearest<T>(
  text: string,
  candidates: readonly T[],
  spell: (candidate: T) => string[],
): T {
  const key = keyOf(text.slice(0, LONGEST_HEADER));
  let best = { candidate: candidates[0], share: Infinity };
  for (const candidate of candidates.slice(0, MOST_CANDIDATES)) {
    for (const spelling of spell(candidate)) {
      const other = keyOf(spelling.slice(0, LONGEST_HEADER));
      const share = editDistance(key, other) / Math.max(key.length, other.length, 1);
      if (share < best.share) best = { candidate, share };
    }
  }
  return best.candidate;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (from[i] === to[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[to.length];
}
