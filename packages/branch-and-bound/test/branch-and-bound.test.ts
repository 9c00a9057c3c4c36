import { equalIncrementalCost } from '@switchcurve/dispatch';
import {
  type Bounder,
  createControl,
  type Dispatcher,
  FEATURES,
  FREE,
  Interrupted,
  type Problem,
  type Progress,
  type Unit,
} from '@switchcurve/model';
import { switchingCurveBounder } from '@switchcurve/switching-curves';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hours } from '../../switching-curves/test/fleets';
import { branchAndBound, type BranchAndBoundOptions } from '../src';
import { openNodes } from '../src/open-nodes';

const modules = { bounder: switchingCurveBounder(), dispatcher: equalIncrementalCost() };
const search = (options: Partial<BranchAndBoundOptions> = {}) =>
  branchAndBound({ ...modules, ...options });
const runs = (numRuns: number) => ({ seed: 1, numRuns });

/** Proves nothing, so the search must visit every commitment that symmetry leaves. */
const blind: Bounder = {
  name: 'blind',
  features: FEATURES,
  prepare: () => async (fixings) => ({
    lowerBound: -Infinity,
    share: Array.from(fixings, (fixing) => (fixing === FREE ? 0.5 : fixing)),
  }),
};

const unit = (name: string, noLoad: number, maxOutput = 100): Unit => ({
  name,
  minOutput: 30,
  maxOutput,
  cost: { kind: 'quadratic', noLoad, linear: 10, quadratic: 0.01 },
});
const day: Problem = {
  demand: [150, 260, 90],
  units: [unit('A', 100), unit('B', 120, 110), unit('C', 170, 120), unit('D', 60, 50)].map(
    (each) => ({ ...each, minUpHours: 2, startCost: 40 }),
  ),
};

async function expectOptimum(
  options: Partial<BranchAndBoundOptions>,
  problem: Problem,
  fixings?: Int8Array,
) {
  const exact = await enumerate(problem, fixings);
  const { incumbent, lowerBound } = await search(options).solve(problem, createControl(), {
    fixings,
  });
  if (exact === 'infeasible') {
    expect([incumbent, lowerBound]).toEqual([undefined, Infinity]);
    return;
  }
  const optimum = expect.closeTo(exact.cost, 5.5 - Math.log10(1 + Math.abs(exact.cost)));
  expect([incumbent?.cost, lowerBound]).toEqual([optimum, optimum]);
}

