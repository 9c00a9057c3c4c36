import { ON, QUANTITIES } from '../response/path';
import { RampFreeRecursion } from '../response/ramp-free';
import type { UnitFacts } from '../response/unit-facts';
import { offsetOf, type SharedUnit } from './shared-unit';

/**
 * Without ramps, a period on is worth the mean of what it is worth in each scenario, and the
 * recursion over starts and stops is the usual one. Values are for each unit of weight.
 */
export class SharedRampFree extends RampFreeRecursion {
  private shared: Float64Array = new Float64Array();
  private readonly faced: Float64Array;
  private readonly values = [this.steady, this.first, this.last, this.only, this.steadyBefore];
  private readonly means = this.values.map((values) => values.slice());

  constructor(periods: number) {
    super(periods);
    this.faced = new Float64Array(QUANTITIES * periods);
  }

  /** Takes the prices of a shared path. Returns an array that holds those of being on, starting and stopping. */
  post(unit: SharedUnit, prices: Float64Array): Float64Array {
    const { faced } = this;
    this.shared = prices;
    for (let index = ON * unit.periods; index < faced.length; index++)
      faced[index] = prices[index] / unit.weight;
    return faced;
  }

  /** Fills that array up with one scenario's prices for output and headroom. */
  pricesIn(scenario: number): Float64Array {
    const { faced, shared } = this;
    const periods = faced.length / QUANTITIES;
    const offset = offsetOf(scenario, periods);
    for (let index = 0; index < ON * periods; index++) faced[index] = shared[offset + index];
    return faced;
  }

  protected override valuePeriods(unit: UnitFacts): void {
    const { parts, weight: total, periods } = unit as SharedUnit;
    const { values, means } = this;
    for (const mean of means) mean.fill(0);
    for (const { scenario, weight, model } of parts) {
      super.valuePeriods(model, this.pricesIn(scenario));
      const share = weight / total;
      for (let kind = 0; kind < values.length; kind++) {
        const mean = means[kind];
        const own = values[kind];
        for (let period = 0; period <= periods; period++) mean[period] += share * own[period];
      }
    }
    values.forEach((own, kind) => own.set(means[kind]));
  }
}
