import type { Emission } from '../problem';
import type { Curve, Unit } from '../unit';
import { runningCurve } from './running-curve';
import { isEverSet, valueAt } from './series';

/** What each MWh of a unit's output, and each unit of its fuel, counts toward a sum. */
export interface Weight {
  readonly energy: number;
  readonly fuel: number;
}

/** A unit's tonnes of one pollutant for each MWh and each unit of fuel, if it emits any. */
export function ratesOf(unit: Unit, pollutant: string): Weight | undefined {
  // A pollutant may have any name, even that of something which every object inherits.
  const [energy, fuel] = [unit.emissionRates, unit.fuelEmissionRates].map((rates) =>
    rates && Object.hasOwn(rates, pollutant) ? rates[pollutant] : 0,
  );
  return energy || fuel ? { energy, fuel } : undefined;
}

/** A unit's running cost with the price of what it emits. With nothing to pay, it is the same object. */
export function costWithEmissions(
  unit: Unit,
  emissions: readonly Emission[],
  periods: number,
): Unit['cost'] {
  const { cost } = unit;
  const priced = emissions.flatMap(({ name, price = 0 }) => {
    const rates = isEverSet(price) && ratesOf(unit, name);
    return rates ? { price, rates } : [];
  });
  if (priced.length === 0) return cost;

  const curveIn = (period: number): Curve => {
    const charge = (per: keyof Weight): number =>
      priced.reduce((sum, { price, rates }) => sum + valueAt(price, period) * rates[per], 0);
    // Any other curve is a fuel curve at a price of 1.
    const {
      fuel,
      fuelPrice = 1,
      variableCost = 0,
    } = 'fuel' in cost ? cost : { fuel: runningCurve(cost, period) };
    return runningCurve(
      {
        kind: 'heat-rate',
        fuel,
        fuelPrice: valueAt(fuelPrice, period) + charge('fuel'),
        variableCost: variableCost + charge('energy'),
      },
      period,
    );
  };
  const inputs = [cost, 'fuel' in cost && cost.fuelPrice, ...priced.map(({ price }) => price)];
  const varying: unknown[][] = inputs.filter((input) => Array.isArray(input));
  if (varying.length === 0) return curveIn(0);

  // Engines work a curve out once for as long as it is the same object.
  const curves: Curve[] = [];
  for (let period = 0; period < periods; period++) {
    const unchanged = varying.every((input) => input[period] === input[period - 1]);
    curves.push(unchanged ? curves[period - 1] : curveIn(period));
  }
  return curves;
}
