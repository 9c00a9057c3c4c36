import type { Column, Table } from '../catalogue';
import { isKnownUnit, isMeasure, parseUnit, sizeOf, type StatedUnit } from './measures';

export const LONGEST_HEADER = 100;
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

export function spellingsOf(
  named: Pick<Column & Table, 'name' | 'synonyms' | 'orElse' | 'kinds'>,
): string[] {
  const { name, synonyms, orElse, kinds = {} } = named;
  return [
    name,
    ...[synonyms, orElse, ...Object.values(kinds)].flatMap((list) => list?.split(', ') ?? []),
  ];
}

/** The fuel type that a name such as `Wind farms` stands for. */
export function kindNamed(name: string, { kinds = {} }: Table): string | undefined {
  const key = keyOf(name);
  return Object.keys(kinds).find((kind) =>
    kinds[kind].split(', ').some((each) => keyOf(each) === key),
  );
}

/** `Pmax (MW)` as its name and its unit. */
export function splitUnit(header: string): { name: string; unit?: StatedUnit } {
  const match = header.length <= LONGEST_HEADER && BRACKETED_UNIT.exec(header);
  return match ? { name: match[1], unit: parseUnit(match[2]) } : { name: header };
}

export type HeaderMatcher = (
  header: string,
) => { column: Column; unit?: StatedUnit; isFallback: boolean } | undefined;

const matchers = new WeakMap<readonly Column[], HeaderMatcher>();

/** Knows a column by its name or a synonym, with a unit in brackets or simply after it. */
export function headerMatcher(columns: readonly Column[]): HeaderMatcher {
  const matcher = matchers.get(columns) ?? buildMatcher(columns);
  matchers.set(columns, matcher);
  return matcher;
}

function buildMatcher(columns: readonly Column[]): HeaderMatcher {
  const known = new Map<string, { column: Column; needsUnit: boolean; isFallback: boolean }>();
  for (const column of columns) {
    for (const spelling of spellingsOf(column)) {
      const isFallback = column.orElse?.split(', ').includes(spelling) ?? false;
      known.set(keyOf(spelling), { column, needsUnit: spelling.endsWith('()'), isFallback });
    }
  }
  return (header) => {
    if (header.length > LONGEST_HEADER || !/\p{L}/u.test(header)) return undefined;
    for (const { name, unit, isBracketed } of readingsOf(header)) {
      const found = known.get(keyOf(name));
      if (!found || (found.needsUnit && !unit)) continue;
      const other = columns.find((each) => each.name === found.column.inOtherUnits);
      const column =
        unit && other && !fits(found.column, unit) && fits(other, unit) ? other : found.column;
      // A name has no unit, so `Storage (hours)` is the duration that the whole header spells.
      const whole = unit && !isMeasure(column.type) && known.get(keyOf(header));
      if (whole) return { column: whole.column, isFallback: whole.isFallback };
      if (!unit || isBracketed || (isMeasure(column.type) && isKnownUnit(unit)))
        return { column, unit, isFallback: found.isFallback || column !== found.column };
    }
    return undefined;
  };
}

function fits({ type }: Column, unit: StatedUnit): boolean {
  return isMeasure(type) && sizeOf(type, unit) !== undefined;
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
