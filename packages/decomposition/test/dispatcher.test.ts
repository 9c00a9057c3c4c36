import { createControl, type Problem } from '@switchcurve/model';
import { expect, it } from 'vitest';
import { bestProfits, rampDispatcher } from '../src/index';

const linear = (price: number) => ({
  kind: 'quadratic' as const,
  noLoad: 0,
  linear: price,
  quadratic: 0,
});
const twoUnits = (demand: number[]): Problem => ({
  demand,
  units: [
    { name: 'Coal', minOutput: 0, maxOutput: 100, cost: linear(10), rampUp: 20 },
    { name: 'Gas', minOutput: 0, maxOutput: 50, cost: linear(30) },
  ],
});

async function dispatchAll(problem: Problem) {
  const dispatch = await rampDispatcher().prepare(problem, createControl());
  return dispatch(new Uint8Array(2 * problem.demand.length).fill(1));
}

async function expectPrices(demand: number[], prices: number[]) {
  const dispatch = await dispatchAll(twoUnits(demand));
  expect(dispatch).toMatchObject({
    prices: { energy: prices.map((price) => expect.closeTo(price, 6)) },
  });
}

// One more MWh in the first hour lets coal replace a MWh of gas in the second: 10 − (30 − 10).
it('prices an hour below zero where it relieves a ramp', () => expectPrices([40, 80], [-10, 30]));
it('gives the price of the next step where a unit is just full', () =>
  expectPrices([100, 100], [30, 30]));
it('gives the price of the last MWh where nothing can rise', () =>
  expectPrices([150, 120], [30, 30]));

it('proves that a ramp cannot be followed', async () => {
  expect(await dispatchAll(twoUnits([10, 81]))).toBe('infeasible');
});

it('gives the most that each unit could earn within its ramps', () => {
  // Coal makes 80 MW at a loss of 5, to reach 100 MW at a gain of 30.
  const problem = twoUnits([0, 0]);
  const limited = {
    ...problem,
    units: [{ ...problem.units[0], startLimit: 10 }, problem.units[1]],
  };
  expect([...bestProfits(limited, { energy: [5, 40] })]).toEqual([3000 - 400, 500]);
});
