import type { System } from '@switchcurve/model';

/** One period's entries of an array that is indexed as a commitment. */
export function columnOf(values: ArrayLike<number>, system: System, period: number): number[] {
  return system.units.map((_, unit) => values[unit * system.periods + period]);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
