import {
  convexCosts,
  costAt,
  curveValue,
  keepsOnOffRules,
  runningCurve,
  scheduleCost,
} from '@switchcurve/cost-models';
import { compile, FEATURES, verify } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const ON_OFF_RULES = /^(minimum-|max-|must-run|fixed-|outage|crew)/;

it('keepsOnOffRules agrees with verify on every commitment', () => {
  const features = [
    'minimum-times',
    'fixed-status',
    'start-limits',
    'short-periods',
    'varying-units',
  ] as const;
  const seen = new Set<boolean>();
  const property = fc.property(smallProblems({ features, maxUnits: 2 }), (problem) => {
    const system = compile(problem);
    const { periods, units } = system;
    for (let bits = 0; bits < 2 ** (units.length * periods); bits++) {
      const commitment = new Uint8Array(units.length * periods).map(
        (_, index) => (bits >> index) & 1,
      );
      const rows = units.map(({ source, minOutput }, unit) => {
        const on = [...commitment.subarray(unit * periods, (unit + 1) * periods)];
        return {
          name: source.name,
          on,
          output: on.map((state, period) => state * minOutput[period]),
        };
      });
      const broken = verify(problem, { units: rows }).violations.some(
        ({ constraint, name, period = 0 }) =>
          ON_OFF_RULES.test(constraint) ||
          (constraint === 'output' &&
            problem.units.find((unit) => unit.name === name)!.fixedOutput?.[period - 1]),
      );
      seen.add(broken);
      if (keepsOnOffRules(system, commitment) === broken) return false;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
  expect(seen.size).toBe(2);
});

it('scheduleCost agrees with verify', async () => {
  const features = FEATURES.filter(
    (feature) => !/reserve|network|contingencies|interfaces|reactance/.test(feature),
  );
  const property = fc.asyncProperty(smallProblems({ features, maxUnits: 2 }), async (problem) => {
    const optimum = await enumerate(problem);
    fc.pre(optimum !== 'infeasible');
    const { units, ...resources } = optimum.schedule;
    const dispatch = {
      ...resources,
      output: units.flatMap(({ output }) => output),
      prices: { energy: [] },
    };
    const commitment = Uint8Array.from(units.flatMap(({ on }) => on));
    expect(scheduleCost(compile(problem), commitment, dispatch)).toBeCloseTo(optimum.cost, 6);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

it("convexCosts lie under each period's curve, and meet it at their breakpoints", () => {
  const features = [
    'non-convex-costs',
    'heat-rate-costs',
    'varying-units',
    'fixed-status',
  ] as const;
  const property = fc.property(smallProblems({ features, maxUnits: 1 }), (problem) => {
    const [unit] = compile(problem).units;
    convexCosts(unit).forEach((hull, period) => {
      const curve = runningCurve(unit.source.cost, period);
      const excess = (output: number) => costAt(hull, output) - curveValue(curve, output);
      const [min, max] = [unit.minOutput[period], unit.maxOutput[period]];
      expect([hull.outputs[0], hull.outputs.at(-1)]).toEqual([min, max]);
      for (const output of hull.outputs) expect(excess(output)).toBeCloseTo(0, 8);
      for (let output = min; output < max; output += 5) expect(excess(output)).toBeLessThan(1e-8);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
