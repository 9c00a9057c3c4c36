import type { System } from '@switchcurve/model';
import type { UnitModel } from '../response/unit-model';

/** The size of a problem's numbers. Every tolerance is relative to one of these. */
export interface Scale {
  readonly megawatts: number;
  /** Money per MW for one period. */
  readonly price: number;
}

/** In size, whatever its sign. */
export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let index = 0; index < values.length; index++)
    most = Math.max(most, Math.abs(values[index]));
  return most;
}

export function scaleOf(system: System, units: readonly UnitModel[], prices: Float64Array): Scale {
  const mean = (values: ArrayLike<number>): number =>
    Array.from(values).reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
  const fullLoadCost = ({ costs, size, restartCosts }: UnitModel): number =>
    (largest(costs[0].costs) + largest(restartCosts) / system.periods) / size;
  return {
    megawatts: largest(system.load) || mean(units.map(({ size }) => size)) || 1,
    price: mean(prices) || mean(units.map(fullLoadCost)) || 1,
  };
}
