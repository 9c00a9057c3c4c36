import { checkCostModel } from '@switchcurve/conformance';
import {
  curveValue,
  heatRateCost,
  piecewiseCost,
  quadraticCost,
  tabulate,
} from '@switchcurve/cost-models';
import { InputError } from '@switchcurve/model';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const limits = { minOutput: 10, maxOutput: 100 };

describe('a cost model', () => {
  it('runs a quadratic unit where its incremental cost meets the price, within its limits', () => {
    const model = quadraticCost({ ...limits, noLoad: 5, linear: 10, quadratic: 0.125 });
    expect(model.cost(20)).toBe(255);
    expect([-3, 20, 99].map(model.bestOutput)).toEqual([10, 40, 100]);
  });

  it('costs a non-convex curve as given, and jumps over its hump', () => {
    const model = piecewiseCost({
      points: [
        [10, 100],
        [50, 900],
        [100, 1000],
      ],
    });
    expect([model.minOutput, model.maxOutput, model.cost(30)]).toEqual([10, 100, 500]);
    expect([9, 11].map(model.bestOutput)).toEqual([10, 100]);
  });

  it('prices fuel, and adds the variable cost', () => {
    const fuel = { kind: 'quadratic', noLoad: 50, linear: 8, quadratic: 0.0625 } as const;
    const model = heatRateCost({ ...limits, fuel, fuelPrice: 2, variableCost: 4 });
    expect([model.cost(20), model.bestOutput(30)]).toEqual([550, 40]);
  });

  it('passes the conformance check, whatever its figures', () => {
    const figure = fc.integer({ min: -50, max: 500 });
    const points = fc
      .uniqueArray(fc.tuple(fc.nat(120), figure), {
        minLength: 1,
        maxLength: 6,
        selector: ([output]) => output,
      })
      .map((list) => list.sort(([one], [other]) => one - other));
    const property = fc.property(points, figure, fc.nat(9), (points, linear, tenths) => {
      checkCostModel(piecewiseCost({ points }));
      checkCostModel(quadraticCost({ ...limits, linear, quadratic: tenths / 10 }));
      checkCostModel(
        heatRateCost({ ...limits, fuel: { kind: 'piecewise', points }, fuelPrice: tenths - 2 }),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it.each([
    () => quadraticCost({ minOutput: 5, maxOutput: 4 }),
    () => quadraticCost({ ...limits, quadratic: -1 }),
    () => quadraticCost({ ...limits, linear: NaN }),
    () => piecewiseCost({ points: [] }),
    () =>
      piecewiseCost({
        ...limits,
        points: [
          [100, 1],
          [10, 2],
        ],
      }),
  ])('refuses bad figures (%#)', (create) => {
    expect(create).toThrow(InputError);
  });
});

describe('tabulate', () => {
  const wavy = {
    ...limits,
    cost: (output: number) => 20 * output + 40 * Math.abs(Math.sin(output / 9)),
  };

  it('stays within its tolerance of the cost, from limit to limit', () => {
    const curve = tabulate(wavy, { tolerance: 1e-3 });
    const outputs = Array.from({ length: 901 }, (_, step) => 10 + step / 10);
    const misses = outputs.map((output) => Math.abs(curveValue(curve, output) - wavy.cost(output)));
    expect(Math.max(...misses)).toBeLessThan(1e-3 * wavy.cost(100));
    expect([curve.points[0][0], curve.points.at(-1)![0]]).toEqual([10, 100]);
  });

  it('needs two points for a straight line, and one for equal limits', () => {
    expect(tabulate(quadraticCost({ ...limits, linear: 3 })).points).toEqual([
      [10, 30],
      [100, 300],
    ]);
    expect(tabulate(quadraticCost({ minOutput: 7, maxOutput: 7, linear: 3 })).points).toEqual([
      [7, 21],
    ]);
  });

  it('refuses rather than miss its tolerance, or tabulate a cost that is no number', () => {
    expect(() => tabulate(wavy, { maxPoints: 5 })).toThrow('needs over 5 points');
    expect(() => tabulate({ ...wavy, cost: () => NaN })).toThrow('the cost at 10 MW is NaN');
  });
});
