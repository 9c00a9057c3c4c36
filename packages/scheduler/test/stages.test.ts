import { FEATURES, type Problem, verify } from '@switchcurve/model';
import { smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Answer, createContext } from '../src/engines/context';
import { core } from '../src/engines/core';
import { firstSchedule, safeSchedule } from '../src/engines/first-schedule/stages';
import type { SolveStage } from '../src/engines/in-turn';
import { neverEmpty, untilStalled } from '../src/engines/safeguards';
import { solve, type SolveOptions } from '../src/index';
import { PORTABLE } from '../src/platform';
import { toSchedule } from '../src/schedule';
import { cheap, dear, margin, solved, twoBuses, unit } from './fleet';

const NONE: Answer = {
  lowerBound: -Infinity,
  modules: { engine: '', dispatcher: '', bounder: '' },
};
const contextOf = (problem: Problem, options: SolveOptions = {}) =>
  createContext(PORTABLE, problem, options);

/** Units that start at their minimum and ramp slowly, under a load that swings. */
function rampedDay(count: number, periods = 24): Problem {
  return {
    demand: Array.from({ length: periods }, (_, at) => count * (45 + 25 * Math.sin(at / 3))),
    reserves: [{ name: 'spin', shareOfDemand: 0.05 }],
    units: Array.from({ length: count }, (_, index) =>
      unit(`G${index}`, 30, 90 + (index % 5) * 10, 15 + index / 4, {
        noLoad: 200,
        startCost: 300 + 40 * (index % 7),
        minUpHours: 2 + (index % 4),
        minDownHours: 2,
        rampUp: 35,
        rampDown: 35,
        startLimit: 30,
        stopLimit: 30,
      }),
    ),
  };
}

/** Only the dear unit in the East can serve what the line cannot carry. */
const behindALine: Problem = {
  demand: [80, 90],
  units: [
    cheap({ bus: 'West', startCost: 1 }),
    dear({ bus: 'East', noLoad: 100, initialHours: -3 }),
  ],
  network: twoBuses([80, 90], 50),
};

describe('the first schedule', () => {
  it('brackets the optimum of small and awkward problems', async () => {
    let [feasible, found] = [0, 0];
    const problems = smallProblems({ features: FEATURES, maxUnits: 4, maxPeriods: 5 });
    const brackets = fc.asyncProperty(problems, async (problem) => {
      const { incumbent, lowerBound, stages = [] } = await firstSchedule(NONE, contextOf(problem));
      const best = await solve(problem, { engine: 'milp', gap: 0 });
      if (best.status !== 'optimal') return void expect(incumbent).toBeUndefined();
      feasible++;
      for (const bound of [lowerBound, ...stages.map((stage) => stage.lowerBound ?? -Infinity)])
        expect(bound).toBeLessThanOrEqual(best.cost + margin(best.cost));
      if (!incumbent) return;
      found++;
      expect(incumbent.cost).toBeGreaterThanOrEqual(best.cost - margin(best.cost));
    });
    await fc.assert(brackets, { seed: 1987, numRuns: 80 });
    // It is a heuristic for large fleets, and leaves about half of these to the next stage.
    expect(found).toBeGreaterThan(feasible / 4);
  });

  it('shows what each package contributed to a large day with ramps', async () => {
    const { stages, cost, lowerBound, modules } = await solved(rampedDay(90), { gap: 0.01 });
    const [curves, paths, cover, dispatch] = stages!;
    expect([curves, paths, cover, dispatch].map(({ name }) => name)).toEqual([
      'switching-curves',
      'min-up-down',
      'branch-and-bound',
      'dispatch',
    ]);
    expect(curves.lowerBound).toBeLessThan(paths.lowerBound!);
    expect(paths.lowerBound).toBeLessThan(lowerBound!);
    expect(cover.changes).toBeGreaterThan(0);
    expect(dispatch.cost).toBeLessThan(1.05 * cost);
    expect(modules.engine).toBe('decomposition');
  });

  it('is the answer where any schedule will do, with a warning about its prices', async () => {
    const { modules, warnings } = await solved(rampedDay(90), { gap: 1 });
    expect(modules.engine).toBe('first-schedule');
    expect(warnings).toEqual([expect.stringContaining('its first schedule')]);
  });

  it('gets its cheapest outputs where it is good enough', async () => {
    const problem = rampedDay(90);
    const { stages, cost, modules, warnings } = await solved(problem, { gap: 0.5 });
    expect(stages!.at(-1)).toMatchObject({ name: 'dispatch', cost: expect.closeTo(cost) });
    expect([modules.dispatcher, warnings]).toEqual(['ramp-aware', undefined]);
  });

  it.each([
    ['must end fuller', { initialLevel: 10, minFinalLevel: 90 }],
    ['leaks in a cycle', { cyclic: true, minLevel: 40, lossPerHour: 0.05 }],
    ['would overflow', { initialLevel: 90, inflow: 30, maxCharge: 0 }],
    ['has least rates', { initialLevel: 50, minFinalLevel: 50, minCharge: 10, minDischarge: 10 }],
  ])('plans a store that %s', async (_, rules) => {
    const store = {
      name: 'S',
      maxLevel: 100,
      maxCharge: 20,
      maxDischarge: 20,
      chargeEfficiency: 0.9,
    };
    const problem = { ...rampedDay(10), storage: [{ ...store, ...rules }] };
    const { commitment, dispatch } = (await firstSchedule(NONE, contextOf(problem))).incumbent!;
    expect(verify(problem, toSchedule(problem, commitment, dispatch)).violations).toEqual([]);
  });

  it('counts the overflows that have a price', async () => {
    const network = twoBuses([80, 90], 50);
    const lines = [{ ...network.lines[0], overflowPrice: 1000 }];
    const problem = { ...behindALine, network: { ...network, lines } };
    const { incumbent } = await firstSchedule(NONE, contextOf(problem));
    expect(incumbent!.cost).toBeCloseTo(10 * 170 + 1000 * (30 + 40));
  });

  it('leaves a firm line to the safe schedule, which puts more units on', async () => {
    const first = await firstSchedule(NONE, contextOf(behindALine));
    expect(first.incumbent).toBeUndefined();
    const { incumbent } = await safeSchedule(first, contextOf(behindALine));
    expect(incumbent!.cost).toBeCloseTo(10 * 100 + 50 * 70 + 2 * 100);
  });
});

describe('a stage that gets nowhere', () => {
  const idle: SolveStage = async (soFar, { control }) => {
    control.report({ lowerBound: 1 });
    while (!control.shouldStop()) await control.pause();
    return soFar;
  };

  it('does not use up the time and leave nothing', async () => {
    const context = contextOf(behindALine, { timeLimitSeconds: 2 });
    const { incumbent } = await neverEmpty(untilStalled(idle))(NONE, context);
    expect(incumbent).toBeDefined();
  });

  it('hands over with time to spare', async () => {
    const context = contextOf(behindALine, { timeLimitSeconds: 2 });
    await untilStalled(idle)(NONE, context);
    expect(context.control.shouldStop()).toBe(false);
  });
});

it('the core improves a schedule, and claims no bound for it', async () => {
  const context = contextOf(rampedDay(10, 12));
  const first = await firstSchedule(NONE, context);
  const { incumbent, lowerBound, stages } = await core(first, context);
  expect(incumbent!.cost).toBeLessThan(first.incumbent!.cost);
  expect(stages!.at(-1)).toEqual({ name: 'core', engine: 'milp', cost: incumbent!.cost });
  expect(lowerBound).toBe(first.lowerBound);
});
