import type { Problem } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { solved, unit } from './fleet';

/** Period 1 costs 1,986.875, and a subsidy in period 2 takes back all but `total`. */
const subsidised = (total: number): Problem => ({
  demand: [130, 10],
  units: [
    unit('A', 10, 100, 10, { noLoad: 100, quadratic: 0.05 }),
    unit('B', 10, 100, 12, { noLoad: 120, quadratic: 0.03 }),
  ],
  renewables: [{ name: 'Wind', maxOutput: [0, 10], cost: (total - 1986.875) / 10 }],
});

describe.each(['milp', 'decomposition'] as const)(
  "where the periods' costs cancel, %s",
  (engine) => {
    it.each([
      [50, 0.01],
      [-50, 0.001],
      [10, 0],
    ])('takes a total of %d to a gap of %d', async (total, gap) => {
      const { status, cost } = await solved(subsidised(total), { engine, gap });
      expect(status).not.toBe('stopped');
      expect(cost).toBeCloseTo(total, 4);
    });
  },
);
