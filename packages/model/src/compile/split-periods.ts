import { InputError } from '../input-error';
import type { Problem } from '../problem';
import type { Series, Unit } from '../unit';
import { valueAt } from './series';
import { precompile, type System } from './system';
import type { CompiledUnit } from './unit';

/**
 * One problem for each period, with the rules that join periods set aside: minimum times, start
 * and stop costs, ramps, and limits on starts and energy. They are read-only, since they come
 * compiled. Storage, areas and networks are refused.
 */
export function splitPeriods({ problem, units }: System): Problem[] {
  if (problem.storage?.length || problem.areas?.length || problem.network) {
    throw new InputError('A problem with storage, areas or a network cannot be split by period');
  }
  const steady = units.map((unit) => (varies(unit.source) ? undefined : unitAt(unit, 0)));
  const fleet = steady.every((unit) => unit !== undefined) ? steady : undefined;

  const periods = problem.demand.map((demand, period): Problem => {
    const at = (series: Series | undefined): number | undefined =>
      series === undefined ? undefined : valueAt(series, period);
    return {
      periodMinutes: problem.periodMinutes,
      demand: [demand],
      units: fleet ?? units.map((unit, index) => steady[index] ?? unitAt(unit, period)),
      lossShare: at(problem.lossShare),
      shedPrice: at(problem.shedPrice),
      reserves: problem.reserves?.map((reserve) => ({
        ...reserve,
        megawatts: at(reserve.megawatts),
        shareOfDemand: at(reserve.shareOfDemand),
        shortfallPrice: at(reserve.shortfallPrice),
      })),
      renewables: problem.renewables?.map((source) => ({
        name: source.name,
        minOutput: at(source.minOutput),
        maxOutput: valueAt(source.maxOutput, period),
        cost: at(source.cost),
        curtailmentCost: at(source.curtailmentCost),
      })),
      flexibleLoads: problem.flexibleLoads?.map(({ name, maxDemand, value }) => ({
        name,
        maxDemand: valueAt(maxDemand, period),
        value: valueAt(value, period),
      })),
    };
  });
  precompile(periods);
  return periods;
}

function varies({ minOutput, maxOutput, cost, available, status, fixedOutput }: Unit): boolean {
  const fuelPrice = 'fuelPrice' in cost ? cost.fuelPrice : 0;
  return [minOutput, maxOutput, cost, fuelPrice, available, status, fixedOutput].some(
    Array.isArray,
  );
}

function unitAt({ source, mustBeOn, mustBeOff }: CompiledUnit, period: number): Unit {
  const { name, cost, available, fixedOutput, penaltyFactor } = source;
  return {
    name,
    minOutput: valueAt(source.minOutput, period),
    maxOutput: valueAt(source.maxOutput, period),
    cost: !('kind' in cost)
      ? cost[period]
      : cost.kind === 'heat-rate'
        ? { ...cost, fuelPrice: valueAt(cost.fuelPrice, period) }
        : cost,
    ...(penaltyFactor !== undefined && { penaltyFactor }),
    ...(available !== undefined && { available: valueAt(available, period) }),
    ...(fixedOutput && { fixedOutput: [fixedOutput[period]] }),
    ...(mustBeOn[period] + mustBeOff[period] === 1 && { status: [mustBeOn[period] === 1] }),
    // A clash stays one.
    ...(mustBeOn[period] + mustBeOff[period] === 2 && { status: [true], available: 0 }),
  };
}
