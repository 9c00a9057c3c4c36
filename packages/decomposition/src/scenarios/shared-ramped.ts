import { ON, START, STOP } from '../response/path';
import type { RampFreeRecursion } from '../response/ramp-free';
import { SharedRun } from './shared-run';
import type { SharedUnit } from './shared-unit';

const NONE = -1;

/**
 * The commitment that is best on average for a unit under ramps, by a forward recursion over runs.
 * A run is dropped when another lies under it, or when the ramp-free bound on the rest of the
 * horizon shows that it cannot beat the best known. Values are for each unit of weight.
 */
export class SharedRamped {
  private readonly runs: SharedRun[] = [];
  private live = 0;
  /** By the first period off, or the horizon's length: the best value so far, and the run that led there. */
  private readonly values: Float64Array;
  private readonly begins: Int32Array;
  private readonly follows: Int32Array;
  private best = 0.5;
  private lastStop = NONE;
  private readonly periods: number;
  private readonly bounds: RampFreeRecursion;

  constructor(periods: number, bounds: RampFreeRecursion) {
    this.periods = periods;
    this.bounds = bounds;
    this.values = new Float64Array(periods + 1);
    this.begins = new Int32Array(periods + 1);
    this.follows = new Int32Array(periods + 1);
  }

  /** The best value, or `cutoff` if none is under it. `bounds` must be solved for the same inputs. */
  solve(unit: SharedUnit, prices: Float64Array, cutoff: number): number {
    const { periods, bounds } = this;
    const { wasOn } = unit;
    this.best = cutoff;
    this.live = 0;
    this.values.fill(Infinity);
    if (!wasOn && bounds.nextOn[0] === periods) this.finish(0, NONE);
    if (wasOn && unit.canStopAtOnce) this.stop(unit, prices, 0, 0, undefined);

    for (let period = 0; period < periods; period++) {
      if (bounds.nextOff[period] === period) {
        this.live = 0;
        continue;
      }
      this.open(unit, prices, period);
      this.extendRuns(unit, prices, period);
      this.dropDominated(unit, period);
    }
    for (let index = 0; index < this.live; index++)
      this.stop(unit, prices, periods, this.runs[index].minimum, this.runs[index]);
    return this.best;
  }

  /** Writes the commitment that `solve` found under its cutoff. */
  trace(commitment: Int8Array): void {
    commitment.fill(0);
    for (let stop = this.lastStop; stop !== NONE; stop = this.follows[stop])
      commitment.fill(1, this.begins[stop], stop);
  }

  private open(unit: SharedUnit, prices: Float64Array, period: number): void {
    const { bounds, values, periods } = this;
    const { restartCosts, rules } = unit;
    const run = (this.runs[this.live] ??= new SharedRun());
    run.begin = period;
    run.follows = NONE;
    run.isCarriedIn = period === 0 && !unit.wasOff;
    run.earliestEnd = period + (run.isCarriedIn ? rules.heldPeriods : rules.minUp) - 1;
    run.base = 0;
    if (!run.isCarriedIn) {
      const isFirst = !unit.wasOn && period >= unit.earliestStart && period <= bounds.nextOn[0];
      let value = isFirst ? unit.firstStartCosts[period] : Infinity;
      for (let stop = period - rules.minDown; stop >= 0 && period <= bounds.nextOn[stop]; stop--) {
        const restart =
          values[stop] + restartCosts[Math.min(period - stop, restartCosts.length - 1)];
        if (restart >= value) continue;
        value = restart;
        run.follows = stop;
      }
      if (value + bounds.started[period] >= this.best) return;
      run.base =
        value + rules.startCostByPeriod[period] - prices[START * periods + period] / unit.weight;
    }
    run.minimum = run.base;
    this.live++;
  }

  private extendRuns(unit: SharedUnit, prices: Float64Array, period: number): void {
    const { runs, bounds, periods } = this;
    const next = period + 1;
    const ending = bounds.last[period] + bounds.stopped[next];
    let kept = 0;
    for (let index = 0; index < this.live; index++) {
      const run = runs[index];
      run.base -= prices[ON * periods + period] / unit.weight;
      const mayEnd = next < periods && (period >= run.earliestEnd || unit.rules.outage[next] === 1);
      if (mayEnd && run.minimum + ending < this.best)
        this.stop(unit, prices, next, run.base + run.through(unit, prices, period, true), run);
      run.minimum = run.base + run.through(unit, prices, period, false);
      if (run.minimum + bounds.running[next] >= this.best) continue;
      runs[index] = runs[kept];
      runs[kept++] = run;
    }
    this.live = kept;
  }

  private stop(
    unit: SharedUnit,
    prices: Float64Array,
    period: number,
    before: number,
    run: SharedRun | undefined,
  ): void {
    const { periods, bounds } = this;
    const value =
      period < periods
        ? before + unit.stopCost - prices[STOP * periods + period] / unit.weight
        : before;
    if (before + bounds.stopped[period] >= this.best || value >= this.values[period]) return;
    this.values[period] = value;
    this.begins[period] = run?.begin ?? 0;
    this.follows[period] = run?.follows ?? NONE;
    if (bounds.nextOn[period] === periods) this.finish(value, period);
  }

  private finish(value: number, stop: number): void {
    if (value >= this.best) return;
    this.best = value;
    this.lastStop = stop;
  }

  private dropDominated(unit: SharedUnit, period: number): void {
    const { runs } = this;
    for (let index = this.live - 1; index >= 0; index--) {
      const run = runs[index];
      const stopsBy = Math.max(run.earliestEnd, period + 1);
      for (let other = 0; other < this.live; other++) {
        const rival = runs[other];
        if (rival === run || rival.earliestEnd > stopsBy || !rival.liesUnder(run, unit)) continue;
        runs[index] = runs[--this.live];
        runs[this.live] = run;
        break;
      }
    }
  }
}
