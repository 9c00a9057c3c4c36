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
