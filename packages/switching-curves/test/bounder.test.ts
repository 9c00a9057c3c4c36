import { checkBounder } from '@switchcurve/conformance';
import { scheduleCost } from '@switchcurve/cost-models';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { type Bound, compile, createControl, FREE, type Problem } from '@switchcurve/model';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { switchingCurveBounder } from '../src';
import { hours } from './fleets';

const prepare = (problem: Problem) => switchingCurveBounder().prepare(problem, createControl());
const ROUNDING = 1e-5;

async function everyCommitment(problem: Problem) {
  const dispatchOf = await equalIncrementalCost().prepare(problem, createControl());
  const system = compile(problem);
  const found = [];
  for (let bits = 0; bits < 2 ** problem.units.length; bits++) {
    const commitment = Uint8Array.from(problem.units, (_, unit) => (bits >> unit) & 1);
    // A unit with no capacity is out.
    if (problem.units.some(({ maxOutput }, unit) => commitment[unit] && maxOutput === 0)) continue;
    const dispatch = await dispatchOf(commitment);
    if (dispatch !== 'infeasible')
      found.push({ commitment, cost: scheduleCost(system, commitment, dispatch) });
  }
  return found;
}

describe('switchingCurveBounder', () => {
  it('passes the conformance suite, on every feature that it handles or relaxes', () =>
    checkBounder(switchingCurveBounder(), { problems: 20 }));

  it('claims no bound and no flip cost that any commitment beats, with a cutoff or without', () =>
    fc.assert(
      fc.asyncProperty(hours(8), fc.nat(), async (problem, draw) => {
        const fixings = Int8Array.from(
          problem.units,
          (_, unit) => [0, 1][(draw >> (3 * unit)) & 7] ?? FREE,
        );
        const kept = (await everyCommitment(problem)).filter(({ commitment }) =>
          commitment.every((state, unit) => fixings[unit] !== 1 - state),
        );
        const least = (some: typeof kept) => Math.min(...some.map(({ cost }) => cost));
        const boundOf = await prepare(problem);
        for (const cutoff of [undefined, least(kept) - 5, least(kept) + 5, least(kept) + 500]) {
          const bound = await boundOf(fixings, cutoff);
          expect(bound === 'infeasible' ? Infinity : bound.lowerBound).toBeLessThanOrEqual(
            least(kept) + ROUNDING,
          );
          if (bound === 'infeasible' || bound.lowerBound >= (cutoff ?? Infinity)) continue;
          fixings.forEach((_, unit) => {
            const reversed = kept.filter(
              ({ commitment }) => commitment[unit] !== Math.round(bound.share[unit]),
            );
            expect(bound.lowerBound + bound.flipCost![unit]).toBeLessThanOrEqual(
              least(reversed) + ROUNDING,
            );
          });
        }
      }),
      { seed: 1, numRuns: 150 },
    ));

  const unit = {
    name: 'A',
    minOutput: 10,
    maxOutput: 100,
    cost: { kind: 'quadratic', noLoad: 100, linear: 10, quadratic: 0 },
  } as const;

  it('leaves a unit partly on, and counts it whole once given a cutoff', async () => {
    const boundOf = await prepare({
      demand: [20],
      reserves: [{ name: 'R', megawatts: 30 }],
      units: [unit],
    });
    const free = Int8Array.of(FREE);
    expect(await boundOf(free)).toMatchObject({
      lowerBound: expect.closeTo(250),
      share: { 0: expect.closeTo(0.5) },
    });
    expect(await boundOf(free, 1000)).toMatchObject({
      lowerBound: expect.closeTo(300),
      share: Float64Array.of(1),
    });
  });

  it('counts the starts that the fixings make certain, and hours off before period 1', async () => {
    const steps = [
      { afterHours: 0, cost: 7 },
      { afterHours: 3, cost: 70 },
    ];
    const units = [
      { ...unit, initialHours: -2, startCost: { kind: 'stepped', steps } as const, stopCost: 1 },
    ];
    const boundOf = await prepare({ demand: [0, 100, 0, 100], units });
    const costOf = async (...fixings: number[]) =>
      ((await boundOf(Int8Array.from(fixings))) as Bound).lowerBound;
    expect(await costOf(FREE, FREE, FREE, FREE)).toBeCloseTo(2200);
    expect(await costOf(0, 1, 0, 1)).toBeCloseTo(2200 + 70 + 1 + 7);
    expect(await costOf(FREE, FREE, FREE, 1)).toBeCloseTo(2200 + 7);
  });

  it('proves infeasible a reserve that needs more units than the load can carry', async () => {
    const units = [unit, { ...unit, name: 'B' }];
    const boundOf = await prepare({
      demand: [10],
      reserves: [{ name: 'R', megawatts: 120 }],
      units,
    });
    expect(await boundOf(Int8Array.of(FREE, FREE))).toBe('infeasible');
  });
});
