import type { Problem } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { solve, unit } from './problems';

/** A chain of 300 buses with 1 MW of load at each, fed from its first, and narrow before its last 100. */
function chain(limit: number, more: Partial<Problem> = {}): Problem {
  const buses = Array.from({ length: 300 }, (_, bus) => ({ name: `b${bus}`, demand: [1, 0.5] }));
  const lines = buses.slice(1).map(({ name }, line) => ({
    name: `l${line}`,
    from: buses[line].name,
    to: name,
    reactance: 0.1,
    ...(line === 199 && { limit }),
  }));
  return {
    demand: [300, 150],
    units: [unit('near', 0, 400, 10, { bus: 'b0' })],
    shedPrice: 500,
    network: { buses, lines },
    ...more,
  };
}

describe('a grid too large to give each bus its own shed load', () => {
  it('sheds nothing where the lines have room', async () => {
    const { incumbent, lowerBound } = await solve(chain(100));
    expect(incumbent!.dispatch.shed).toBeUndefined();
    expect([incumbent!.cost, lowerBound]).toEqual([expect.closeTo(4500), expect.closeTo(4500)]);
  });

  it('sheds behind a full line, and prices the buses on either side of it', async () => {
    const { incumbent, lowerBound } = await solve(chain(60.5));
    const cost = 10 * (450 - 39.5) + 500 * 39.5;
    expect([incumbent!.cost, lowerBound]).toEqual([expect.closeTo(cost), expect.closeTo(cost)]);
    const { buses, limits } = incumbent!.dispatch.prices;
    expect(buses![199].energy).toEqual([expect.closeTo(10), expect.closeTo(10)]);
    expect(buses![200].energy).toEqual([expect.closeTo(500), expect.closeTo(10)]);
    expect(limits).toMatchObject([{ line: 'l199', price: [expect.closeTo(490), 0] }]);
  });

  it('starts a unit behind the line where that is cheaper than shedding', async () => {
    const far = unit('far', 45, 80, 30, { bus: 'b299', startCost: 100, initialHours: -5 });
    const problem = chain(60.5);
    const { incumbent } = await solve({ ...problem, units: [...problem.units, far] });
    expect(incumbent!.cost).toBeCloseTo(10 * (450 - 45) + 30 * 45 + 100);
  });
});
