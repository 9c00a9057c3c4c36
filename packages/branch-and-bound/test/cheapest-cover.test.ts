import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cheapestCover, type CoverItem } from '../src';

const total = (items: readonly CoverItem[], field: keyof CoverItem) =>
  items.reduce((sum, item) => sum + item[field], 0);
const item = fc.record({ size: fc.integer({ min: 1, max: 50 }), cost: fc.nat(100) });

it('finds the cheapest cover of all the subsets, or takes everything where there is none', async () => {
  const agrees = fc.asyncProperty(
    fc.array(item, { maxLength: 8 }),
    fc.nat(150),
    async (items, need) => {
      const subsets = Array.from({ length: 2 ** items.length }, (_, bits) =>
        items.filter((_, index) => (bits >> index) & 1),
      );
      const costs = subsets
        .filter((each) => total(each, 'size') >= need)
        .map((each) => total(each, 'cost'));
      const cover = await cheapestCover(items, need);
      if (costs.length === 0) return void expect(cover).toHaveLength(items.length);
      expect(total(cover, 'size')).toBeGreaterThanOrEqual(need);
      expect(total(cover, 'cost')).toBe(Math.min(...costs));
      expect(total(await cheapestCover(items, need, 0), 'size')).toBeGreaterThanOrEqual(need);
    },
  );
  await fc.assert(agrees, { seed: 1987, numRuns: 200 });
});
