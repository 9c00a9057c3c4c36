import type { EnergyLimit } from '@switchcurve/model';
import type { Draft, Node } from './draft';
import { addColumn, at, atMost, between, FAR, scaled, type Term } from './program';

export function addReserves(draft: Draft, period: number): void {
  const { problem, program, nodes, units } = draft;
  const held = units.map((day): Term[] => [[-1, day[period].headroom]]);
  for (const reserve of problem.reserves ?? []) {
    const inArea = ({ area }: Node): boolean => (reserve.area ?? area) === area;
    const largest = addColumn(program, 0, reserve.largestUnit ? FAR : 0);
    const cover: Term[] = [[-1, largest]];
    problem.units.forEach((unit, index) => {
      if (!inArea(draft.nodeOf(unit))) return;
      const { on, capacity } = units[index][period];
      if (reserve.largestUnit) atMost(program, 0, [capacity, on], [-1, largest]);
      if (reserve.units && !reserve.units.includes(unit.name)) return;
      const share: Term = [1, addColumn(program, 0, capacity)];
      cover.push(share);
      held[index].push(share);
    });
    if (reserve.shortfallPrice !== undefined) {
      cover.push([1, addColumn(program, 0, FAR, draft.hours * at(reserve.shortfallPrice, period))]);
    }
    const demand = nodes
      .filter(inArea)
      .reduce((sum, node) => sum + at(node.demand ?? 0, period), 0);
    const share = at(reserve.shareOfDemand ?? 0, period);
    between(program, at(reserve.megawatts ?? 0, period) + share * demand, Infinity, ...cover);
  }
  for (const terms of held) if (terms.length > 1) atMost(program, 0, ...terms);
}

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
