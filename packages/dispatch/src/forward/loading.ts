import type { Step } from './merit-order';

/** One period as it is being loaded. */
export class PeriodLoading {
  /** By island: the MW still needed, and the price of the last step taken, or else of the first on offer. */
  readonly needs: Float64Array;
  readonly prices: Float64Array;
  /** By owner: its supply, and the most that it may come to. */
  readonly supply: Float64Array;
  readonly limits: Float64Array;

  constructor(islands: number, owners: number) {
    this.needs = new Float64Array(islands);
    this.prices = new Float64Array(islands);
    this.supply = new Float64Array(owners);
    this.limits = new Float64Array(owners);
  }

  /** Begins with every unit off, and nothing taken of any offer. */
  reset(needs: Float64Array, units: number): void {
    this.needs.set(needs);
    this.prices.fill(NaN);
    this.supply.fill(0);
    this.limits.fill(-Infinity, 0, units).fill(Infinity, units);
  }

  /** Takes the steps in turn, each as far as its island needs. */
  take(steps: readonly Step[]): void {
    const { needs, prices, supply, limits } = this;
    for (let index = 0; index < steps.length; index++) {
      const { owner, island, top, delivery, price } = steps[index];
      const need = needs[island];
      if (need <= 0 && !Number.isNaN(prices[island])) continue;
      const room = Math.min(top, limits[owner]) - supply[owner];
      if (room <= 0) continue;
      prices[island] = price;
      if (need <= 0) continue;
      const isEnough = room * delivery >= need;
      supply[owner] += isEnough ? need / delivery : room;
      needs[island] = isEnough ? 0 : need - room * delivery;
    }
  }
}
