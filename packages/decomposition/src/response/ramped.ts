import { greater, type Int, lesser } from '../compiled/int';
import { ConvexFunction } from './convex-function';
import { HEADROOM, ON, OUTPUT, START, STOP } from './path';
import type { RampFreeRecursion } from './ramp-free';
import { RampWalk } from './ramp-walk';
import type { RoomPrices } from './room-prices';
import { NO_STEP, Trail } from './trail';
import type { UnitFacts } from './unit-facts';

/** Periods on since one start: the least value so far, as a function of the present output. */
class Run {
  value: ConvexFunction = new ConvexFunction();
  /** The first period after which it may stop. */
  earliestEnd: Int = 0;
  step: Int = NO_STEP;
}

/**
 * A unit's best response under ramps, by a forward recursion that keeps one convex function for
 * each start that may still be best (Frangioni and Gentile, 2006; Wuijts and others, 2021).
 * A run is dropped when another lies under it, or when the ramp-free bound on the rest of the
 * horizon shows that it cannot beat the best path known.
 */
export class RampedRecursion {
  private readonly runs: Run[] = [];
  private live: Int = 0;
  private readonly reach: ConvexFunction = new ConvexFunction();
  private spare: ConvexFunction = new ConvexFunction();
  private readonly trail: Trail = new Trail();
  /** Where the rooms have several prices, this finds `reach`, with all that they earn. */
  private readonly walk: RampWalk;
  private isTiered: boolean = false;
  private readonly opening: ConvexFunction = new ConvexFunction();
  /** What the trail needs to know of `reach`. */
  private preferred: number = 0.5;

  /** For each stop that may be best: its first period off, the value so far, and its last step on. */
  private readonly stopPeriods: Int32Array;
  private readonly stopValues: Float64Array;
  private readonly stopSteps: Int32Array;
  private stops: Int = 0;

  private best: number = 0.5;
  private bestStep: Int = NO_STEP;
  private readonly periods: Int;
  private readonly bounds: RampFreeRecursion;

  constructor(periods: Int, bounds: RampFreeRecursion, rooms: RoomPrices) {
    this.walk = new RampWalk(rooms);
    this.periods = periods;
    this.bounds = bounds;
    this.stopPeriods = new Int32Array(periods + 1);
    this.stopValues = new Float64Array(periods + 1);
    this.stopSteps = new Int32Array(periods + 1);
  }

  /** The best path's value, or `cutoff` if none is under it. `bounds` must be solved for the same inputs. */
  solve(unit: UnitFacts, prices: Float64Array, cutoff: number, isTiered: boolean): number {
    const { periods, bounds } = this;
    const { wasOn, wasOff } = unit;
    this.best = cutoff;
    this.live = this.stops = 0;
    this.isTiered = isTiered;
    this.trail.clear();
    this.walk.clear();

    if (!wasOn && bounds.nextOn[0] === periods) this.finish(0, NO_STEP);
    if (wasOn && unit.canStopAtOnce) this.stop(unit, prices, 0, 0, NO_STEP);
    for (let period = 0; period < periods; period++) {
      if (bounds.nextOff[period] === period) {
        this.live = 0;
        continue;
      }
      this.extendRuns(unit, prices, period);
      if (period === 0 && !wasOff) this.carryIn(unit, prices);
      else this.start(unit, prices, period);
      if (this.live > 1) this.dropDominated(period);
    }
    for (let index = 0; index < this.live; index++) {
      const { value, step } = this.runs[index];
      this.trail.endRun(step, value.minimiser);
      this.finish(value.minimum, step);
    }
    return this.best;
  }

  /** Writes the commitment and output of the path that `solve` found under its cutoff. */
  trace(unit: UnitFacts, path: Float64Array): void {
    this.trail.retrace(this.bestStep, unit, path, this.isTiered ? this.walk : null);
  }

