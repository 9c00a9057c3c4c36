import { compile, createControl, relativeGap, verify } from '@switchcurve/model';
import { expect, it } from 'vitest';
import { solveHorizon } from '../src/horizon';
import { modelFleet } from '../src/response/fleet';
import { solveInWindows, suitsWindows } from '../src/windows/windows';
import { fleet, scheduleOf } from './helpers';

const taskOf = (problem: Parameters<typeof compile>[0]) => {
  const system = compile(problem);
  return { system, units: modelFleet(system) };
};

it('stitches a verified schedule within the gap, of a bound that a whole-horizon schedule does not beat', async () => {
  const problem = fleet(60, 80);
  const task = taskOf(problem);
  const { incumbent, lowerBound } = await solveInWindows(task, createControl({ gap: 0.001 }));
  const verdict = verify(problem, scheduleOf(problem, incumbent!));
  expect(verdict.violations).toEqual([]);
  expect(verdict.cost / incumbent!.cost).toBeCloseTo(1, 9);
  expect(relativeGap(verdict.cost, lowerBound)).toBeLessThan(0.001);

  const whole = await solveHorizon({ ...task, maxNodes: 0 }, createControl({ gap: 0.002 }));
  expect(lowerBound).toBeLessThan(whole.incumbent!.cost);
});

it('is not used where a limit spans the horizon', () => {
  const problem = fleet(3, 100);
  expect(suitsWindows(taskOf(problem))).toBe(true);
  expect(
    suitsWindows(taskOf({ ...problem, energyLimits: [{ name: 'Gas', units: ['G1'], max: 500 }] })),
  ).toBe(false);
});
