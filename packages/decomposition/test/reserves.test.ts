import { highsDispatcher, highsLinearSolver } from '@switchcurve/milp';
import { createControl, type Problem, type Reserve, type Unit, verify } from '@switchcurve/model';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decompositionEngine, rampDispatcher } from '../src/index';
import { fleet, run, scheduleOf } from './helpers';

const base = fleet(6, 8);
const storage = [
  { name: 'Store', maxLevel: 30, initialLevel: 15, maxCharge: 20, maxDischarge: 20 },
];
const names = [...base.units, ...storage, ...base.renewables!].map(({ name }) => name);
const curved = (unit: Unit, index: number): Unit => ({
  ...unit,
  cost: { kind: 'quadratic', noLoad: 200, linear: 15 + 4 * index, quadratic: 0.03 },
});

const product = fc.record({
  megawatts: fc.noBias(fc.integer({ min: 0, max: 40 })),
  way: fc.constantFrom<Partial<Reserve>>({}, { offline: true }, { direction: 'down' }),
  responseMinutes: fc.constantFrom(5, 10, 30, undefined),
  durationHours: fc.constantFrom(undefined, undefined, 0.25),
  units: fc.noBias(fc.subarray(names, { minLength: 2 })),
  shortfallPrice: fc.constantFrom(8, 60, 400),
  nests: fc.boolean(),
});

/** Up to seven products, each with its own holders, so that most of the sets that bind are found late. */
const problems = fc
  .tuple(fc.noBias(fc.array(product, { minLength: 3, maxLength: 7 })), fc.boolean())
  .map(
    ([products, isCurved]): Problem => ({
      ...base,
      units: isCurved ? base.units.map(curved) : base.units,
      storage,
      reserves: products.map(({ way, nests, ...rest }, index) => {
        const lesser = products.findIndex(
          (other, at) => at > index && other.way.direction === way.direction,
        );
        return {
          name: `R${index}`,
          ...rest,
          ...way,
          ...(nests && lesser > 0 && { countsToward: `R${lesser}` }),
        };
      }),
    }),
  );

it.each([
  ['dense', {}],
  ['sparse', { linearSolver: highsLinearSolver() }],
])(
  'shares out overlapping products as cheaply as HiGHS does, on the %s master',
  async (master, options) => {
    const agrees = fc.asyncProperty(problems, async (drawn) => {
      // Idle stores bring the rows from which a problem goes to the sparse master.
      const idle = Array.from({ length: master === 'sparse' ? 16 : 0 }, (_, index) => ({
        name: `Idle ${index}`,
        maxLevel: 0,
        maxCharge: 0,
        maxDischarge: 0,
      }));
      const problem = { ...drawn, storage: [...storage, ...idle] };
      const { incumbent, lowerBound } = await run(
        decompositionEngine({ ...options, maxNodes: 0 }),
        problem,
        0.01,
      );
      const { commitment } = incumbent!;
      const [ours, theirs] = await Promise.all(
        [rampDispatcher(options), highsDispatcher()].map(async (dispatcher) => {
          const dispatch = await (await dispatcher.prepare(problem, createControl()))(commitment);
          if (dispatch === 'infeasible') throw new Error(`${dispatcher.name} found no dispatch`);
          return verify(problem, scheduleOf(problem, { commitment, dispatch, cost: 0 }));
        }),
      );
      expect(ours.violations).toEqual([]);
      expect(ours.cost).toBeCloseTo(theirs.cost, 2);
      expect(incumbent!.cost).toBeCloseTo(theirs.cost, 2);
      expect(lowerBound).toBeLessThan(theirs.cost + 1e-3);
    });
    await fc.assert(agrees, {
      seed: 4,
      numRuns: 12 * Number(process.env.MORE_RUNS ?? 1),
      endOnFailure: true,
    });
  },
);
