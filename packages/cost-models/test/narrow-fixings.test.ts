import { compile, FREE } from '@switchcurve/model';
import { smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { keepsOnOffRules, narrowFixings } from '../src';

it('fixes just the decisions on which every legal day agrees', () => {
  const problems = smallProblems({
    features: ['minimum-times', 'fixed-status', 'short-periods'],
    maxUnits: 1,
    maxPeriods: 7,
  });
  fc.assert(
    fc.property(problems, fc.nat(), (problem, draw) => {
      const system = compile(problem);
      const row = Int8Array.from(
        problem.demand,
        (_, period) => [0, 1][(draw >> (3 * period)) & 7] ?? FREE,
      );
      const legal = Array.from({ length: 2 ** row.length }, (_, bits) =>
        Uint8Array.from(row, (_, period) => (bits >> period) & 1),
      ).filter(
        (day) =>
          day.every((state, period) => row[period] !== 1 - state) && keepsOnOffRules(system, day),
      );

      expect(narrowFixings(system.units[0], row)).toBe(legal.length > 0);
      if (legal.length === 0) return;
      const agreed = Int8Array.from(legal[0], (state, period) =>
        legal.every((day) => day[period] === state) ? state : FREE,
      );
      expect(row).toEqual(agreed);
    }),
    { seed: 1, numRuns: 400 },
  );
});
