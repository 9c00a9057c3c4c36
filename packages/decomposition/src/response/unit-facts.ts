import { startCostAfter } from '@switchcurve/cost-models';
import type { CompiledUnit } from '@switchcurve/model';
import type { CostPieces } from './cost-pieces';
import { HEADROOM } from './path';
import { Standby } from './standby';
import { type Tiers, type UnitTier, unitTiers } from './tiers';

/** Limits that miss each other by less than this share of the unit's size still meet. */
const LIMIT_ROUNDING = 1e-10;
/** The same for the bends in the value of a room, of which one period passes many. */
const BEND_ROUNDING = 1e-12;

/** A unit with everything that its best response needs worked out once. */
export class UnitFacts {
  readonly rules: CompiledUnit;
  readonly periods: number;
  readonly pathLength: number;
  readonly headroomTiers: UnitTier[];
  readonly footroomTiers: UnitTier[];
  /** Those of both but a `HEADROOM` that takes in the unit's whole range. */
  readonly curvedTiers: UnitTier[];
  /** Given where some product is offline. */
  readonly standby: Standby | undefined;
  readonly costs: readonly CostPieces[];
  /** The start cost by periods off, without the rules' `startCostByPeriod`. The last entry holds from then on. */
  readonly restartCosts: Float64Array;
  /** The start cost by period, for a unit that has been off since before the horizon. */
  readonly firstStartCosts: Float64Array;
  readonly stopCost: number;
  /** Its state before the horizon. Where it was neither, the first period is free. */
  readonly wasOn: boolean;
  readonly wasOff: boolean;
  /** The first period in which a unit that is off from the beginning may start. */
  readonly earliestStart: number;
  /** Whether a unit that is initially on may be off in the first period. */
  readonly canStopAtOnce: boolean;
  /** The range that the initial output leaves for the first period. */
  readonly firstFloor: number;
  readonly firstCeiling: number;
  /** Its greatest output in MW, or 1 for a unit that has none. */
  readonly size: number;
  readonly rounding: number;
  readonly bendRounding: number;
  /** Whether a ramp between two periods of the horizon can bind. */
  readonly ramped: boolean;
  /** No period on costs less than this for each MW. `NaN` for a unit that `staysOff` cannot judge. */
  readonly leastAverageCost: number;

  constructor(
    rules: CompiledUnit,
    costs: readonly CostPieces[],
    periodHours: number,
    tiers: Tiers,
  ) {
    const { minOutput, maxOutput, rampUp, rampDown, initialOutput, source } = rules;
    const periods = minOutput.length;
    this.rules = rules;
    this.periods = periods;
    this.costs = costs;

    let size = 0;
    let ramped = false;
    for (let period = 0; period < periods; period++) {
      size = Math.max(size, maxOutput[period], -minOutput[period]);
      ramped ||=
        period > 0 &&
        (minOutput[period - 1] + rampUp[period] < maxOutput[period] ||
          maxOutput[period - 1] - rampDown[period] > minOutput[period]);
    }
    this.size = size || 1;
    this.rounding = LIMIT_ROUNDING * this.size;
    this.bendRounding = BEND_ROUNDING * this.size;
    this.ramped = ramped;

    this.pathLength = tiers.quantities * periods;
    this.headroomTiers = unitTiers(tiers, 'headroom', rules);
    this.footroomTiers = unitTiers(tiers, 'footroom', rules);
    this.curvedTiers = [...this.headroomTiers, ...this.footroomTiers].filter(
      ({ quantity, reach }) =>
        quantity !== HEADROOM || maxOutput.some((most, at) => reach < most - minOutput[at]),
    );
    this.standby = tiers.standby.length > 0 ? new Standby(rules, tiers) : undefined;

    const after = (hours: number): number => startCostAfter(source.startCost, hours);
    const coldest = after(periods * periodHours);
    const restartCosts = [after(0)];
    while (restartCosts.at(-1) !== coldest)
      restartCosts.push(after(restartCosts.length * periodHours));
    this.restartCosts = Float64Array.from(restartCosts);
    this.firstStartCosts = new Float64Array(rules.initiallyOn ? 0 : periods);
    const longest = after(rules.initialHours + periods * periodHours);
    for (let period = 0, cost = NaN; period < this.firstStartCosts.length; period++) {
      if (cost !== longest) cost = after(rules.initialHours + period * periodHours);
      this.firstStartCosts[period] = cost;
    }
    this.stopCost = source.stopCost ?? 0;

    this.wasOn = rules.initiallyOn === true;
    this.wasOff = rules.initiallyOn === false;
    this.earliestStart = rules.initiallyOn === undefined ? 1 : rules.heldPeriods;
    const underStopLimit = (initialOutput ?? -Infinity) <= rules.stopLimit + this.rounding;
    this.canStopAtOnce = rules.outage[0] === 1 || (rules.heldPeriods === 0 && underStopLimit);
    const canRest = !rules.mustBeOn.includes(1) && (!rules.initiallyOn || this.canStopAtOnce);
    this.leastAverageCost =
      canRest && this.stopCost >= 0 && restartCosts[0] >= 0 ? leastAverageCost(costs) : NaN;
    this.firstFloor = initialOutput === undefined ? -Infinity : initialOutput - rampDown[0];
    this.firstCeiling = initialOutput === undefined ? Infinity : initialOutput + rampUp[0];
  }
}

function leastAverageCost(costs: readonly CostPieces[]): number {
  let least = Infinity;
  for (let period = 0; period < costs.length; period++) {
    if (period === 0 || costs[period] !== costs[period - 1])
      least = Math.min(least, costs[period].leastAverage());
  }
  return least;
}
