// Stands in for `Math` in the best response. WebAssembly's own `min` and `max` branch on NaN and on the sign of a zero.
// These are one instruction each, and no result of ours depends on either.
export function min(a: number, b: number): number {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function max(a: number, b: number): number {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function abs(value: number): number {
  return f64.abs(value);
}