describe('branchAndBound', () => {
  const fixingsFor = ({ units, demand }: Problem, draw: number) =>
    new Int8Array(units.length * demand.length).map(
      (_, index) => [0, 1][(draw >> (2 * index)) & 15] ?? FREE,
    );

  it('finds the optimum that enumeration does, among the schedules that keep the fixings', () =>
    fc.assert(
      fc.asyncProperty(
        smallProblems({ features: search().features, maxUnits: 3 }),
        fc.nat(),
        (problem, draw) => expectOptimum({}, problem, fixingsFor(problem, draw)),
      ),
      runs(80),
    ));

  it('loses no optimum to the order of like units', () =>
    fc.assert(
      fc.asyncProperty(hours(6), fc.nat(), (problem, draw) =>
        expectOptimum({ bounder: blind }, problem, fixingsFor(problem, draw)),
      ),
      runs(40),
    ));

  it('lets identical units take turns across periods', () => {
    const units = ['A', 'B'].map((name) => ({
      ...unit(name, 100),
      minDownHours: 2,
      minUpHours: 2,
    }));
    return expectOptimum({ bounder: blind }, { demand: [50, 50, 150, 50, 0, 50], units });
  });

  it('searches identical units by their number', async () => {
    const units = Array.from({ length: 40 }, (_, index) => unit(`G${index}`, 100));
    const { nodes, incumbent } = await search({ bounder: blind }).solve(
      { demand: [1000], units },
      createControl(),
    );
    expect(incumbent?.cost).toBeCloseTo(12_000);
    expect(nodes).toBe(2 * 41 - 1);
  });

  it('follows a branching rule, and refuses one that names a fixed decision', async () => {
    await expectOptimum({ branchingRule: (_, fixings) => fixings.lastIndexOf(FREE) }, day);
    const stuck = search({ bounder: blind, branchingRule: () => 0 });
    await expect(stuck.solve(day, createControl())).rejects.toThrow(
      'chose 0, which is not a free decision',
    );
  });

  it('proves nothing from an untrusted dispatcher that calls everything infeasible', async () => {
    const dispatcher: Dispatcher = {
      name: 'never',
      features: FEATURES,
      prepare: () => () => 'infeasible',
    };
    const { incumbent } = await search().solve(day, createControl());
    const outcome = await search({ dispatcher, trustDispatcher: false }).solve(
      day,
      createControl(),
    );
    expect(outcome.incumbent).toBeUndefined();
    expect(outcome.lowerBound).toBeCloseTo(incumbent!.cost);
  });

  it('keeps the true bound under an untrusted dispatcher that is dearer than it need be', async () => {
    const dispatcher: Dispatcher = {
      ...modules.dispatcher,
      async prepare(problem, control) {
        const exact = await modules.dispatcher.prepare(problem, control);
        return async (commitment) => {
          const dispatch = await exact(commitment);
          return dispatch === 'infeasible' ? dispatch : { ...dispatch, penalties: 50 };
        };
      },
    };
    const { incumbent } = await search().solve(day, createControl());
    const outcome = await search({ dispatcher, trustDispatcher: false }).solve(
      day,
      createControl(),
    );
    expect([outcome.lowerBound, outcome.incumbent?.cost]).toEqual(
      [0, 50].map((extra) => expect.closeTo(incumbent!.cost + extra)),
    );
  });

  it('stops at a gap, a node limit or a cancellation, with a true bound', async () => {
    const exact = await search().solve(day, createControl());
    const early = [
      await search().solve(day, createControl({ gap: 0.05 })),
      await search({ maxNodes: 2 }).solve(day, createControl()),
      await search().solve(day, createControl({ signal: AbortSignal.abort() })),
    ];
    expect(early.map(({ finished }) => finished)).toEqual([true, false, false]);
    for (const { nodes, lowerBound } of early) {
      expect(nodes).toBeLessThan(exact.nodes);
      expect(lowerBound).toBeLessThan(exact.lowerBound);
    }
  });

  it('keeps its schedule and its open node when a module is interrupted', async () => {
    const bounder: Bounder = {
      ...modules.bounder,
      async prepare(problem, control) {
        const boundOf = await modules.bounder.prepare(problem, control);
        let calls = 0;
        return (fixings) => (calls++ === 0 ? boundOf(fixings) : Promise.reject(new Interrupted()));
      },
    };
    const reports: Progress[] = [];
    const outcome = await search({ bounder }).solve(
      day,
      createControl({ onProgress: (progress) => reports.push(progress) }),
    );
    expect(outcome.lowerBound).toBeLessThan(outcome.incumbent!.cost);
    expect(reports.at(-1)).toMatchObject({
      cost: outcome.incumbent!.cost,
      lowerBound: outcome.lowerBound,
    });
  });

  it('drops a warm incumbent that breaks the fixings', async () => {
    const { incumbent } = await search().solve(day, createControl());
    const fixings = new Int8Array(12).fill(FREE).with(9, 1 - incumbent!.commitment[9]);
    const flipped = await search().solve(day, createControl(), { incumbent, fixings });
    expect(flipped.incumbent?.commitment[9]).toBe(fixings[9]);
    expect(flipped.lowerBound).toBeGreaterThan(incumbent!.cost);
  });
});

describe('openNodes', () => {
  it('turns depth first when full, and then keeps only the bound of what does not fit', () => {
    const open = openNodes(0, 500);
    for (const lowerBound of [5, 4, 6, 7, 1])
      open.add({ fixings: new Int8Array(), depth: 0, lowerBound });
    expect(Array.from({ length: 5 }, () => open.take()?.lowerBound)).toEqual([
      7,
      6,
      4,
      5,
      undefined,
    ]);
    expect(open.lowerBound()).toBe(1);
  });
});
