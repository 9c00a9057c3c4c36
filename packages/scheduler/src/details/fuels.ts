import type { Solved, Source, System, UnitSchedule } from '@switchcurve/model';
import { type Operation, weightedSupply } from './operations';

/** Stands for the fuel of a unit that names none. Other sources stand under the name of their list. */
const UNNAMED = 'other';

/** MW by fuel type and period, or nothing where no source has a fuel type. */
export function outputByFuel(
  { problem }: System,
  runs: readonly UnitSchedule[],
  operations: readonly Operation[],
): Solved['fuels'] {
  const fuelOf = new Map<string, string | undefined>();
  for (const list of new Set(operations.map(({ block }) => block.list))) {
    const entries: readonly (Source & { name: string })[] =
      list === 'shed' ? [] : (problem[list] ?? []);
    for (const { name, fuelType } of entries) if (fuelType) fuelOf.set(`${list} ${name}`, fuelType);
  }
  if (fuelOf.size === 0 && !problem.units.some(({ fuelType }) => fuelType)) return undefined;

  const byFuel = new Map<string, number[]>();
  const add = (fuel: string, output: readonly number[]): void =>
    void byFuel.set(
      fuel,
      byFuel.get(fuel)?.map((sum, period) => sum + output[period]) ?? [...output],
    );
  problem.units.forEach(({ fuelType = UNNAMED }, unit) => add(fuelType, runs[unit].output));
  for (const operation of operations) {
    const { list, name, shortfall, quantities } = operation.block;
    const onlyCarries = quantities.some(({ injections }) => injections.length > 1);
    if (shortfall || onlyCarries) continue;
    const output = problem.demand.map((_, period) =>
      Math.max(0, weightedSupply(operation, period)),
    );
    const fuel = fuelOf.get(`${list} ${name}`);
    if (fuel || output.some((megawatts) => megawatts > 0)) add(fuel ?? list, output);
  }
  return Array.from(byFuel, ([name, output]) => ({ name, output }));
}
