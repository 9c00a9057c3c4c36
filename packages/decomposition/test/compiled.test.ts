import { readFileSync } from 'node:fs';
import { compile as compileProblem, FREE } from '@switchcurve/model';
import { smallProblems, unit } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile, fileOf } from '../assembly/compile';
import { BestResponse } from '../src/response/best-response';
import { compiledResponse } from '../src/response/compiled-response';
import { modelFleet } from '../src/response/fleet';
import { ON } from '../src/response/path';

it.each(['simplex', 'response'] as const)(
  'has the %s compiled from the present source; if not, run `pnpm run compile` in this package',
  async (name) => {
    expect(readFileSync(fileOf(name), 'utf8') === (await compile(name))).toBe(true);
  },
);

/** Asks both forms every unit's question, and returns how many had a path. */
function expectSameAnswers(problem, priceAt, fixingAt = () => FREE, cutoff = Infinity) {
  const models = modelFleet(compileProblem(problem));
  const [{ periods, pathLength }] = models;
  const forms = [new BestResponse(periods), compiledResponse(periods, pathLength)!];
  const prices = Float64Array.from({ length: pathLength }, (_, at) => priceAt(at, periods));
  const fixings = Int8Array.from({ length: periods }, (_, period) => fixingAt(period));
  let paths = 0;
  for (const model of models) {
    for (const withRamps of [false, true]) {
      const [plain, compiled] = forms.map((form) => {
        const path = new Float64Array(pathLength);
        const value = form.find(model, prices, fixings, cutoff, path, withRamps);
        return { value, cost: form.cost, path: Number.isNaN(form.cost) ? [] : path };
      });
      expect(compiled).toEqual(plain);
      paths += Number(plain.path.length > 0);
    }
  }
  return paths;
}

it('finds the same bits compiled as it does as it stands', () => {
  const problems = smallProblems({
    features: [
      'ramps',
      'minimum-times',
      'start-costs',
      'varying-units',
      'fixed-status',
      'piecewise-costs',
      'short-periods',
    ],
    maxPeriods: 8,
  });
  const reserves = fc.subarray([
    { name: 'fast', megawatts: 1, responseMinutes: 10 },
    { name: 'slow', megawatts: 1 },
    { name: 'down', megawatts: 1, direction: 'down' },
  ]);
  const draws = fc.array(fc.noBias(fc.nat(100)), { minLength: 64, maxLength: 64 });
  const fixings = fc.array(fc.constantFrom(FREE, FREE, FREE, FREE, 0, 1), { maxLength: 8 });
  const cutoffs = fc.constantFrom(Infinity, 0, -500);
  let paths = 0;
  const agrees = fc.property(problems, reserves, draws, fixings, cutoffs, (...drawn) => {
    const [problem, products, prices, fixed, cutoff] = drawn;
    paths += expectSameAnswers(
      { ...problem, reserves: products },
      (at, periods) => prices[at] / (at < periods ? 1 : 10),
      (period) => fixed[period] ?? FREE,
      cutoff,
    );
  });
  fc.assert(agrees, { seed: 1987, numRuns: 300 });
  expect(paths).toBeGreaterThan(300);
});

it('goes on answering as its memory grows, and holds a minimum time of any length', () => {
  const units = Array.from({ length: 40 }, (_, index) =>
    unit(`G${index}`, 10, 200 + index, 20, {
      quadratic: 0.01,
      rampUp: 7,
      rampDown: 9,
      initialHours: -3,
      minUpHours: index % 2 ? 4 : 1e12,
    }),
  );
  const problem = { demand: Array(400).fill(100), units };
  const priceAt = (at, periods) => (at < ON * periods ? 21 + 9 * Math.sin(at) : 0);
  expect(expectSameAnswers(problem, priceAt)).toBe(80);
});
