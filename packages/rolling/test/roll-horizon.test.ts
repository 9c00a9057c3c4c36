import { bestProfits, decompositionEngine } from '@switchcurve/decomposition';
import { compile, createControl, FREE, type Problem } from '@switchcurve/model';
import { expect, it, onTestFinished, vi } from 'vitest';
import { rollHorizon, type RollingOptions, windowsFor } from '../src';

const unit = (name: string, linear: number) => ({
  name,
  minOutput: 0,
  maxOutput: 100,
  startCost: 1,
  cost: { kind: 'quadratic', noLoad: 5, linear, quadratic: 0 } as const,
});
const problem: Problem = {
  demand: [50, 51, 52, 53, 54, 55],
  units: [unit('base', 10), unit('peak', 20)],
};
const { solve } = decompositionEngine();
const options = { step: 1, lookAhead: 0, solveWindow: solve, bestProfits };

it('leaves time for the later windows when one would use it all', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  // Each window takes 1 s. The second also searches for as long as it may, and finds nothing.
  const solveWindow: RollingOptions['solveWindow'] = async (window, control) => {
    const searchesInVain = window.demand[0] === 51 && control.gap < 1;
    vi.advanceTimersByTime(1000 * (searchesInVain ? control.secondsLeft() : 1));
    return searchesInVain ? { lowerBound: -Infinity } : solve(window, createControl());
  };
  const control = createControl({ timeLimitSeconds: 30 });
  const { incumbent } = await rollHorizon(problem, { ...options, solveWindow }, control);
  expect(incumbent?.cost).toBeCloseTo(6 * 5 + 10 * 315);
  expect(control.shouldStop()).toBe(false);
});

it('keeps fixings, and its bound holds under them', async () => {
  const fixings = new Int8Array(12).fill(FREE).fill(0, 3, 4);
  const { incumbent, lowerBound } = await rollHorizon(
    problem,
    { ...options, lookAhead: 1 },
    createControl(),
    { fixings },
  );
  expect([...incumbent!.commitment]).toEqual([1, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0]);
  expect(incumbent!.cost).toBeCloseTo(6 * 5 + 10 * 315 + 10 * 53 + 2);
  expect(lowerBound).toBeLessThanOrEqual(incumbent!.cost);
  expect(lowerBound).toBeGreaterThan(6 * 5 + 10 * 315);
});

it('claims nothing of the whole where a window has neither a schedule nor a proof', async () => {
  const solveWindow: RollingOptions['solveWindow'] = async (window, control) =>
    window.demand[0] === 53 ? { lowerBound: 0 } : solve(window, control);
  const rolled = await rollHorizon(problem, { ...options, solveWindow }, createControl());
  expect(rolled.lowerBound).toBe(-Infinity);
  expect(rolled.solved?.schedule.units[0].output).toEqual(
    [50, 51, 52].map((each) => expect.closeTo(each)),
  );
});

it('counts its own windows in hours, whatever the length of a period', () => {
  const over = (hours: number, periodMinutes: number) =>
    windowsFor(
      compile({ ...problem, periodMinutes, demand: Array((hours * 60) / periodMinutes).fill(1) }),
    );
  expect(over(72, 5)).toBeUndefined();
  expect(over(100, 60)).toEqual({ step: 28, lookAhead: 16 });
  expect(over(100, 15)).toEqual({ step: 4 * 28, lookAhead: 4 * 16 });
});
