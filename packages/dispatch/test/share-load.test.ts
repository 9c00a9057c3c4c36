import { piecewiseCost, quadraticCost } from '@switchcurve/cost-models';
import type { CostModel } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { shareLoad } from '../src';

const linear = (price: number, maxOutput = 100) =>
  quadraticCost({ minOutput: 0, maxOutput, linear: price });
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 7));

describe('shareLoad', () => {
  it('takes a cost model of any convex shape', () => {
    const cubic: CostModel = {
      minOutput: 0,
      maxOutput: 100,
      cost: (output) => output ** 3 / 300,
      bestOutput: (price) => Math.min(100, Math.sqrt(100 * Math.max(0, price))),
    };
    expect(shareLoad([cubic, linear(25)], 80)).toEqual({
      outputs: near(50, 30),
      price: expect.closeTo(25, 7),
      cost: expect.closeTo(125_000 / 300 + 750, 6),
    });
  });

  it.each([
    [0, -5],
    [100, 30],
    [200, 30],
  ])('prices a load of %d at %d', (load, price) => {
    expect(shareLoad([linear(-5), linear(30)], load)).toMatchObject({
      price: expect.closeTo(price, 7),
    });
  });

  it('shares a tie by size', () => {
    expect(shareLoad([linear(20), linear(20, 300)], 100)).toMatchObject({ outputs: near(25, 75) });
  });

  it('says when the load is out of range', () => {
    expect(shareLoad([linear(20)], 101)).toBe('infeasible');
    expect(shareLoad([], 1)).toBe('infeasible');
  });

  it('refuses a load that is not a number, and a cost that is not convex where it lands', () => {
    expect(() => shareLoad([linear(20)], NaN)).toThrow('load: expected a number');
    const humped = piecewiseCost({
      points: [
        [0, 0],
        [50, 900],
        [100, 1000],
      ],
    });
    expect(() => shareLoad([humped], 50)).toThrow('unit 1: its cost is not convex');
  });
});
