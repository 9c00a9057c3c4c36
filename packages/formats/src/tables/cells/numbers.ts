import { isKnownUnit, parseUnit, type StatedUnit } from './measures';

export type DecimalMark = '.' | ',';

/** A number as typed, with its value under each decimal mark that makes sense of it. */
export interface TypedNumber {
  readonly '.'?: number;
  readonly ','?: number;
  /** From a currency sign, a percent sign or a unit in the cell. */
  readonly unit?: StatedUnit;
}

const LONGEST_NUMBER = 80;
const WHOLE = /^-?\d+$/;
const MINUS = /[\u2212\u2010-\u2015]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const PARTS =
  /^([+-]?) ?([^\d.,+-]*?) ?([+-]?)([.,]?\d(?:[\d.,'’ ]*\d)?[.,]?(?:e[+-]?\d+)?)(-?) ?(\D.*)?$/i;

/** Thousands come in threes, or in India's twos and a three, and never after a leading zero. */
const grammar = (group: string, decimal: string): RegExp =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}(?:[${group}'’ ]\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3})(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`,
    'i',
  );
const GRAMMARS = { '.': grammar(',', '.'), ',': grammar('.', ',') };

/** `undefined` where the text is a number under neither mark. */
export function parseNumber(text: string): TypedNumber | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  if (WHOLE.test(text)) return { '.': Number(text), ',': Number(text) };

  const plain = text
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .replace(MINUS, '-')
    .replace(/\s/g, ' ');
  // Accountants put a negative amount in brackets.
  const unbracketed = plain.replace(/^(\p{Sc}? ?)\((.*)\)$/u, '-$1$2');
  const parts = PARTS.exec(unbracketed);
  if (!parts) return undefined;
  const [, first, before, second, digits, last, after = ''] = parts;
  const signs = first + second + last;
  const unit = before || after ? parseUnit(before + after) : undefined;
  if (signs.length > 1 || (unit && !isKnownUnit(unit)) || (before && !unit?.currency))
    return undefined;

  const valueUnder = (mark: DecimalMark): number | undefined => {
    const match = GRAMMARS[mark].exec(digits);
    // No one writes thousands before an exponent.
    if (!match || (match[3] && /\D/.test(match[1]))) return undefined;
    const value = Number(
      `${signs}0${match[1].replace(/\D/g, '')}.${match[2] ?? ''}${match[3] ?? ''}`,
    );
    return Number.isFinite(value) ? value : undefined;
  };
  const number = { '.': valueUnder('.'), ',': valueUnder(','), unit };
  return (number['.'] ?? number[',']) === undefined ? undefined : number;
}

/** The decimal mark that this number proves, as `18.25` does and `1.200` does not. */
export function provenMark(number: TypedNumber | undefined): DecimalMark | undefined {
  if (number?.['.'] === undefined) return number && ',';
  return number[','] === undefined ? '.' : undefined;
}
