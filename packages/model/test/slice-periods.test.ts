import { smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FEATURES, joinIncumbents, joinPeriods, slicePeriods, validate } from '../src';

it('cuts every series of a problem, which stays valid', () => {
  fc.assert(
    fc.property(smallProblems({ features: [...FEATURES], maxPeriods: 5 }), (problem) => {
      const last = problem.demand.length - 1;
      const part = validate(slicePeriods(problem, last, last + 1)).problem;
      expect(part.demand).toEqual([problem.demand[last]]);
    }),
    { seed: 1, numRuns: 100 },
  );
});

it('tells series from names and points by their shape, in fields that it has never seen', () => {
  const curve = (cost: number) => ({ kind: 'piecewise', points: [[0, cost]] });
  const tree = {
    times: ['Monday', 'Tuesday'],
    novel: [{ name: 'A', members: ['B', 'C'], flags: [null, true], cost: [curve(1), curve(2)] }],
    steady: curve(3),
  };
  const part = slicePeriods(tree, 1, 2);
  expect(part).toEqual({
    times: ['Tuesday'],
    novel: [{ name: 'A', members: ['B', 'C'], flags: [true], cost: [curve(2)] }],
    steady: curve(3),
  });
  expect(part.steady).toBe(tree.steady);
});

it('joins entries by name, with 0 where a part lacks one', () => {
  const parts = [
    { energy: [1, 2], shed: [] },
    { energy: [3], shed: [{ name: 'East', load: [7] }] },
    { energy: [4], shed: [{ name: 'West', load: [8] }] },
  ];
  expect(joinPeriods(parts)).toEqual({
    energy: [1, 2, 3, 4],
    shed: [
      { name: 'East', load: [0, 0, 7, 0] },
      { name: 'West', load: [0, 0, 0, 8] },
    ],
  });
});

it('joins the commitments and dispatches of parts of any length', () => {
  const part = (on: number[], output: number[], energy: number[]) => ({
    commitment: Uint8Array.from(on),
    dispatch: { output, prices: { energy }, penalties: 1 },
    cost: 10,
  });
  expect(
    joinIncumbents([part([1, 1, 0, 1], [5, 6, 0, 7], [1, 2]), part([0, 1], [0, 8], [3])]),
  ).toEqual({
    commitment: Uint8Array.of(1, 1, 0, 0, 1, 1),
    dispatch: {
      output: Float64Array.of(5, 6, 0, 0, 7, 8),
      prices: { energy: [1, 2, 3] },
      penalties: 2,
    },
    cost: 20,
  });
});
