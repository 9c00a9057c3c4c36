import { expect, it } from 'vitest';
import { plainVectors, simdVectors } from '../src/simplex/simd';

it.each([
  ['WebAssembly', simdVectors],
  ['plain', plainVectors],
])(
  'the %s kernel adds a scaled vector to the last bit, and touches nothing else',
  (_, allocate) => {
    const before = Array.from({ length: 10_000 }, (_, index) => Math.tan(index));
    const { values, addScaled } = allocate(before.length)!;
    values.set(before);
    addScaled(9000, 12, 996, -0.3);
    expect([...values]).toEqual(
      before.map((value, index) =>
        index >= 9000 && index < 9996 ? value - 0.3 * before[index - 9000 + 12] : value,
      ),
    );
  },
);
