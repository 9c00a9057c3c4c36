import type { Unit } from '../unit';
import { at } from './audit';

export function isOut(
  { minOutput, maxOutput, available = maxOutput }: Unit,
  period: number,
): boolean {
  return at(available, period) === 0 || at(available, period) < at(minOutput, period);
}

/** The most that a running unit can make, after deratings. */
export function capacity({ available = Infinity, maxOutput }: Unit, period: number): number {
  return Math.min(at(maxOutput, period), at(available, period));
}

/** `undefined` where nothing is known of the time before period 1. */
export function wasInitiallyOn({ initialHours, initialOutput }: Unit): boolean | undefined {
  if (initialHours !== undefined) return initialHours > 0;
  return initialOutput === undefined ? undefined : initialOutput > 0;
}
