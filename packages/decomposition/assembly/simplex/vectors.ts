// `src/simplex/vectors.ts` with SIMD, in AssemblyScript. Both round alike.
import { Int } from '../compiled/int';

export const LANES: Int = 4;
const ENTRY_BYTES: usize = 8;
const PAIR_BYTES: usize = 16;

export function addScaled(
  values: Float64Array,
  target: Int,
  source: Int,
  length: Int,
  factor: number,
): void {
  const factors = f64x2.splat(factor);
  let to = values.dataStart + usize(target) * ENTRY_BYTES;
  let from = values.dataStart + usize(source) * ENTRY_BYTES;
  for (const end = to + usize(length) * ENTRY_BYTES; to < end; to += 2 * PAIR_BYTES) {
    const first = f64x2.add(v128.load(to), f64x2.mul(factors, v128.load(from)));
    const second = f64x2.add(
      v128.load(to, PAIR_BYTES),
      f64x2.mul(factors, v128.load(from, PAIR_BYTES)),
    );
    v128.store(to, first);
    v128.store(to, second, PAIR_BYTES);
    from += 2 * PAIR_BYTES;
  }
}