  private extendRuns(unit: UnitFacts, prices: Float64Array, period: Int): void {
    const { bounds, runs } = this;
    const { maxOutput, stopCeiling, outage } = unit.rules;
    const cap = maxOutput[period];
    const ending = bounds.last[period] + bounds.stopped[period + 1];

    let kept = 0;
    for (let index = 0; index < this.live; index++) {
      const run = runs[index];
      if (this.mayEnd(unit, run, period) && run.value.minimum + ending < this.best) {
        const stopCap = outage[period + 1] ? cap : Math.min(cap, stopCeiling);
        this.ramp(unit, prices, period, run.value, stopCap);
        this.end(unit, prices, period, run.step);
      }
      this.ramp(unit, prices, period, run.value, cap);
      if (!this.runOn(unit, prices, period, run)) continue;
      runs[index] = runs[kept];
      runs[kept++] = run;
    }
    this.live = kept;
  }

  /** Puts into `reach` the least value of each output, from the period before. */
  private ramp(
    unit: UnitFacts,
    prices: Float64Array,
    period: Int,
    before: ConvexFunction,
    cap: number,
  ): void {
    const { reach, walk } = this;
    const { rampUp, rampDown, minOutput } = unit.rules;
    const up = Math.min(rampUp[period], 2 * unit.size);
    const down = Math.min(rampDown[period], 2 * unit.size);
    if (this.isTiered) {
      const floor = minOutput[period];
      this.preferred = walk.take(reach, before, period, up, down, floor, cap, unit.bendRounding);
    } else {
      reach.setRamped(before, up, down, prices[HEADROOM * this.periods + period], cap);
      this.preferred = reach.minimiser;
    }
  }

  /** Puts into `reach` a run's first period, in which only these limits hold the output and the rooms. */
  private open(
    unit: UnitFacts,
    prices: Float64Array,
    period: Int,
    value: number,
    from: number,
    cap: number,
  ): void {
    const { reach, opening, walk } = this;
    if (this.isTiered) {
      opening.setConstant(value, from, from);
      const range = cap - from;
      this.preferred = walk.take(reach, opening, period, range, 0, from, cap, unit.bendRounding);
    } else {
      reach.setConstant(value - prices[HEADROOM * this.periods + period] * cap, from, cap);
      this.preferred = from;
    }
  }

  private carryIn(unit: UnitFacts, prices: Float64Array): void {
    const { heldPeriods } = unit.rules;
    this.begin(unit, prices, 0, 0, NO_STEP, unit.firstFloor, unit.firstCeiling, heldPeriods - 1);
  }

  private start(unit: UnitFacts, prices: Float64Array, period: Int): void {
    const { nextOn, started } = this.bounds;
    const { minDown, minUp, startLimit } = unit.rules;
    const { restartCosts, wasOn } = unit;
    let value = Infinity;
    let step = NO_STEP;
    if (!wasOn && period >= unit.earliestStart && period <= nextOn[0]) {
      value = unit.firstStartCosts[period];
    }
    for (let stop = 0; stop < this.stops; stop++) {
      const stoppedAt = this.stopPeriods[stop];
      if (period - stoppedAt < minDown) break;
      if (period > nextOn[stoppedAt]) continue;
      const restart =
        this.stopValues[stop] + restartCosts[lesser(period - stoppedAt, restartCosts.length - 1)];
      if (restart >= value) continue;
      value = restart;
      step = this.stopSteps[stop];
    }
    if (value + started[period] >= this.best) return;
    value += unit.rules.startCostByPeriod[period] - prices[START * this.periods + period];
    this.begin(unit, prices, period, value, step, -Infinity, startLimit, period + minUp - 1);
  }

