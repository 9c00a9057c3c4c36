import type { Commitment, System } from '@switchcurve/model';
import type { Tranche } from './tranches';
import { holdReserve, type Market } from './hold-reserve';
import { marginalPrices } from './marginal-prices';
import { sourceSuppliers, type Supplier, unitSuppliers } from './suppliers';

export interface PeriodDispatch {
  /** MW from each unit, then from each source. */
  readonly outputs: readonly number[];
  readonly energyPrice: number;
  readonly reservePrice: number;
  /** The cost of an hour of the reserve's shortfall. */
  readonly penalty: number;
}

/** MW that count as none, as a share of the MW in play. */
const POWER_TOLERANCE = 1e-10;

export function periodDispatcher(
  system: System,
  period: number,
): (commitment: Commitment) => PeriodDispatch | 'infeasible' {
  const { periods, units, load, reserves, shedPrice } = system;
  const suppliers = unitSuppliers(system)
    .map((unit) => unit[period])
    .concat(sourceSuppliers(system, period));
  const reserve = reserves.at(0);
  const requirement = reserve?.requirement[period] ?? 0;
  const shortfallPrice = reserve?.shortfallPrice?.[period] ?? Infinity;

  return (commitment) => {
    const outputs: number[] = [];
    const tranches: Tranche[] = [];
    let [least, most, spare] = [0, 0, -requirement];
    for (let index = 0; index < suppliers.length; index++) {
      const isUnit = index < units.length;
      if (isUnit && !commitment[index * periods + period]) {
        outputs.push(0);
        continue;
      }
      const supplier = suppliers[index];
      outputs.push(supplier.minOutput);
      least += supplier.minOutput * supplier.delivery;
      most += supplier.maxOutput * supplier.delivery;
      if (isUnit) spare += supplier.maxOutput - supplier.minOutput;
      for (let piece = 0; piece < supplier.tranches.length; piece++) {
        tranches.push(supplier.tranches[piece]);
      }
    }
    const tolerance = POWER_TOLERANCE * (Math.abs(least) + Math.abs(load[period]) + requirement);
    if (load[period] < least - tolerance || load[period] > most + tolerance) return 'infeasible';

    const market: Market = {
      tranches,
      need: load[period] - least,
      spare,
      shortfallPrice,
      tolerance,
    };
    const loading = holdReserve(market);
    if (loading === 'infeasible') return loading;
    for (let index = 0; index < tranches.length; index++) {
      const { owner } = tranches[index];
      outputs[owner] = Math.min(outputs[owner] + loading.taken[index], suppliers[owner].maxOutput);
    }
    const prices = marginalPrices(market, loading, shedPrice?.[period]);
    const shortfall = loading.headroomUsed - spare;
    return {
      outputs,
      energyPrice: prices.energy ?? rigidPrice(suppliers, outputs),
      reservePrice: prices.reserve,
      penalty: shortfall > tolerance && shortfallPrice < Infinity ? shortfall * shortfallPrice : 0,
    };
  };
}

/** Where nothing can move: the dearest MWh being made or, with none, the cheapest that could be. */
function rigidPrice(suppliers: readonly Supplier[], outputs: readonly number[]): number {
  const costsOf = (some: readonly Supplier[]): number[] =>
    some.map(({ averageCost }) => averageCost).sort((a, b) => a - b);
  return (
    costsOf(suppliers.filter((_, index) => outputs[index] > 0)).at(-1) ??
    costsOf(suppliers.filter(({ maxOutput }) => maxOutput > 0)).at(0) ??
    0
  );
}
