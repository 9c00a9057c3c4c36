import { compile, type Reserve, type Unit, verify } from '@switchcurve/model';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { modelFleet } from '../src/response/fleet';
import { HEADROOM, ON, OUTPUT, QUANTITIES, START, STOP } from '../src/response/path';
import { pathValue } from '../src/response/priced-path';
import { responderFor } from '../src/response/responder';

const PERIODS = 5;
const whole = (min: number, max: number) => fc.integer({ min, max });
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 3 });
const series = <T>(value: fc.Arbitrary<T>) =>
  fc.array(value, { minLength: PERIODS, maxLength: PERIODS });

/** With whole-number limits and ramps, some best path has whole-number outputs. */
const units = fc
  .record({
    minUpHours: whole(1, 4),
    minDownHours: whole(1, 3),
    rampUp: maybe(whole(1, 2)),
    rampDown: maybe(whole(1, 2)),
    startLimit: maybe(whole(1, 3)),
    stopLimit: maybe(whole(1, 3)),
    stopCost: whole(-1, 3),
    available: maybe(series(fc.constantFrom(4, 4, 4, 2, 0))),
    hot: whole(-1, 6),
    past: fc.constantFrom(
      {},
      { initialHours: -1 },
      { initialHours: 1 },
      { initialHours: 9, initialOutput: 4 },
    ),
  })
  .map(
    ({ hot, past, ...rules }): Unit => ({
      name: 'G',
      minOutput: 1,
      maxOutput: 4,
      cost: {
        kind: 'piecewise',
        points: [
          [1, 8],
          [2, 12],
          [4, 26],
        ],
      },
      startCost: {
        kind: 'stepped',
        steps: [
          { afterHours: 0, cost: hot },
          { afterHours: 3, cost: hot + 5 },
        ],
      },
      ...rules,
      ...past,
    }),
  );

/** With ramps of 1 or 2 MW an hour, each of these reaches a whole number of MW. */
const PRODUCTS: Reserve[] = [
  { name: 'fast', responseMinutes: 60, offline: true },
  { name: 'slow', responseMinutes: 120, offline: true },
  { name: 'fast down', direction: 'down', responseMinutes: 60 },
  { name: 'slow down', direction: 'down' },
];

const questions = fc.record({
  reserves: fc.oneof(fc.constant([]), fc.subarray(PRODUCTS), fc.constant(PRODUCTS)),
  tiers: fc.array(series(fc.constantFrom(0, 0, 2, 7)), { minLength: 5, maxLength: 5 }),
  unit: units,
  energy: series(whole(0, 14)),
  reserve: series(fc.constantFrom(0, 0, 1, 5)),
  rewards: fc.tuple(series(whole(-2, 2)), series(whole(-2, 2)), series(whole(-2, 2))),
  fixings: series(fc.constantFrom(-1, -1, -1, -1, -1, -1, 0, 1)),
});

it('finds the cheapest of all the paths that verify accepts', () => {
  const isCheapest = fc.property(questions, (question) => {
    const { unit, reserves, energy, reserve, tiers, rewards, fixings } = question;
    const [model] = modelFleet(compile({ demand: energy, units: [unit], reserves }));
    const prices = new Float64Array(model.pathLength);
    prices.set(tiers.flat().slice(0, prices.length - QUANTITIES * PERIODS), QUANTITIES * PERIODS);
    prices.set(energy, OUTPUT * PERIODS);
    prices.set(reserve, HEADROOM * PERIODS);
    [ON, START, STOP].forEach((quantity, index) => prices.set(rewards[index], quantity * PERIODS));

    const ranked = [];
    for (let code = 0; code < 5 ** PERIODS; code++) {
      const output = energy.map((_, period) => Math.floor(code / 5 ** period) % 5);
      const on = output.map(Math.sign);
      if (fixings.some((fixed, period) => fixed >= 0 && fixed !== on[period])) continue;
      const quantities = new Float64Array(prices.length);
      quantities.set(output, OUTPUT * PERIODS);
      quantities.set(on, ON * PERIODS);
      ranked.push({
        on,
        output,
        value: pathValue({ cost: model.complete(quantities), quantities }, prices),
      });
    }
    const best = ranked
      .sort((a, b) => a.value - b.value)
      .find(
        ({ on, output }) =>
          verify({ demand: output, units: [unit] }, { units: [{ name: 'G', on, output }] })
            .violations.length === 0,
      );

    const response = responderFor(PERIODS, model);
    const quantities = new Float64Array(prices.length);
    const value = response.find(model, prices, Int8Array.from(fixings), Infinity, quantities, true);
    expect(value).toBeCloseTo(best?.value ?? Infinity, 9);
    if (best) expect(pathValue({ quantities, cost: response.cost }, prices)).toBeCloseTo(value, 9);
  });
  fc.assert(isCheapest, { seed: 2006, numRuns: 300 });
});
