import { curveValue } from '@switchcurve/cost-models';
import {
  type CompiledUnit,
  type EmissionResult,
  type Prices,
  ratesOf,
  type System,
  type UnitSchedule,
  valueAt,
  type Weight,
} from '@switchcurve/model';
import { sumOf } from '../balance';

/** What an hour on at this output counts toward a sum of energy and fuel. */
export function hourlyUse(unit: CompiledUnit, { energy, fuel }: Weight, output: number): number {
  return energy * output + (fuel && unit.fuel ? fuel * curveValue(unit.fuel, output) : 0);
}

/** Those with a price or a cap come first. `runs` are in the problem's order. */
export function emissionsOf(
  { problem, units, periodHours }: System,
  runs: readonly UnitSchedule[],
  { caps = [] }: Prices,
): EmissionResult[] {
  const { emissions = [], demand } = problem;
  const names = new Set([
    ...emissions.map(({ name }) => name),
    ...problem.units.flatMap((unit) =>
      Object.keys({ ...unit.emissionRates, ...unit.fuelEmissionRates }),
    ),
  ]);
  return Array.from(names, (name) => {
    const hourly = sumOf(units, (unit, index) => {
      const [rates, { on, output }] = [ratesOf(unit.source, name), runs[index]];
      return rates ? sumOf(output, (made, period) => on[period] * hourlyUse(unit, rates, made)) : 0;
    });
    const [given, ofCap] = [emissions, caps].map(
      (list) => list.find((each) => each.name === name)?.price ?? 0,
    );
    const price = demand.map((_, period) => valueAt(given, period) + valueAt(ofCap, period));
    return { name, total: periodHours * hourly, price: new Set(price).size > 1 ? price : price[0] };
  });
}
