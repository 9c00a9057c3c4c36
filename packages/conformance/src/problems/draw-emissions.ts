import type { Problem, Unit } from '@switchcurve/model';
import type { Dice } from './dice';

/** Gives most units a rate for one pollutant or two, each with a price, a cap or both. */
export function withEmissions(dice: Dice, problem: Problem, hours: number): Problem {
  const names = ['CO2', 'NOx'].slice(0, dice.pick(1, 1, 2));
  const rates = (...sizes: number[]): Unit['emissionRates'] =>
    Object.fromEntries(dice.some(names).map((name) => [name, dice.pick(...sizes)]));
  const units = problem.units.map((unit) => ({
    ...unit,
    ...dice.maybe(0.7, { emissionRates: rates(0, 0.4, 1) }),
    ...('fuel' in unit.cost && dice.maybe(0.6, { fuelEmissionRates: rates(0.02, 0.05) })),
  }));
  const energy = hours * problem.demand.reduce((sum, megawatts) => sum + megawatts, 0);
  const emissions = names.map((name) => ({
    name,
    ...(dice.uses('emission-prices') && { price: dice.series(() => dice.int(0, 40, 10)) }),
    ...(dice.uses('emission-caps') && { max: dice.pick(0.25, 0.5, 0.75) * energy }),
  }));
  return { ...problem, units, emissions };
}
