import { startCostAfter } from '@switchcurve/cost-models';
import { describe, expect, it } from 'vitest';

describe('startCostAfter', () => {
  it('charges the colder cost once its threshold is reached, and the first under them all', () => {
    const steps = [
      { afterHours: 0.5, cost: 5 },
      { afterHours: 1, cost: 9 },
    ];
    const tenTenths = Array<number>(10)
      .fill(0.1)
      .reduce((sum, hours) => sum + hours);
    const costs = [0.1, 0.9, tenTenths, Infinity].map((hours) =>
      startCostAfter({ kind: 'stepped', steps }, hours),
    );
    expect(costs).toEqual([5, 5, 9, 9]);
  });

  it('cools toward the cold cost, or banks while that is cheaper', () => {
    const cooling = { kind: 'cooling', fixed: 10, cold: 100, timeConstantHours: 2 } as const;
    expect(startCostAfter(cooling, 2)).toBeCloseTo(10 + 100 * (1 - 1 / Math.E), 10);
    const either = { ...cooling, bankingPerHour: 4 };
    expect([2, Infinity].map((hours) => startCostAfter(either, hours))).toEqual([18, 110]);
  });

  it('banks by the hour, and for nothing at a rate of 0 however long', () => {
    expect(startCostAfter({ kind: 'banking', fixed: 10, perHour: 4 }, 3)).toBe(22);
    expect(startCostAfter({ kind: 'banking', fixed: 10, perHour: 0 }, Infinity)).toBe(10);
  });

  it('takes a constant as it is, and none as 0', () => {
    expect([startCostAfter(7, 3), startCostAfter(undefined, 3)]).toEqual([7, 0]);
  });
});
