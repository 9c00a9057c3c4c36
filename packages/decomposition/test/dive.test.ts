import { highsLinearSolver } from '@switchcurve/milp';
import { compile, createControl, FREE, verify } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { unit } from '@switchcurve/testing';
import { describe, expect, it, vi } from 'vitest';
import { relax } from '../src/relax';
import { modelFleet } from '../src/response/fleet';
import { ON } from '../src/response/path';
import { roundOff } from '../src/search/close-gap';
import { disputedIn, doubtsOf } from '../src/search/doubts';
import { Holds } from '../src/search/holds';
import { Search } from '../src/search/search';
import { SecondThoughts } from '../src/search/second-thoughts';
import { diveStyles } from '../src/tuning';
import { scheduleOf } from './helpers';
import { realSystem } from './real-system';

vi.mock('../src/tuning', async (original) => {
  const tuning = await original<typeof import('../src/tuning')>();
  return { ...tuning, MASTERS: { ...tuning.MASTERS, sparseFrom: 0 } };
});

const doubtAt = (megawatts: number, ...indices: number[]) => ({
  megawatts,
  nearest: indices.map((index) => [index, 1] as const),
  other: indices.map((index) => [index, 0] as const),
  safest: [],
});

describe('holds', () => {
  // Two periods of four units. The first is in doubt, the second and the last are on, and the third is off.
  const sizes = [100, 90, 90, 20];
  const units = modelFleet(
    compile({ demand: [1, 1], units: sizes.map((size, at) => unit(`G${at}`, 1, size, 10)) }),
  );
  const shares = Float64Array.of(0.8, 1, 1, 1, 0, 0, 1, 1);
  const free = new Int8Array(8).fill(FREE);
  const doubt = doubtAt(100, 0);

  it('keep the like units in the state that a way gives, in its periods alone', () => {
    const { nearest, other } = new Holds(units, 2, 'always').addTo(doubt, shares, free);
    expect(nearest).toEqual([
      [0, 1],
      [2, 1],
    ]);
    expect(other).toEqual([
      [0, 0],
      [4, 0],
    ]);
  });

  it('can wait until a like doubt has been decided the same way in the same period', () => {
    const after = (earlier, state) => {
      const holds = new Holds(units, 2, 'once-passed');
      holds.note([earlier], free, free.with(earlier.nearest[0][0], state));
      return holds.addTo(doubt, shares, free).nearest.length;
    };
    expect(after(doubtAt(90, 4), 1)).toBe(2);
    expect(after(doubtAt(90, 4), 0)).toBe(1);
    expect(after(doubtAt(90, 5), 1)).toBe(1);
    expect(after(doubtAt(400, 4), 1)).toBe(1);
  });
});

it('second thoughts take back the decisions near a doubt, but not what came first', () => {
  const first = new Int8Array(20).fill(FREE).with(13, 1);
  const thoughts = new SecondThoughts(first, 10, { count: 0, periods: [], blocks: [] });
  const decided = new Int8Array(20).fill(1);
  const freed = (doubt) =>
    [...thoughts.reopen(decided, doubt)!.entries()].flatMap(([at, state]) =>
      state === FREE ? at : [],
    );

  expect(freed(doubtAt(50, 4))).toEqual([2, 3, 4, 5, 6, 12, 14, 15, 16]);
  thoughts.keep(decided, doubtAt(50, 4));
  expect(freed(doubtAt(50, 16))).toEqual([5, 6, 7, 8, 14, 15, 16, 17, 18]);
  expect(thoughts.reopen(first.with(4, 1), doubtAt(50, 0))).toBeUndefined();
});

it('second thoughts rest a store that is cornered again, and no other', () => {
  // One unit over two periods, and then two modes for each of two stores.
  const modes = { count: 4, periods: [0, 1, 0, 1], blocks: [7, 7, 8, 8] };
  const thoughts = new SecondThoughts(new Int8Array(6).fill(FREE), 2, modes);
  const decided = new Int8Array(6).fill(1);
  expect(thoughts.rest(decided, doubtAt(50, 3))).toBeUndefined();
  thoughts.reopen(decided, doubtAt(50, 3));
  expect([...thoughts.rest(decided, doubtAt(50, 2))!]).toEqual([1, 1, 0, 0, 1, 1]);
  expect(thoughts.rest(decided, doubtAt(50, 4))).toBeUndefined();
  expect(thoughts.rest(decided, doubtAt(50, 0))).toBeUndefined();
});

it.each([...diveStyles(1), diveStyles(0.25)[0]].map((style, index) => [index + 1, style]))(
  'a dive in style %i alone ends at a schedule that verify accepts',
  async (seed, style) => {
    const problem = realSystem(seed, { humps: false, unitLoss: false });
    const system = compile(problem);
    const control = createControl({ gap: 0.02 });
    const input = { grid: dcGrid(problem), linearSolver: highsLinearSolver() };
    const relaxation = (await relax({ system, units: modelFleet(system), ...input }, control))!;
    const search = new Search(relaxation, control, {});
    const { bound } = await relaxation.solve({ tolerance: 1e-3 });
    await roundOff(search, bound, { style });

    const { cost, violations } = verify(problem, scheduleOf(problem, search.incumbent!));
    expect(relaxation.isSparse).toBe(true);
    expect(violations).toEqual([]);
    expect(cost).toBeCloseTo(search.cost, 2);
    expect(cost).toBeGreaterThanOrEqual(bound);
  },
);

it('decides a unit at its plateau, and leaves the edges of its run free', () => {
  const [model] = modelFleet(compile({ demand: [1, 1, 1, 1, 1], units: [unit('G', 1, 100, 10)] }));
  const pathOf = (...on: number[]) => {
    const path = new Float64Array(model.pathLength);
    path.set(on, ON * 5);
    return path;
  };
  const parts = [
    { path: pathOf(1, 1, 1, 1, 1), share: 0.2 },
    { path: pathOf(0, 1, 1, 1, 1), share: 0.4 },
    { path: pathOf(0, 0, 0, 0, 1), share: 0.3 },
    { path: pathOf(0, 0, 0, 0, 0), share: 0.1 },
  ];
  const relaxation = {
    system: { units: [model.rules], periods: 5 },
    units: [model],
    mixedUnits: () => [{ unit: 0, size: 100, parts }],
    mix: () => ({ paths: [pathOf(0.2, 0.6, 0.6, 0.6, 0.9)] }),
  };
  const [doubt] = doubtsOf(relaxation, [], diveStyles(1)[0]);
  expect(doubt.nearest).toEqual([1, 2, 3, 4].map((period) => [period, 1]));
  expect(doubt.other).toEqual([0, 1, 2, 3].map((period) => [period, 0]));
  expect(doubt.whole.map(([, state]) => state)).toEqual([0, 1, 1, 1, 1]);
  expect(disputedIn(doubt)?.nearest).toEqual([1, 2, 3].map((period) => [period, 1]));
});
