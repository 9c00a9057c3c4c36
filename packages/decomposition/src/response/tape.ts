import type { UnitTier } from './tiers';
import type { UnitFacts } from './unit-facts';

/** A unit as a run of numbers, for the compiled recursions. `assembly/response/unit-facts.ts` reads it. */
export class Tape {
  private numbers = new Float64Array(1024);
  private length = 0;

  /** The numbers are valid until the next call. */
  record(unit: UnitFacts): Float64Array {
    const { rules, costs } = unit;
    this.length = 0;
    this.series(rules.minOutput, rules.maxOutput, rules.rampUp, rules.rampDown);
    this.series(rules.startCostByPeriod, rules.mustBeOn, rules.mustBeOff, rules.outage);
    this.figures(rules.startLimit, rules.stopLimit, rules.stopCeiling);
    this.figures(rules.minUp, rules.minDown, rules.heldPeriods, unit.earliestStart);
    this.figures(+unit.wasOn, +unit.wasOff, +unit.canStopAtOnce, +unit.ramped);
    this.figures(unit.stopCost, unit.firstFloor, unit.firstCeiling, unit.size);
    this.figures(unit.rounding, unit.bendRounding, unit.leastAverageCost);
    this.series(unit.restartCosts, unit.firstStartCosts);
    this.tiers(unit.headroomTiers);
    this.tiers(unit.footroomTiers);
    this.tiers(unit.curvedTiers);
    for (let period = 0; period < costs.length; ) {
      const cost = costs[period];
      while (period < costs.length && costs[period] === cost) period++;
      this.series(cost.outputs, cost.costs, cost.slopes);
      this.figures(cost.curvature, period);
    }
    return this.numbers.subarray(0, this.length);
  }

  private tiers(tiers: readonly UnitTier[]): void {
    this.figures(tiers.length);
    for (const { quantity, reach } of tiers) this.figures(quantity, reach);
  }

  private series(...all: ArrayLike<number>[]): void {
    for (const series of all) {
      this.figures(series.length);
      this.append(series);
    }
  }

  private figures(...figures: number[]): void {
    this.append(figures);
  }

  private append(more: ArrayLike<number>): void {
    const { numbers, length } = this;
    this.length += more.length;
    if (this.length > numbers.length)
      (this.numbers = new Float64Array(2 * this.length)).set(numbers);
    this.numbers.set(more, length);
  }
}