  /** Opens a run whose first output, and output plus reserve, lie within a range. */
  private begin(
    unit: UnitFacts,
    prices: Float64Array,
    period: Int,
    value: number,
    step: Int,
    floor: number,
    limit: number,
    earliestEnd: Int,
  ): void {
    const { minOutput, maxOutput, stopCeiling, outage } = unit.rules;
    const from = Math.max(floor, minOutput[period]);
    const cap = Math.min(limit, maxOutput[period]);
    if (from > cap + unit.rounding) return;

    if (this.live === this.runs.length) this.runs.push(new Run());
    const run = this.runs[this.live];
    run.earliestEnd = earliestEnd;
    run.step = step;
    if (this.mayEnd(unit, run, period)) {
      const stopCap = outage[period + 1] ? cap : Math.min(cap, stopCeiling);
      this.open(unit, prices, period, value, from, stopCap);
      this.end(unit, prices, period, step);
    }
    this.open(unit, prices, period, value, from, cap);
    if (this.runOn(unit, prices, period, run)) this.live++;
  }

  private mayEnd(unit: UnitFacts, run: Run, period: Int): boolean {
    const next = period + 1;
    return next < this.periods && (period >= run.earliestEnd || unit.rules.outage[next] === 1);
  }

  /** Puts `reach` plus the period's own value into `spare`. */
  private addPeriod(unit: UnitFacts, prices: Float64Array, period: Int, limit: number): boolean {
    const { periods } = this;
    const { minOutput, maxOutput } = unit.rules;
    const reservePrice = this.isTiered ? 0.0 : prices[HEADROOM * periods + period];
    const price = prices[OUTPUT * periods + period] - reservePrice;
    const reward = prices[ON * periods + period];
    const ceiling = Math.min(limit, maxOutput[period]);
    const cost = unit.costs[period];
    return this.spare.setSum(
      this.reach,
      cost,
      price,
      reward,
      minOutput[period],
      ceiling,
      unit.rounding,
    );
  }

  /** Takes a run from `reach` through the period. Returns whether it is worth keeping. */
  private runOn(unit: UnitFacts, prices: Float64Array, period: Int, run: Run): boolean {
    if (!this.addPeriod(unit, prices, period, Infinity)) return false;
    const { spare } = this;
    if (spare.minimum + this.bounds.running[period + 1] >= this.best) return false;
    this.spare = run.value;
    run.value = spare;
    run.step = this.trail.add(run.step, period, this.preferred);
    return true;
  }

  /** Takes a run from `reach` through its last period. */
  private end(unit: UnitFacts, prices: Float64Array, period: Int, before: Int): void {
    const { stopLimit, outage } = unit.rules;
    if (!this.addPeriod(unit, prices, period, outage[period + 1] ? Infinity : stopLimit)) return;
    const step = this.trail.add(before, period, this.preferred);
    this.trail.endRun(step, this.spare.minimiser);
    this.stop(unit, prices, period + 1, this.spare.minimum, step);
  }

  private stop(
    unit: UnitFacts,
    prices: Float64Array,
    period: Int,
    before: number,
    step: Int,
  ): void {
    const { periods, bounds } = this;
    if (before + bounds.stopped[period] >= this.best) return;
    const value = before + unit.stopCost - prices[STOP * periods + period];
    if (bounds.nextOn[period] === periods) this.finish(value, step);

    const repeated = this.stops > 0 && this.stopPeriods[this.stops - 1] === period;
    if (repeated && this.stopValues[this.stops - 1] <= value) return;
    const stop = repeated ? this.stops - 1 : this.stops++;
    this.stopPeriods[stop] = period;
    this.stopValues[stop] = value;
    this.stopSteps[stop] = step;
  }

  private finish(value: number, step: Int): void {
    if (value >= this.best) return;
    this.best = value;
    this.bestStep = step;
  }

  private dropDominated(period: Int): void {
    const { runs } = this;
    for (let index = this.live - 1; index >= 0; index--) {
      const run = runs[index];
      const stopsBy = greater(run.earliestEnd, period + 1);
      for (let other = 0; other < this.live; other++) {
        const rival = runs[other];
        if (rival === run || rival.earliestEnd > stopsBy || !rival.value.liesUnder(run.value))
          continue;
        runs[index] = runs[--this.live];
        runs[this.live] = run;
        break;
      }
    }
  }
}
