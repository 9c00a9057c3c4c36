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

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}
