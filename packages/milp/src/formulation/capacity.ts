import { supplyRange, type System } from '@switchcurve/model';
import { between, type Program, type Term } from '../program/program';
import { trajectoryOf, type UnitVariables } from './unit-variables';

/**
 * `Σ capacity·on ≥ load + firm reserve − all other supply`. Other rows imply it, but only from a
 * row of binaries alone does HiGHS find its cover cuts. It is for a search only: in a relaxation
 * it would take a share of the prices.
 */
export function addCapacityRows(
  program: Program,
  system: System,
  units: readonly UnitVariables[],
): void {
  if (system.shedPrice) return;
  const firm = system.reserves.filter(
    ({ spinning, shortfallPrice }) => spinning && !shortfallPrice,
  );
  system.load.forEach((load, period) => {
    const total = (series: Float64Array[]): number =>
      series.reduce((sum, each) => sum + each[period], 0);
    const [, others] = supplyRange(system.blocks, period);
    const capacity = units.map(
      ({ unit, on }): Term => [Math.max(1, unit.delivery) * unit.maxOutput[period], on[period]],
    );
    between(
      program,
      load - others + total(firm.map((reserve) => reserve.requirement)),
      capacity.concat(units.flatMap((each) => trajectoryOf(each, period, each.unit.delivery))),
      Infinity,
    );
  });
}
