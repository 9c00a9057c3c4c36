import { highsLinearSolver } from '@switchcurve/milp';
import { compile, createControl, type Problem, verify } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { enumerate, unit } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Leak } from '../src/cuts/leak';
import { pocketCuts } from '../src/cuts/pockets';
import { readDispatch } from '../src/dispatch/exact-dispatch';
import { decompositionEngine } from '../src/index';
import { relax } from '../src/relax';
import { modelFleet } from '../src/response/fleet';
import { run, scheduleOf } from './helpers';

const masters = vi.hoisted(() => ({ sparseFrom: 0 }));
vi.mock('../src/tuning', async (original) => {
  const tuning = await original<typeof import('../src/tuning')>();
  return { ...tuning, MASTERS: Object.assign(masters, tuning.MASTERS) };
});

const options = { grid: dcGrid, linearSolver: highsLinearSolver() };

/** A ring of five buses with a chord, whose lines are weak beside its units. */
function congested(seed: number): Problem {
  let state = seed;
  const draw = (least: number, most: number) =>
    least + ((most - least) * (state = (state * 48271) % 2147483647)) / 2147483647;
  const bus = () => `B${Math.floor(draw(0, 5))}`;
  const units = [0, 1, 2].map((index) => {
    const [size, noLoad, linear] = [draw(80, 300), draw(300, 2000), draw(10, 30)];
    const minOutput = size * draw(0.05, 0.3);
    return {
      ...unit(`G${index}`, minOutput, size, linear),
      cost: { kind: 'quadratic' as const, noLoad, linear, quadratic: 0 },
      bus: bus(),
      initialHours: seed % 2 ? 5 : -5,
      startCost: draw(0, 500),
      ...(seed % 3 === 0 && { startLimit: 0.6 * size, penaltyFactor: draw(1, 1.1) }),
      ...(seed % 5 === 0 && { stopTrajectory: [minOutput / 2] }),
    };
  });
  const buses = [0, 1, 2, 3, 4].map((at) => ({
    name: `B${at}`,
    demand: [draw(10, 90), draw(10, 90)],
  }));
  const lines = [1, 2, 3, 4, 0, 2].map((to, at) => ({
    name: `L${at}`,
    from: `B${at % 5}`,
    to: `B${to}`,
    reactance: draw(0.05, 0.3),
    limit: draw(25, 110),
    ...(seed % 4 > 0 && { overflowPrice: 400 }),
  }));
  return {
    demand: [0, 1].map((period) => buses.reduce((sum, { demand }) => sum + demand[period], 0)),
    units,
    shedPrice: 150,
    renewables: [{ name: 'Wind', bus: bus(), maxOutput: [draw(0, 60), draw(0, 60)] }],
    network: { buses, lines },
  };
}

const seeds = fc.noShrink(fc.integer({ min: 1000, max: 2 ** 30 }));
const runs = (usual: number) => ({ numRuns: usual * Number(process.env.MORE_RUNS ?? 1) });

it('adds a second line to cancel a mover that the first leaves free', () => {
  // The unit is at node 0, the mover at node 1, and the rest of the grid at node 2.
  const rows = [Float64Array.of(1, 1, 1), Float64Array.of(-1, -0.5, 0), Float64Array.of(0, 1, 0)];
  const movers = [
    { node: 1, up: 100, down: 100 },
    { node: 2, up: 500, down: 500 },
  ];
  const subject = { node: 0, own: -1, sign: -1, lean: 0.5 };
  expect([...new Leak(rows, movers).least(subject, 10)!]).toEqual([0, 1, 0.5]);
  expect(new Leak(rows.slice(0, 2), movers).least(subject, 10)).toBeUndefined();
});

it.each([
  ['dense', Infinity],
  ['sparse', 0],
])('cuts off the %s mix, and the dispatch of no commitment', async (_, sparseFrom) => {
  masters.sparseFrom = sparseFrom;
  let checked = 0;
  const holds = fc.asyncProperty(seeds, async (seed) => {
    const problem = congested(seed);
    const system = compile(problem);
    const input = { ...options, system, units: modelFleet(system), grid: dcGrid(problem) };
    const relaxation = (await relax(input, createControl()))!;
    const surplusOf = (row) => {
      const mix = relaxation.mix();
      const ofUnits = mix.paths.reduce((sum, path, at) => sum + row.contribution(at, path), 0);
      return relaxation.coupling.supply
        .entriesOf(row)
        .reduce((sum, [each, weight]) => sum + weight * mix.value(each), ofUnits - row.target);
    };
    if ((await relaxation.solve({ tolerance: 1e-8 })).cost === Infinity) return;
    const cuts = pocketCuts(relaxation, relaxation.mix());
    for (const cut of cuts) expect(surplusOf(cut)).toBeLessThan(0);

    const prices = relaxation.checkpoint();
    for (let bits = 0; cuts.length > 0 && bits < 64; bits++) {
      const commitment = Uint8Array.from({ length: 6 }, (_, at) => (bits >> at) & 1);
      relaxation.restrict(new Int8Array(commitment));
      relaxation.returnTo(prices);
      if ((await relaxation.solve({ tolerance: 1e-3 })).cost === Infinity) continue;
      const dispatch = readDispatch(relaxation, commitment);
      const schedule = scheduleOf(problem, { commitment, dispatch, cost: NaN });
      expect(verify(problem, schedule).violations).toEqual([]);
      for (const cut of cuts) expect(surplusOf(cut)).toBeGreaterThan(-1e-5);
      checked += cuts.length;
    }
  });
  await fc.assert(holds, { seed: 7, ...runs(sparseFrom ? 60 : 12) });
  expect(checked).toBeGreaterThan(300);
});

it('leaves the optimum of a congested grid as enumeration finds it', async () => {
  masters.sparseFrom = 0;
  const agrees = fc.asyncProperty(seeds, async (seed) => {
    const problem = congested(seed);
    const best = await enumerate(problem);
    const { incumbent, lowerBound } = await run(decompositionEngine(options), problem, 0);
    if (best === 'infeasible') return void expect(lowerBound).toBe(Infinity);
    expect(incumbent!.cost / best.cost).toBeCloseTo(1, 5);
    expect(lowerBound / best.cost).toBeCloseTo(1, 5);
  });
  await fc.assert(agrees, { seed: 8, ...runs(20) });
});
