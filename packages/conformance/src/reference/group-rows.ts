import type { EnergyLimit } from '@switchcurve/model';
import type { Draft } from './draft';
import { at, between, scaled, type Term } from './program';

export function addEnergyLimits({ problem, program, units, hours }: Draft): void {
  const own = problem.units.map(
    ({ name, maxEnergy: max }): EnergyLimit => ({ name, units: [name], max }),
  );
  for (const limit of [...own, ...(problem.energyLimits ?? [])]) {
    const used = units
      .filter((_, index) => limit.units.includes(problem.units[index].name))
      .flat()
      .flatMap(({ fuel, output }): readonly Term[] =>
        limit.measure === 'fuel' ? fuel : [[1, output]],
      );
    between(program, limit.min ?? -Infinity, limit.max ?? Infinity, ...scaled(hours, used));
  }
}

export function addEmissions({ problem, program, units, hours, periods }: Draft): void {
  for (const { name, price = 0, max = Infinity } of problem.emissions ?? []) {
    const emitted = periods.flatMap((period) => {
      const tonnes = problem.units.flatMap(({ emissionRates, fuelEmissionRates }, index) => {
        const { output, fuel } = units[index][period];
        return [
          ...scaled(hours * (emissionRates?.[name] ?? 0), [[1, output]]),
          ...scaled(hours * (fuelEmissionRates?.[name] ?? 0), fuel),
        ];
      });
      for (const [rate, column] of tonnes) program.columns[column].cost += at(price, period) * rate;
      return tonnes;
    });
    between(program, -Infinity, max, ...emitted);
  }
}
