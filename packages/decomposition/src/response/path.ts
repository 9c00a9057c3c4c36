/**
 * A path is one unit's way through the horizon: five quantities for each period, stored one
 * quantity after another. The prices that a unit faces have the same layout, so a path is worth
 * `cost − prices·path`. Some reserve products add quantities after these, which `Tiers` lists.
 */
export const OUTPUT = 0;
export const HEADROOM = 1;
export const ON = 2;
export const START = 3;
/** 1 in the first period off. */
export const STOP = 4;
export const QUANTITIES = 5;

export interface Path {
  readonly quantities: Float64Array;
  readonly cost: number;
}

export function pathValue({ quantities, cost }: Path, prices: Float64Array): number {
  let value = cost;
  for (let index = 0; index < quantities.length; index++)
    value -= prices[index] * quantities[index];
  return value;
}

/** Adds a stretch of a path, from an index on, to a total as long as the stretch. */
export function addTo(total: Float64Array, path: Float64Array, from: number): void {
  for (let index = 0; index < total.length; index++) total[index] += path[from + index];
}
