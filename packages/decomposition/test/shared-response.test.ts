import { compile, FREE, type Problem, valueAt } from '@switchcurve/model';
import { smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BestResponse } from '../src/response/best-response';
import { ON, QUANTITIES } from '../src/response/path';
import { pathValue } from '../src/response/priced-path';
import { shareFleet } from '../src/scenarios/shared-fleet';
import { SharedResponse } from '../src/scenarios/shared-response';
import { offsetOf, type SharedUnit } from '../src/scenarios/shared-unit';

const WEIGHTS = [0.5, 0.3, 0.2];
const MOST_PERIODS = 7;

/** The best over every commitment, with each scenario's outputs from the response to one forecast. */
function enumerated({ parts, periods }: SharedUnit, prices: Float64Array, fixings: Int8Array) {
  const response = new BestResponse(periods);
  const path = new Float64Array(QUANTITIES * periods);
  const total = parts.reduce((sum, { weight }) => sum + weight, 0);
  let best = Infinity;
  for (let bits = 0; bits < 2 ** periods; bits++) {
    const commitment = fixings.map((_, period) => (bits >> period) & 1);
    if (fixings.some((state, period) => state !== FREE && state !== commitment[period])) continue;
    let value = 0;
    for (const { scenario, weight, model } of parts) {
      const faced = prices.slice(0, path.length).map((price) => price / total);
      faced.set(prices.subarray(offsetOf(scenario, periods), offsetOf(scenario + 1, periods)));
      value += weight * response.find(model, faced, commitment, Infinity, path, true);
    }
    best = Math.min(best, value);
  }
  return best;
}

it('a shared unit takes the commitment that is best on average, under any of its rules', () => {
  const draws = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 90, maxLength: 90 });
  let ramped = 0;
  const agrees = fc.property(
    smallProblems({
      features: [
        'ramps',
        'minimum-times',
        'start-costs',
        'piecewise-costs',
        'varying-units',
        'fixed-status',
        'varying-start-costs',
      ],
      maxUnits: 3,
      maxPeriods: MOST_PERIODS,
    }),
    draws,
    (given, draw) => {
      const periods = given.demand.length;
      const units = given.units.with(0, { ...given.units[0], quickStart: draw[0] % 3 === 0 });
      const derated = units.map((unit, index) => ({
        ...unit,
        available: given.demand.map(
          (_, at) => [1, 1, 1, 0.9, 0.7, 0][draw[at + index] % 6] * valueAt(unit.maxOutput, at),
        ),
      }));
      const problems: Problem[] = [units, units, draw[1] % 2 ? derated : units].map((each) => ({
        ...given,
        units: each,
      }));
      const fleet = shareFleet(
        problems.map((each, at) => ({ system: compile(each), weight: WEIGHTS[at] })),
      );
      const response = new SharedResponse(periods, WEIGHTS.length);
      const prices = new Float64Array(response.pathLength).map((_, index) => {
        const quantity = Math.floor(index / periods);
        if (quantity < QUANTITIES) return quantity < ON ? 0 : draw[index] - 50;
        return (quantity - QUANTITIES) % 2 ? Math.max(0, draw[index] - 70) : 0.6 * draw[index];
      });
      const fixings = Int8Array.from(given.demand, (_, at) => [0, 1][draw[80 + at] % 12] ?? FREE);

      for (const unit of fleet.units) {
        const best = enumerated(unit, prices, fixings);
        const path = new Float64Array(response.pathLength);
        for (const cutoff of [best + 1, Infinity]) {
          const value = response.find(unit, prices, fixings, cutoff, path, true);
          expect(value).toBeCloseTo(best, 6);
          if (best === Infinity) continue;
          expect(pathValue({ quantities: path, cost: response.cost }, prices)).toBeCloseTo(best, 6);
          expect(unit.complete(path)).toBeCloseTo(response.cost, 6);
        }
        if (unit.ramped && best < Infinity) ramped++;
      }
    },
  );
  fc.assert(agrees, { seed: 1987, numRuns: 300 });
  expect(ramped).toBeGreaterThan(50);
});
