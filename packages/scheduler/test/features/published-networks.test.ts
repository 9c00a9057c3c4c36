import { readFileSync } from 'node:fs';
import { readCaseAt } from '@switchcurve/formats/node';
import { hasShared, sharedPath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { solved } from '../fleet';
import { enginesFor } from './able-engines';

/** Each row of a folder's `expected.csv`, as the case and then its figures. */
function expected(folder: string) {
  const text = hasShared ? readFileSync(sharedPath('cases', folder, 'expected.csv'), 'utf8') : '';
  const rows = text
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split(','));
  return rows.map(([file, ...figures]) => [file, ...figures.map(Number)] as [string, ...number[]]);
}
const read = async (...path: string[]) => (await readCaseAt(sharedPath('cases', ...path))).problem;
const isLarge = ([file]: [string, ...number[]]) => file.startsWith('case118');
/** The published costs are rounded to a cent. */
const ROUNDING = 0.01;

describe.skipIf(!hasShared)('the shared network cases (skipped without them)', () => {
  const days = expected('unitcommitment-jl');

  it.each(days.filter((row) => !isLarge(row)))('%s costs %d', async (file, cost) => {
    const problem = await read('unitcommitment-jl', file);
    for (const engine of enginesFor(problem)) {
      const result = await solved(problem, { engine, gap: 0 });
      expect(result.status, engine).toBe('optimal');
      expect(Math.abs(result.cost - cost), engine).toBeLessThan(ROUNDING);
    }
  });

  it.each(days.filter(isLarge))(
    '%s has its optimum of %d between bound and cost',
    async (file, cost) => {
      const result = await solved(await read('unitcommitment-jl', file), { gap: 0.002 });
      expect(result.gap).toBeLessThanOrEqual(0.002);
      expect(result.lowerBound).toBeLessThan(cost + ROUNDING);
      expect(result.cost).toBeGreaterThan(cost - ROUNDING);
    },
  );

  it('case14-congested costs 28,653.31 without its outages', async () => {
    const problem = await read('unitcommitment-jl', 'case14-congested.json.gz');
    const result = await solved(
      { ...problem, network: { ...problem.network!, contingencies: [] } },
      { gap: 0 },
    );
    expect(result.cost).toBeCloseTo(28653.31, 1);
  });

  it.each([
    [1, [50, 50]],
    [2, [50, 60]],
    [3, [50, 70, 100]],
    [4, [50, 70, 90]],
  ])('lmp_simple_test_%d has the bus prices %j', async (number, prices) => {
    const problem = await read('unitcommitment-jl', `lmp_simple_test_${number}.json.gz`);
    for (const engine of enginesFor(problem)) {
      const { buses = [] } = (await solved(problem, { engine })).prices;
      expect(
        buses.map(({ energy }) => energy[0]),
        engine,
      ).toEqual(prices.map((price) => expect.closeTo(price, 4)));
    }
  });

  it.each(expected('matpower'))(
    '%s costs %d, with prices from %d to %d',
    async (file, cost, lowest, highest) => {
      const problem = await read('matpower', file);
      for (const engine of enginesFor(problem)) {
        const result = await solved(problem, { engine });
        const prices = result.prices.buses!.map(({ energy }) => energy[0]);
        expect([result.cost, Math.min(...prices), Math.max(...prices)], engine).toEqual(
          [cost, lowest, highest].map((figure) => expect.closeTo(figure, 2)),
        );
      }
    },
  );
});
