import { availableParallelism } from 'node:os';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { readCaseAt } from '@switchcurve/formats/node';
import {
  type Bounder,
  type BranchingRule,
  createControl,
  FEATURES,
  FREE,
  type Problem,
  relativeGap,
  verify,
} from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { enumerate, examplePath, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decompositionEngine } from '../src/index';
import { fleet, run, scheduleOf } from './helpers';

const engine = decompositionEngine({ grid: dcGrid });

it('proves the optimum that enumeration finds, or that there is none, with no other engine', async () => {
  const agrees = fc.asyncProperty(
    smallProblems({ features: [...engine.features], maxUnits: 3, maxPeriods: 3 }),
    async (problem) => {
      const [best, { incumbent, lowerBound }] = [
        await enumerate(problem),
        await run(engine, problem, 0),
      ];
      if (best === 'infeasible') return void expect(lowerBound).toBe(Infinity);
      const margin = 1e-6 * Math.max(1e-3, Math.abs(best.cost));
      expect(verify(problem, scheduleOf(problem, incumbent!)).violations).toEqual([]);
      expect(Math.abs(incumbent!.cost - best.cost)).toBeLessThanOrEqual(margin);
      expect(Math.abs(lowerBound - best.cost)).toBeLessThanOrEqual(margin);
    },
  );
  await fc.assert(agrees, { seed: 5, numRuns: 80 });
});

it('stays sound when cuts are nearly the same row', async () => {
  const cost = (noLoad: number, linear: number) => ({
    kind: 'quadratic' as const,
    noLoad,
    linear,
    quadratic: 0,
  });
  const problem: Problem = {
    demand: [70, 100, 40],
    units: [
      { name: 'G1', minOutput: 5, maxOutput: 70, cost: cost(140, 30) },
      { name: 'G2', minOutput: 15, maxOutput: 110, cost: cost(300, 28) },
    ],
    renewables: [{ name: 'Wind', maxOutput: 30 }],
  };
  // G1 alone serves 40, 70 and 10 MW.
  const { incumbent, lowerBound } = await run(engine, problem, 0);
  expect(incumbent!.cost).toBeCloseTo(3 * 140 + 120 * 30, 4);
  expect(lowerBound).toBeCloseTo(3 * 140 + 120 * 30, 2);
});

it('lifts the bound of large units from 0.8% under the optimum to within 0.1%, and not past it', async () => {
  const { problem } = await readCaseAt(examplePath('kazarlis-10'));
  const optimum = 563_937.69;
  const { lowerBound, stages } = await run(
    decompositionEngine({ hourly: equalIncrementalCost() }),
    problem,
    0.001,
  );
  expect(relativeGap(optimum, stages![0].lowerBound!)).toBeGreaterThan(0.007);
  expect(relativeGap(optimum, lowerBound)).toBeLessThanOrEqual(0.001);
  expect(lowerBound).toBeLessThanOrEqual(optimum + 0.01);
});

it('splits where a branching rule says, under ramps too, and still proves the optimum', async () => {
  const problem = fleet(9, 12);
  const exact = await run(engine, problem, 0);
  let asked = 0;
  const branchingRule: BranchingRule = ({ share }, fixings) => {
    asked++;
    return fixings.findLastIndex((fixing, at) => fixing === FREE && share[at] % 1 > 0);
  };
  const { incumbent, lowerBound } = await run(decompositionEngine({ branchingRule }), problem, 0);
  expect(asked).toBeGreaterThan(0);
  expect(incumbent!.cost).toBeCloseTo(exact.incumbent!.cost, 2);
  expect(lowerBound).toBeCloseTo(exact.incumbent!.cost, 1);
  await expect(run(decompositionEngine({ branchingRule: () => -1 }), problem, 0)).rejects.toThrow(
    'not a free decision',
  );
});

it('takes the stronger of its own bound and that of another bounder', async () => {
  const { problem } = await readCaseAt(examplePath('kazarlis-10'));
  const lowerBound = 563_930;
  const bounder: Bounder = {
    name: 'knows the answer',
    features: FEATURES,
    prepare: () => (fixings) => ({ lowerBound, share: fixings }),
  };
  const outcome = await run(decompositionEngine({ bounder, maxNodes: 200 }), problem, 1e-4);
  expect(outcome.lowerBound).toBe(lowerBound);
});

it('keeps the decisions that it is given', async () => {
  const problem = fleet(12, 12);
  const free = await run(engine, problem, 0.01);
  const index = free.incumbent!.commitment.indexOf(1, 5);
  const fixings = new Int8Array(12 * 12).fill(-1);
  fixings[index] = 0;
  const { incumbent } = await engine.solve(problem, createControl({ gap: 0.01 }), { fixings });
  expect(incumbent!.commitment[index]).toBe(0);
  expect(verify(problem, scheduleOf(problem, incumbent!)).violations).toEqual([]);
});

it('gives the same schedule on two threads as on one', async () => {
  const built = await import('../dist/node.js');
  const problem = fleet(5300, 24);
  let started = 0;
  process.once('worker', () => started++);
  const [one, two] = [
    await run(built.decompositionEngine(), problem, 1e-3),
    await run(built.decompositionEngine({ threads: 2 }), problem, 1e-3),
  ];
  expect(started).toBe(Math.min(1, availableParallelism() - 1));
  expect(two).toEqual(one);
  expect(relativeGap(two.incumbent!.cost, two.lowerBound)).toBeLessThanOrEqual(1e-3);
});
