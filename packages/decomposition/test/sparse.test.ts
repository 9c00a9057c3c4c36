import { highsDispatcher, highsEngine, highsLinearSolver } from '@switchcurve/milp';
import {
  compile,
  createControl,
  FREE,
  type Problem,
  relativeGap,
  verify,
} from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { decompositionBounder, decompositionEngine, rampDispatcher } from '../src/index';
import { run, scheduleOf } from './helpers';
import { realSystem } from './real-system';

// Every problem here goes to the sparse master, however small.
vi.mock('../src/tuning', async (original) => {
  const tuning = await original<typeof import('../src/tuning')>();
  return { ...tuning, MASTERS: { ...tuning.MASTERS, sparseFrom: 0 } };
});

const options = { grid: dcGrid, linearSolver: highsLinearSolver() };
const engine = decompositionEngine(options);
const bounder = decompositionBounder(options);
const marginOf = (cost: number) => 1e-6 * Math.max(1e-3, Math.abs(cost));
const runs = (usual: number) => ({ numRuns: usual * Number(process.env.MORE_RUNS ?? 1) });

it('proves the optimum that enumeration finds, or that there is none', async () => {
  const problems = smallProblems({ features: [...bounder.features], maxUnits: 3, maxPeriods: 3 });
  const agrees = fc.asyncProperty(problems, async (problem) => {
    const best = await enumerate(problem);
    const { incumbent, lowerBound } = await run(engine, problem, 0);
    if (best === 'infeasible') return void expect(lowerBound).toBe(Infinity);
    expect(verify(problem, scheduleOf(problem, incumbent!)).violations).toEqual([]);
    expect(Math.abs(incumbent!.cost - best.cost)).toBeLessThanOrEqual(marginOf(best.cost));
    expect(Math.abs(lowerBound - best.cost)).toBeLessThanOrEqual(marginOf(best.cost));
  });
  await fc.assert(agrees, { seed: 11, ...runs(60) });
});

it('gives true schedules and true bounds where prices see only a hull', async () => {
  const beyond = engine.features.filter((feature) => !bounder.features.includes(feature));
  const features = [...beyond, 'ramps', 'start-costs', 'reserve', 'load-shedding'] as const;
  const problems = smallProblems({ features: [...features], maxUnits: 3, maxPeriods: 3 });
  const holds = fc.asyncProperty(problems, async (problem) => {
    const best = await run(highsEngine({ grid: dcGrid }), problem, 0);
    const { incumbent, lowerBound } = await run(engine, problem, 0);
    if (!best.incumbent) return void expect(incumbent).toBeUndefined();
    const optimum = best.incumbent.cost;
    expect(lowerBound).toBeLessThanOrEqual(optimum + marginOf(optimum));
    if (!incumbent) return;
    const { cost, violations } = verify(problem, scheduleOf(problem, incumbent));
    expect(violations).toEqual([]);
    expect(Math.abs(cost - incumbent.cost)).toBeLessThanOrEqual(marginOf(cost));
  });
  await fc.assert(holds, { seed: 12, ...runs(30) });
});

it('reaches the convex-hull bound that the dense master does', async () => {
  const problems = smallProblems({ features: [...bounder.features], maxUnits: 5, maxPeriods: 8 });
  const boundOf = async (of: typeof bounder, problem: Problem) => {
    const { units, periods } = compile(problem);
    const bound = await (
      await of.prepare(problem, createControl())
    )(new Int8Array(units.length * periods).fill(FREE));
    return bound === 'infeasible' ? Infinity : bound.lowerBound;
  };
  const agrees = fc.asyncProperty(problems, async (problem) => {
    const dense = await boundOf(decompositionBounder({ grid: dcGrid }), problem);
    const sparse = await boundOf(bounder, problem);
    if (dense === Infinity) expect(sparse).toBe(Infinity);
    else expect(Math.abs(sparse - dense)).toBeLessThanOrEqual(marginOf(dense));
  });
  await fc.assert(agrees, { seed: 13, ...runs(40) });
});

