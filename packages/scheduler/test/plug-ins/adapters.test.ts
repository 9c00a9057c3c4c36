import { checkBounder, checkDispatcher } from '@switchcurve/conformance';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { readCaseAt } from '@switchcurve/formats/node';
import {
  createControl,
  type Dispatcher,
  FEATURES,
  featuresOf,
  type Problem,
  verify,
} from '@switchcurve/model';
import { switchingCurveBounder } from '@switchcurve/switching-curves';
import { enumerate, examplePath, hasShared, sharedPath, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bisection, meritOrder } from '../../../conformance/test/examples';
import { adaptBounder, adaptDispatcher } from '../../src/index';
import { margin, solved, unit } from '../fleet';

/** Modules that claim nothing, and that fail the test if they are given any feature. */
const strictly = <Module extends typeof bisection | typeof meritOrder>(
  module: Module,
  features: Module['features'] = [],
): Module => ({
  ...module,
  features,
  prepare(problem, control) {
    expect(features).toEqual(expect.arrayContaining(featuresOf(problem)));
    return module.prepare(problem, control);
  },
});

/** Valid, and as far from the cheapest as its limits allow: it loads the last unit first. */
const contrary: Dispatcher = {
  name: 'contrary',
  features: [],
  prepare:
    ({ units, demand }) =>
    (on) => {
      const output = new Float64Array(on.length);
      for (const [period, load] of demand.entries()) {
        const cells = units.map((_, index) => index * demand.length + period);
        cells.forEach((at, index) => (output[at] = on[at] * +units[index].minOutput));
        let left = load - cells.reduce((sum, at) => sum + output[at], 0);
        for (const [index, at] of [...cells.entries()].reverse()) {
          const more = Math.max(0, Math.min(left, on[at] * +units[index].maxOutput - output[at]));
          [output[at], left] = [output[at] + more, left - more];
        }
        if (Math.abs(left) > 1e-7) return 'infeasible';
      }
      return { output, prices: { energy: demand.map(() => 0) } };
    },
};

const onOneBus = adaptDispatcher(bisection).features;

describe('an adapted dispatcher', () => {
  it.each([
    ['that claims nothing', strictly(bisection)],
    [
      'that knows all of one period',
      strictly(equalIncrementalCost(), equalIncrementalCost().features),
    ],
  ])('%s passes conformance with every feature of one bus', (_, module) =>
    checkDispatcher(adaptDispatcher(module), { problems: 20 }),
  );

  it('keeps every rule, however it uses the room that it is given', async () => {
    let dearer = 0;
    const keepsRules = fc.asyncProperty(smallProblems({ features: onOneBus }), async (problem) => {
      const best = await enumerate(problem);
      if (best === 'infeasible') return;
      const commitment = Uint8Array.from(best.schedule.units.flatMap(({ on }) => on));
      const control = createControl();
      const dispatch = await (
        await adaptDispatcher(contrary).prepare(problem, control)
      )(commitment);
      if (dispatch === 'infeasible') return expect.fail('it refused the optimum');
      const periods = problem.demand.length;
      const units = best.schedule.units.map(({ name, on }, index) => ({
        name,
        on,
        output: Array.from(dispatch.output).slice(index * periods, (index + 1) * periods),
      }));
      const { cost, violations } = verify(problem, { ...dispatch, units });
      expect(violations).toEqual([]);
      if (cost > best.cost + margin(best.cost)) dearer++;
    });
    await fc.assert(keepsRules, { seed: 14, numRuns: 50 });
    expect(dearer).toBeGreaterThan(5);
  });

  it('sets the outputs within the ramps, and the result says how', async () => {
    // The engine runs A at 50 and 60 MW. Half of the 30 MW that its ramp down has to spare goes to each hour.
    const problem: Problem = {
      demand: [50, 60],
      units: [
        unit('A', 0, 100, 10, { rampUp: 20, rampDown: 20, mustRun: true }),
        unit('B', 0, 100, 20, { mustRun: true }),
      ],
    };
    const result = await solved(problem, { dispatcher: contrary });
    expect(result.units.map(({ output }) => output.map(Math.round))).toEqual([
      [45, 45],
      [5, 15],
    ]);
    expect(result.lowerBound).toBeCloseTo(1100);
    expect(result.warnings).toEqual([
      expect.stringMatching(/"contrary" does not handle fixed-status and ramps, so an adapter/),
    ]);
  });

  it('that claims nothing gives the optimum of the thesis’s ten units', async () => {
    const { problem } = await readCaseAt(examplePath('meriched-ten-units'));
    const result = await solved(problem, { dispatcher: strictly(bisection) });
    expect(result).toMatchObject({ status: 'optimal', cost: expect.closeTo(59_269.71, 2) });
  });
});

describe('an adapted bounder', () => {
  it.each([
    ['that claims nothing', strictly(meritOrder)],
    ['that knows reserve', strictly(meritOrder, meritOrder.features)],
    ['that gives flip costs', strictly(switchingCurveBounder(), ['reserve', 'piecewise-costs'])],
  ])('%s passes conformance with every feature', async (_, module) => {
    expect(adaptBounder(module).features).toEqual(FEATURES);
    await checkBounder(adaptBounder(module), { problems: 25 });
  });

  it('loses nothing on a renewable and a straight cost', async () => {
    const cost = {
      kind: 'piecewise',
      points: [
        [0, 0],
        [100, 2000],
      ],
    } as const;
    const problem: Problem = {
      demand: [80, 80],
      units: [{ name: 'A', minOutput: 0, maxOutput: 100, cost }],
      renewables: [{ name: 'Wind', maxOutput: [30, 100], cost: 1 }],
    };
    const result = await solved(problem, { bounder: strictly(meritOrder) });
    expect(result.lowerBound).toBeCloseTo(50 * 20 + 30 + 80, 3);
    expect(result.warnings).toEqual([
      expect.stringMatching(/piecewise-costs and renewables, so an/),
    ]);
  });
});

it.skipIf(!hasShared)('both examples certify 0.1% on RTS (needs the shared cases)', async () => {
  const { problem } = await readCaseAt(sharedPath('cases/pglib-uc/rts_gmlc/2020-07-06.json.gz'));
  const result = await solved(problem, {
    dispatcher: bisection,
    bounder: [meritOrder, 'decomposition'],
  });
  expect(result.gap).toBeLessThanOrEqual(0.001);
  expect(result.modules).toMatchObject({
    dispatcher: 'bisection',
    bounder: 'merit-order, decomposition',
  });
  expect(Math.min(...Object.values(result.modules.calls!))).toBeGreaterThanOrEqual(48);
});
