import { bestOutput, convexCost, costAt, curveValue, runningCurve } from '@switchcurve/cost-models';
import type { CompiledUnit, Prices, System, UnitSchedule } from '@switchcurve/model';

/** One unit's money in each period, at prices per MWh of load. Start and stop costs are apart. */
export interface Ledger {
  /** Per MWh of its own output, at its bus or area. */
  energyPrice(period: number): number;
  /** That of the dearest upward product that it may hold. */
  reservePrice(period: number): number;
  revenue(period: number): number;
  cost(period: number): number;
  /** The most that running could earn, at any output and whatever its ramps. */
  bestProfit(period: number): number;
}

/** By period, at a bus or an area, or for a system that has neither. */
export function energyPrices(prices: Prices, node: number): readonly number[] {
  return ((prices.buses ?? prices.areas)?.[node] ?? prices).energy;
}

export function ledgerOf(system: System, index: number, run: UnitSchedule, prices: Prices): Ledger {
  const { periodHours, reserves } = system;
  const unit = system.units[index];
  const energy = energyPrices(prices, unit.node);
  const products = (prices.reserves ?? []).filter(
    (_, product) => reserves[product].eligible[index] && reserves[product].direction === 'up',
  );
  const energyPrice = (period: number): number => energy[period] * unit.delivery;
  const reservePrice = (period: number): number =>
    Math.max(0, ...products.map(({ price }) => price[period]));

  return {
    energyPrice,
    reservePrice,
    revenue: (period) =>
      periodHours *
      (energyPrice(period) * run.output[period] +
        reservePrice(period) * headroom(unit, run, period)),
    cost: (period) =>
      run.on[period]
        ? periodHours * curveValue(runningCurve(unit.source.cost, period), run.output[period])
        : 0,
    // profit = (π − μ)·P + μ·Pmax − C(P)
    bestProfit(period) {
      const most = unit.maxOutput[period];
      const cost = convexCost(runningCurve(unit.source.cost, period), unit.minOutput[period], most);
      const margin = energyPrice(period) - reservePrice(period);
      const output = bestOutput(cost, margin);
      return periodHours * (margin * output + reservePrice(period) * most - costAt(cost, output));
    },
  };
}

/** The MW that a unit could add in a period, within its limits and ramps. */
export function headroom(unit: CompiledUnit, { on, output }: UnitSchedule, period: number): number {
  if (!on[period]) return 0;
  const starts = period > 0 ? !on[period - 1] : unit.initiallyOn === false;
  const stops = on[period + 1] === 0 && !unit.outage[period + 1];
  const before = period > 0 ? output[period - 1] : (unit.initialOutput ?? Infinity);
  const ceiling = Math.min(
    unit.maxOutput[period],
    starts ? unit.startLimit : before + unit.rampUp[period],
    stops ? unit.stopCeiling : Infinity,
  );
  return Math.max(0, ceiling - output[period]);
}