it.each([1, 2, 3, 4, 6])(
  'agrees with the whole MILP on a mid-sized system that mixes everything (seed %i)',
  async (seed) => {
    const problem = realSystem(seed);
    const { incumbent, lowerBound } = await run(engine, problem, 0.03);
    const { cost, violations } = verify(problem, scheduleOf(problem, incumbent!));
    expect(violations).toEqual([]);
    expect(cost).toBeCloseTo(incumbent!.cost, 2);
    expect(relativeGap(cost, lowerBound)).toBeLessThanOrEqual(0.03);

    const whole = await run(highsEngine({ grid: dcGrid, maxNodes: 1 }), problem, 0.02);
    expect(lowerBound).toBeLessThanOrEqual(whole.incumbent!.cost + marginOf(cost));
    expect(cost).toBeGreaterThanOrEqual(whole.lowerBound - marginOf(cost));
  },
);

it('dispatches a congested grid at the cost and the bus prices that HiGHS finds', async () => {
  const problem = { ...realSystem(7, { modes: false, humps: false, unitLoss: false }) };
  const { commitment } = (await run(engine, problem, 0.02)).incumbent!;
  const [ours, theirs] = await Promise.all(
    [rampDispatcher(options), highsDispatcher({ grid: dcGrid })].map(async (dispatcher) => {
      const dispatch = await (await dispatcher.prepare(problem, createControl()))(commitment);
      if (dispatch === 'infeasible') throw new Error(`${dispatcher.name} found no dispatch`);
      const { cost } = verify(problem, scheduleOf(problem, { commitment, dispatch, cost: 0 }));
      return { cost, prices: dispatch.prices.buses!.flatMap(({ energy }) => energy) };
    }),
  );
  expect(ours.cost).toBeCloseTo(theirs.cost, 3);
  expect(new Set(theirs.prices.map(Math.round)).size).toBeGreaterThan(problem.demand.length);
  // At a kink, more load at one bus and more at every bus can cost differently.
  const agreed = ours.prices.filter((price, at) => Math.abs(price - theirs.prices[at]) < 1e-3);
  expect(agreed.length).toBeGreaterThan(0.8 * ours.prices.length);
});

/** Half of its time has gone as soon as the search has looked at the clock. */
function halfSpent(control = createControl()) {
  let looks = 0;
  return { ...control, secondsLeft: () => (looks++ === 0 ? 1000 : 500) };
}

it('still proves the optimum after it has had to secure a schedule early', async () => {
  const problems = smallProblems({ features: [...bounder.features], maxUnits: 3, maxPeriods: 3 });
  const agrees = fc.asyncProperty(problems, async (problem) => {
    const best = await enumerate(problem);
    const { incumbent, lowerBound } = await engine.solve(problem, halfSpent());
    if (best === 'infeasible') return void expect(lowerBound).toBe(Infinity);
    expect(verify(problem, scheduleOf(problem, incumbent!)).violations).toEqual([]);
    expect(Math.abs(incumbent!.cost - best.cost)).toBeLessThanOrEqual(marginOf(best.cost));
    expect(Math.abs(lowerBound - best.cost)).toBeLessThanOrEqual(marginOf(best.cost));
  });
  await fc.assert(agrees, { seed: 14, ...runs(30) });
});

it('has a schedule before the root is solved, where that would take most of the time', async () => {
  const problem = realSystem(1, { modes: false, humps: false });
  const boundAtFirstSchedule = async (isLate: boolean) => {
    let bound: number | undefined;
    const onProgress = ({ cost, lowerBound }: { cost: number; lowerBound: number }) => {
      if (cost < Infinity) bound ??= lowerBound;
    };
    const control = createControl({ gap: 0.02, onProgress });
    const { incumbent } = await engine.solve(problem, isLate ? halfSpent(control) : control);
    expect(verify(problem, scheduleOf(problem, incumbent!)).violations).toEqual([]);
    return bound!;
  };
  expect(await boundAtFirstSchedule(true)).toBeLessThan(await boundAtFirstSchedule(false));
});
