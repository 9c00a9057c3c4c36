import { bestOutput, convexCost, costAt, curveValue, runningCurve } from '@switchcurve/cost-models';
import {
  type CompiledReserve,
  type Prices,
  reserveWorth,
  type System,
  type UnitSchedule,
} from '@switchcurve/model';
import { footroom, headroom, type RoomOffers, roomOffers, standby } from './rooms';

/** One unit's money in each period, at prices per MWh of load. Start and stop costs are apart. */
export interface Ledger {
  /** Per MWh of its own output, at its bus or area. */
  energyPrice(period: number): number;
  /** That of the dearest upward product that it may hold. */
  reservePrice(period: number): number;
  downwardPrice(period: number): number;
  /** For its output, and for each MW of room as the dearest product that it can serve. */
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
  const worth = reserveWorth(system, prices);
  const products = reserves.flatMap((reserve, product) =>
    reserve.eligible[index] ? { reserve, worth: worth[product] } : [],
  );
  const offers = (isHeld: (reserve: CompiledReserve) => boolean, ramp?: number): RoomOffers =>
    roomOffers(
      products.filter(({ reserve }) => isHeld(reserve)),
      ramp,
    );
  const up = offers(({ direction }) => direction === 'up', unit.source.rampUp);
  const down = offers(({ direction }) => direction === 'down', unit.source.rampDown);
  const waiting = offers(({ offline }) => offline, unit.source.rampUp);
  const energyPrice = (period: number): number => energy[period] * unit.delivery;

  return {
    energyPrice,
    reservePrice: (period) => up.price(period, 0),
    downwardPrice: (period) => down.price(period, 0),
    revenue: (period) =>
      periodHours *
      (energyPrice(period) * run.output[period] +
        up.earned(period, headroom(unit, run, period)) +
        down.earned(period, footroom(unit, run, period)) +
        waiting.earned(period, standby(unit, run, period))),
    cost: (period) =>
      run.on[period]
        ? periodHours * curveValue(runningCurve(unit.source.cost, period), run.output[period])
        : 0,
    // Profit is concave in output, and the reserve's worth is straight between the products' reaches.
    bestProfit(period) {
      const [least, most] = [unit.minOutput[period], unit.maxOutput[period]];
      const cost = convexCost(runningCurve(unit.source.cost, period), least, most);
      const bends = [...up.reaches.map((mw) => most - mw), ...down.reaches.map((mw) => least + mw)];
      const ends = [
        least,
        ...bends.filter((at) => least < at && at < most).sort((a, b) => a - b),
        most,
      ];
      const profits = ends.slice(1).map((to, band) => {
        const middle = (ends[band] + to) / 2;
        const margin =
          energyPrice(period) -
          up.price(period, most - middle) +
          down.price(period, middle - least);
        const output = Math.max(ends[band], Math.min(to, bestOutput(cost, margin)));
        const forReserve = up.earned(period, most - output) + down.earned(period, output - least);
        return energyPrice(period) * output + forReserve - costAt(cost, output);
      });
      return periodHours * Math.max(...profits);
    },
  };
}
