import { compile, type Problem } from '@switchcurve/model';
import { dispatchExactly, smallProblems, unit } from '@switchcurve/testing';
import fc from 'fast-check';
import { scheduleCost } from '@switchcurve/cost-models';
import { expect, it } from 'vitest';
import { forwardDispatcher } from '../src/index';

function allOn(problem: Problem) {
  const system = compile(problem);
  const commitment = new Uint8Array(system.units.length * system.periods).fill(1);
  return { system, commitment, loaded: forwardDispatcher(system)(commitment) };
}

it('loads in merit order within the ramps, and sheds only what is left', () => {
  const { loaded } = allOn({
    demand: [60, 150, 260, 10],
    shedPrice: 5,
    units: [unit('Cheap', 10, 100, 10, { rampUp: 30 }), unit('Dear', 20, 100, 30)],
    renewables: [{ name: 'Wind', maxOutput: [5, 5, 5, 5] }],
  });
  const { output, prices } = loaded.dispatch();
  expect([...output]).toEqual([35, 65, 95, 10, 20, 80, 100, 20]);
  expect(prices.energy.slice(0, 2)).toEqual([10, 30]);
  expect(loaded.strains).toMatchObject([
    { period: 2, megawatts: 60, priced: true },
    { period: 3, megawatts: -20, priced: false },
  ]);
});

it('comes within its steps of the exact dispatch, where nothing joins the periods', async () => {
  let served = 0;
  const features = ['piecewise-costs', 'varying-units', 'losses', 'renewables'] as const;
  const holds = fc.asyncProperty(smallProblems({ features: [...features] }), async (problem) => {
    const { system, commitment, loaded } = allOn(problem);
    if (system.units.some(({ mustBeOff }) => mustBeOff.includes(1))) return;
    const exact = await dispatchExactly(problem, commitment);
    expect(loaded.strains.length > 0).toBe(exact === 'infeasible');
    if (exact === 'infeasible') return;
    const excess = scheduleCost(system, commitment, loaded.dispatch()) - exact.cost;
    // A curve lies under the chord of a step by at most a quarter of its bend.
    const allowed = system.units.reduce(
      (sum, { source: { cost }, maxOutput }) => {
        const bends = [cost].flat().map((curve) => curve.quadratic ?? 0);
        return sum + (system.periods * Math.max(...bends) * (Math.max(...maxOutput) / 8) ** 2) / 4;
      },
      1e-6 * Math.abs(exact.cost),
    );
    expect(Math.abs(excess)).toBeLessThanOrEqual(allowed);
    served++;
  });
  await fc.assert(holds, { seed: 3, numRuns: 100 });
  expect(served).toBeGreaterThan(15);
});
