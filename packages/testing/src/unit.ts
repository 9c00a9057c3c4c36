import type { Unit } from '@switchcurve/model';

export type Extras = Partial<Unit> & { noLoad?: number; quadratic?: number };

/** A unit with a price per MWh. */
export function unit(
  name: string,
  minOutput: number,
  maxOutput: number,
  linear: number,
  extras: Extras = {},
): Unit {
  const { noLoad = 0, quadratic = 0, ...rest } = extras;
  return {
    name,
    minOutput,
    maxOutput,
    cost: { kind: 'quadratic', noLoad, linear, quadratic },
    ...rest,
  };
}
