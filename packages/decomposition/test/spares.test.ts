import { compile } from '@switchcurve/model';
import { unit } from '@switchcurve/testing';
import { expect, it } from 'vitest';
import { provesInfeasible } from '../src/prices/infeasibility';
import { Lagrangian } from '../src/prices/lagrangian';
import { modelFleet } from '../src/response/fleet';
import { Sweep } from '../src/response/sweep';
import { Coupling } from '../src/rows/coupling';

/** 100 MW of load, of which one unit can serve 60 at 10, and the rest is shed at 500. */
function shedding() {
  const system = compile({ demand: [100], shedPrice: 500, units: [unit('G', 0, 60, 10)] });
  const { supply, balances } = new Coupling(system, undefined);
  const lagrangian = new Lagrangian(new Sweep(modelFleet(system), 1), supply);
  lagrangian.add(balances[0]);
  return { lagrangian, shed: supply.injections[0][0].variable };
}

it.each([
  [200, 200 * 100 - 190 * 60],
  [500, 60 * 10 + 40 * 500],
  [800, 800 * 100 - 790 * 60 - 300 * 100],
])('counts shed load once in the bound at a price of %i, as a spare or not', (price, bound) => {
  const { lagrangian, shed } = shedding();
  expect(lagrangian.variables.has(shed)).toBe(false);
  lagrangian.evaluate([9000], true);
  expect(lagrangian.evaluate([price], true)).toBeCloseTo(bound, 6);
  lagrangian.track(shed);
  expect(lagrangian.bound([price], lagrangian.sweep.buffer.values)).toBeCloseTo(bound, 6);
  expect(lagrangian.evaluate([price], true)).toBeCloseTo(bound, 6);
});

it('does not take a bound above what the units could cost for a proof, where load can be shed', () => {
  const { lagrangian } = shedding();
  const prices = Float64Array.of(500);
  expect(provesInfeasible(lagrangian, prices, lagrangian.evaluate(prices, true), 1e-6)).toBe(false);
});
