import { type Findings, quote } from '../../findings';
import { cellText, type Sheet } from '../../sheets/sheet';
import { type Measure, sizeOf, type StatedUnit, unitsOf } from '../cells/measures';
import { type DecimalMark, parseNumber, type TypedNumber } from '../cells/numbers';
import { type Entry, placeOf } from './frame';

/** The entry in the measure's own unit; `undefined` where it is no number, and NaN after a fault. */
export type QuantityReader = (entry: Entry, measure: Measure) => number | undefined;

/** A conversion is exact in decimal, so the binary rounding beyond these digits is noise. */
export const CONVERTED_DIGITS = 15;
const MARK_NAMES = { '.': 'point', ',': 'comma' };

export function quantityReader(
  markOf: (sheet: Sheet) => DecimalMark | undefined,
  findings: Findings,
): QuantityReader {
  const firstStated = new Map<'currency' | 'fuel', { name: string; place: string }>();

  function valueOf(number: TypedNumber, entry: Entry): number {
    const text = cellText(entry.cell);
    const isPlainCsv = entry.sheet.separator === ',' && !text.includes(',');
    const mark =
      markOf(entry.sheet) ?? (isPlainCsv || number['.'] === number[','] ? '.' : undefined);
    const value = mark && number[mark];
    if (value !== undefined) return value;
    findings.fault(
      placeOf(entry),
      mark
        ? `expected a number with a decimal ${MARK_NAMES[mark]}, like the others, found ${quote(text)}`
        : `${quote(text)} could be ${number['.']} or ${number[',']}, and no other number shows which; say with --decimal point or --decimal comma`,
    );
    return NaN;
  }

  function checkNeverMixed(unit: StatedUnit, place: string): void {
    for (const kind of ['currency', 'fuel'] as const) {
      const name = unit[kind];
      const first = firstStated.get(kind);
      if (name && !first) firstStated.set(kind, { name, place });
      else if (name && first && first.name !== name) {
        findings.fault(
          place,
          `is in ${name}, but ${first.place} is in ${first.name}; a case keeps to one ${kind} unit`,
        );
      }
    }
  }

  function size(unit: StatedUnit, measure: Measure, place: string): number {
    checkNeverMixed(unit, place);
    const found = sizeOf(measure, unit);
    if (found !== undefined) return found;
    findings.fault(
      place,
      `cannot convert from ${quote(unit.text)}; expected ${unitsOf(measure).join(', ')}`,
    );
    return NaN;
  }

  return (entry, measure) => {
    const { cell, heading, sheet } = entry;
    const number = typeof cell === 'string' ? parseNumber(cellText(cell)) : undefined;
    const value = number ? valueOf(number, entry) : cell;
    if (typeof value !== 'number') return undefined;

    const headed =
      heading.unit && size(heading.unit, measure, `${sheet.place}, column ${heading.text}`);
    const own = number?.unit && size(number.unit, measure, placeOf(entry));
    // A bare currency sign leaves the unit to the header.
    const factor = (number?.unit?.spelling === '$' && own === 1 ? headed : (own ?? headed)) ?? 1;
    const converted = factor === 1 ? value : Number((value * factor).toPrecision(CONVERTED_DIGITS));
    return converted * (heading.scale ?? 1);
  };
}

/** The unit that the cell states, or else its header. */
export function statedUnit({ cell, heading }: Entry): StatedUnit | undefined {
  return parseNumber(cellText(cell))?.unit ?? heading.unit;
}

/** Whether it is stated in %, or per unit. */
export function isPercentage(entry: Entry): boolean {
  return ['%', 'pu'].includes(statedUnit(entry)?.spelling ?? '');
}
