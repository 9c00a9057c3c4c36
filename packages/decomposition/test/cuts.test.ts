import { FREE, type Problem } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Cuts } from '../src/cuts/cuts';
import { MixedIntegerRounding } from '../src/cuts/mixed-integer-rounding';
import { ON, OUTPUT } from '../src/response/path';
import type { Row } from '../src/rows/row';
import { relaxationOf } from './helpers';

const sumOf = (row: Row, paths: readonly Float64Array[]) =>
  paths.reduce((sum, path, unit) => sum + row.contribution(unit, path), 0);

it('rounds by a function that rises and is subadditive, as the cut needs', () => {
  const megawatts = fc.integer({ min: -5000, max: 5000 }).map((tenths) => tenths / 10);
  const holds = fc.property(
    megawatts,
    fc.integer({ min: 1, max: 300 }),
    megawatts,
    megawatts,
    (need, divisor, a, b) => {
      const rounding = new MixedIntegerRounding(need, divisor);
      expect(rounding.of(a + b)).toBeLessThanOrEqual(rounding.of(a) + rounding.of(b) + 1e-9);
      expect(rounding.of(a + Math.abs(b))).toBeGreaterThanOrEqual(rounding.of(a) - 1e-9);
    },
  );
  fc.assert(holds, { seed: 1, numRuns: 2000 });
});

/** A cut does not know the costs, so the optima under other costs and fixings try it at many corners. */
function cornerOf(problem: Problem, turn: number) {
  const units = problem.units.map((unit, index) => {
    const [noLoad, linear] = [3000, 30].map(
      (size) => size * Math.sin(size + 7 * turn + 3 * index * turn),
    );
    return { ...unit, cost: { kind: 'quadratic' as const, noLoad, linear, quadratic: 0 } };
  });
  const fixings = new Int8Array(units.length * problem.demand.length).fill(FREE);
  fixings[turn % fixings.length] = turn % 3 === 0 ? 1 : 0;
  return enumerate({ ...problem, units }, fixings);
}

it('makes rows that the mix breaks, and that every schedule from enumeration keeps', async () => {
  let checked = 0;
  const features = [
    'reserve',
    'ramps',
    'minimum-times',
    'start-costs',
    'varying-units',
    'fixed-status',
    'losses',
  ] as const;
  const holds = fc.asyncProperty(
    smallProblems({ features: [...features], maxUnits: 4, maxPeriods: 3 }),
    async (problem) => {
      const relaxation = await relaxationOf(problem);
      if (!relaxation) return;
      const [cuts, addRow, rows] = [
        new Cuts(relaxation),
        vi.spyOn(relaxation, 'addRow'),
        [] as Row[],
      ];
      for (let round = 0; round < 4; round++) {
        if ((await relaxation.solve({ tolerance: 1e-7 })).cost === Infinity) break;
        addRow.mockClear();
        cuts.separate();
        for (const [row] of addRow.mock.calls) {
          expect(sumOf(row, relaxation.mix().paths)).toBeLessThan(row.target);
          rows.push(row);
        }
      }

      const { periods } = relaxation.system;
      for (let turn = 0; rows.length > 0 && turn < 8; turn++) {
        const corner = await cornerOf(problem, turn);
        if (corner === 'infeasible') continue;
        const paths = corner.schedule.units.map(({ on, output }, unit) => {
          const path = new Float64Array(relaxation.mix().paths[unit].length);
          path.set(on, ON * periods);
          path.set(output, OUTPUT * periods);
          relaxation.units[unit].complete(path);
          return path;
        });
        for (const row of rows) expect(sumOf(row, paths)).toBeGreaterThanOrEqual(row.target - 1e-5);
        checked += rows.length;
      }
    },
  );
  await fc.assert(holds, { seed: 4, numRuns: 60 });
  expect(checked).toBeGreaterThan(300);
});
