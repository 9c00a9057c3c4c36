import { startCostAfter } from '@switchcurve/cost-models';
import type { CompiledUnit } from '@switchcurve/model';
import type { CostPieces } from './cost-pieces';
import { HEADROOM, ON, OUTPUT, START, STOP } from './path';
import { Standby } from './standby';
import { type Tiers, type UnitTier, unitTiers } from './tiers';

/** Limits that miss each other by less than this share of the unit's size still meet. */
const LIMIT_ROUNDING = 1e-10;
/** The same for the bends in the value of a room, of which one period passes many. */
const BEND_ROUNDING = 1e-12;

/** A unit with everything that its best response needs worked out once. */
export class UnitModel {
  readonly rules: CompiledUnit;
  readonly periods: number;
  readonly pathLength: number;
  readonly headroomTiers: readonly UnitTier[];
  readonly footroomTiers: readonly UnitTier[];
  /** Those of both but a `HEADROOM` that takes in the unit's whole range. */
  readonly curvedTiers: readonly UnitTier[];
  /** Given where some product is offline. */
  readonly standby: Standby | undefined;
  readonly costs: readonly CostPieces[];
  /** The start cost by periods off, without the rules' `startCostByPeriod`. The last entry holds from then on. */
  readonly restartCosts: Float64Array;
  /** The start cost by period, for a unit that has been off since before the horizon. */
  readonly firstStartCosts: Float64Array;
  readonly stopCost: number;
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

    this.earliestStart = rules.initiallyOn === undefined ? 1 : rules.heldPeriods;
    const underStopLimit = (initialOutput ?? -Infinity) <= rules.stopLimit + this.rounding;
    this.canStopAtOnce = rules.outage[0] === 1 || (rules.heldPeriods === 0 && underStopLimit);
    const canRest = !rules.mustBeOn.includes(1) && (!rules.initiallyOn || this.canStopAtOnce);
    this.leastAverageCost =
      canRest && this.stopCost >= 0 && restartCosts[0] >= 0 ? leastAverageCost(costs) : NaN;
    this.firstFloor = initialOutput === undefined ? -Infinity : initialOutput - rampDown[0];
    this.firstCeiling = initialOutput === undefined ? Infinity : initialOutput + rampUp[0];
  }

  /** Fills in a path's starts, stops and rooms from its commitment and output, and returns its cost, which it can also write by period. */
  complete(path: Float64Array, byPeriod?: Float64Array): number {
    const { periods, rules, restartCosts } = this;
    const on = ON * periods;
    let wasOn = rules.initiallyOn ?? path[on] === 1;
    let stoppedAt = -1;
    let cost = 0;
    for (let period = 0; period < periods; period++) {
      const isOn = path[on + period] === 1;
      const before = cost;
      path[START * periods + period] = isOn && !wasOn ? 1 : 0;
      path[STOP * periods + period] = wasOn && !isOn ? 1 : 0;
      path[HEADROOM * periods + period] = isOn ? this.headroom(path, period, wasOn) : 0;
      if (isOn) cost += this.costs[period].at(path[OUTPUT * periods + period]);
      if (isOn && !wasOn) {
        cost += rules.startCostByPeriod[period];
        cost +=
          stoppedAt < 0
            ? this.firstStartCosts[period]
            : restartCosts[Math.min(period - stoppedAt, restartCosts.length - 1)];
      } else if (wasOn && !isOn) {
        cost += this.stopCost;
        stoppedAt = period;
      }
      if (byPeriod) byPeriod[period] = cost - before;
      wasOn = isOn;
    }
    if (this.curvedTiers.length > 0) this.completeTiers(path);
    this.standby?.complete(path);
    return cost;
  }

  /** Whether the ramps let one path, on before and in a period, go on there as another does. */
  canFollow(past: Float64Array, future: Float64Array, period: number): boolean {
    const { periods, rules, rounding } = this;
    const slowest = this.footroomTiers.at(-1);
    const footroom = slowest ? future[slowest.quantity * periods + period] : 0;
    const rise = future[OUTPUT * periods + period] - past[OUTPUT * periods + period - 1];
    return (
      rise + future[HEADROOM * periods + period] <= rules.rampUp[period] + rounding &&
      footroom - rise <= rules.rampDown[period] + rounding
    );
  }

  private completeTiers(path: Float64Array): void {
    const { periods, rules, headroomTiers, footroomTiers } = this;
    for (let period = 0; period < periods; period++) {
      const headroom = path[HEADROOM * periods + period];
      for (let tier = 0; tier < headroomTiers.length; tier++) {
        const { quantity, reach } = headroomTiers[tier];
        path[quantity * periods + period] = Math.min(headroom, reach);
      }
      const output = OUTPUT * periods + period;
      const fall = period === 0 ? this.firstFloor : path[output - 1] - rules.rampDown[period];
      const floor = Math.max(
        rules.minOutput[period],
        path[START * periods + period] === 1 ? -Infinity : fall,
      );
      const footroom = path[ON * periods + period] === 1 ? Math.max(0, path[output] - floor) : 0;
      for (let tier = 0; tier < footroomTiers.length; tier++) {
        const { quantity, reach } = footroomTiers[tier];
        path[quantity * periods + period] = Math.min(footroom, reach);
      }
    }
  }

  /** Negative where the output breaks the ramp up. */
  private headroom(path: Float64Array, period: number, wasOn: boolean): number {
    const { periods, rules } = this;
    const output = OUTPUT * periods + period;
    const reach = !wasOn
      ? rules.startLimit
      : period === 0
        ? this.firstCeiling
        : path[output - 1] + rules.rampUp[period];
    const next = period + 1;
    const stops = next < periods && path[ON * periods + next] === 0 && rules.outage[next] === 0;
    const ceiling = Math.min(rules.maxOutput[period], reach, stops ? rules.stopCeiling : Infinity);
    return ceiling - path[output];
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
