import { type Feature, FEATURES, featuresOf, type Problem, verify } from '@switchcurve/model';
import { dispatchExactly, enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simplerProblems } from '../../conformance/src/problems/simplify';
import { witnesses } from '../../conformance/src/witness';

const costOf = (optimum: Awaited<ReturnType<typeof enumerate>>) =>
  optimum === 'infeasible' ? Infinity : optimum.cost;

describe('smallProblems', () => {
  const seen = (features: readonly Feature[], numRuns: number) =>
    new Set(fc.sample(smallProblems({ features }), { seed: 1, numRuns }).flatMap(featuresOf));

  it('reaches every feature', () => {
    expect(seen(FEATURES, 100)).toEqual(new Set(FEATURES));
  });

  it('uses only the features asked for, and those that they refine', () => {
    expect(seen(['ramps', 'storage-modes'], 30)).toEqual(
      new Set(['ramps', 'storage', 'storage-modes']),
    );
  });
});

describe('enumerate', () => {
  const cost = (noLoad: number, linear: number) =>
    ({ kind: 'quadratic', noLoad, linear, quadratic: 0.1 }) as const;
  const pair: Problem = {
    demand: [20, 100],
    units: [
      { name: 'A', minOutput: 0, maxOutput: 100, cost: cost(0, 10) },
      { name: 'B', minOutput: 0, maxOutput: 100, cost: cost(50, 14), startCost: 30 },
    ],
  };

  it('finds an optimum that was worked by hand', async () => {
    // A alone makes 20 MW for 240. Then A's 60 MW cost 960, B's 40 MW cost 770, and its start 30.
    expect(costOf(await enumerate(pair))).toBeCloseTo(2000, 5);
    expect(costOf(await enumerate(pair, [-1, -1, -1, 0]))).toBeCloseTo(240 + 2000, 5);
    expect(await dispatchExactly(pair, [0, 1, 0, 1])).toBe('infeasible');
  });

  it("recovers where the tangents of triplets make the solver's basis singular", async () => {
    const cost = { kind: 'quadratic', noLoad: 120, linear: 23, quadratic: 0.05 } as const;
    const triplets = ['G1', 'G2', 'G3'].map((name) => ({
      name,
      minOutput: 25,
      maxOutput: 50,
      cost,
    }));
    const problem: Problem = {
      demand: [140, 113, 140],
      units: [
        ...triplets,
        {
          name: 'G4',
          minOutput: 15,
          maxOutput: 100,
          cost: { kind: 'quadratic', noLoad: 200, linear: 16, quadratic: 0 },
        },
      ],
      storage: [
        {
          name: 'S1',
          maxLevel: 60,
          maxCharge: 20,
          maxDischarge: [20, 15, 25],
          cyclic: true,
          minFinalLevel: 10,
          dischargeEfficiency: 0.8,
          lossPerHour: 0.02,
          chargeCost: 3,
          exclusive: [false, true, false],
          minCharge: 5,
        },
      ],
    };
    expect(costOf(await enumerate(problem))).toBeCloseTo(witnesses(problem)()!.cost, 4);
  });

  it('equals the least cost over every commitment', async () => {
    const problems = smallProblems({ features: FEATURES, maxUnits: 2, maxPeriods: 2 });
    const property = fc.asyncProperty(problems, async (problem) => {
      const size = problem.units.length * problem.demand.length;
      let least = Infinity;
      for (let bits = 0; bits < 2 ** size; bits++) {
        const commitment = Array.from({ length: size }, (_, index) => (bits >> index) & 1);
        least = Math.min(least, costOf(await dispatchExactly(problem, commitment)));
      }
      expect(costOf(await enumerate(problem))).toBeCloseTo(least, 4);
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('is never beaten by a schedule that verify accepts, from the problem with a rule left out', async () => {
    const problems = smallProblems({ features: FEATURES, maxUnits: 3, maxPeriods: 2 });
    const property = fc.asyncProperty(problems, async (problem) => {
      const least = costOf(await enumerate(problem));
      const looser = [...simplerProblems(problem)].filter(
        ({ demand, units }) =>
          demand.length === problem.demand.length && units.length === problem.units.length,
      );
      for (const other of looser) {
        const optimum = await enumerate(other);
        if (optimum === 'infeasible') continue;
        const { cost, violations } = verify(problem, optimum.schedule);
        if (violations.length === 0) expect(cost).toBeGreaterThan(least - 0.01);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 12 });
  });
});
