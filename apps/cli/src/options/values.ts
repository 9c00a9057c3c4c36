import { InvalidArgumentError } from 'commander';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A parser for a flag's number. `Number` alone would take an empty string, or hexadecimal. */
function numberWhere(holds: (value: number) => boolean, expected: string) {
  return (text: string): number => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
    if (Number.isFinite(value) && holds(value)) return value;
    throw new InvalidArgumentError(`Expected ${expected}.`);
  };
}

export const positive = numberWhere((value) => value > 0, 'a number above 0');
export const nonNegative = numberWhere((value) => value >= 0, 'a number, 0 or more');
export const counting = numberWhere(
  (value) => Number.isInteger(value) && value >= 1,
  'a whole number, 1 or more',
);

/** `0.1%` or `0.001`. A bare 1 or more is refused, since it was surely meant as a percentage. */
export function share(text: string): number {
  const expected = 'a percentage such as 0.1%, or a share under 1 such as 0.001';
  if (!text.endsWith('%')) return numberWhere((value) => value >= 0 && value < 1, expected)(text);
  return numberWhere((value) => value >= 0 && value <= 100, expected)(text.slice(0, -1)) / 100;
}
