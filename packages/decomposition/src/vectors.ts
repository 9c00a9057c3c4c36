/** `Σ weights·values`, with the values read from `offset` on. */
export function dot(weights: Float64Array, values: Float64Array, offset = 0): number {
  let sum = 0;
  for (let index = 0; index < weights.length; index++)
    sum += weights[index] * values[offset + index];
  return sum;
}

/** `target += factor·source` */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let index = 0; index < target.length; index++) target[index] += factor * source[index];
}

/** `target += factor·source`, with the source read at some indices. */
export function addAt(
  target: Float64Array,
  factor: number,
  source: Float64Array,
  indices: Int32Array,
): void {
  for (let each = 0; each < indices.length; each++) target[each] += factor * source[indices[each]];
}

export function total(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

/** The item at which half the weight has been passed, in rising order of value. */
export function weightedMedian<Item>(
  items: readonly Item[],
  valueOf: (item: Item) => number,
  weightOf: (item: Item) => number,
): Item | undefined {
  let left = items.reduce((sum, item) => sum + weightOf(item), 0) / 2;
  return items
    .toSorted((a, b) => valueOf(a) - valueOf(b))
    .find((item) => (left -= weightOf(item)) <= 0);
}
