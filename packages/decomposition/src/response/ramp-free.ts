import { greater, type Int, lesser } from '../compiled/int';
import { HEADROOM, ON, OUTPUT, START, STOP } from './path';
import type { RoomPrices } from './room-prices';
import type { UnitFacts } from './unit-facts';

/** A period's place in its run is the sum of these, or 0 in mid-run. */
const FIRST = 1;
const LAST = 2;
const PLACES = 4;

/**
 * A unit's best response with its ramps left out, by a backward recursion over starts and stops.
 * It is exact for a unit whose ramps cannot bind. For the others, its costs-to-go are the lower
 * bounds that prune the recursion under ramps.
 */
export class RampFreeRecursion {
  /** The value of a period on: in mid-run, as a run's first, as its last, and as its only one. */
  readonly steady: Float64Array;
  readonly last: Float64Array;
  protected readonly first: Float64Array;
  protected readonly only: Float64Array;
  /** The output that the prices ask for, before any cap. */
  private readonly wanted: Float64Array;
  /** In place of that where the rooms have several prices: the output by period and place in a run. */
  private readonly tiered: Float64Array;
  private isTiered: boolean = false;
  /** `steady`, summed over the periods before each. */
  protected readonly steadyBefore: Float64Array;

  /** The value from a period on: if on and free to stop after it, if started in it, if stopped in it. */
  readonly running: Float64Array;
  readonly started: Float64Array;
  readonly stopped: Float64Array;
  /** The least of `started` from a period on, for a unit that may wait, and where it is found. */
  private readonly waiting: Float64Array;
  private readonly waitsUntil: Int32Array;
  /** The start that follows a stop in each period, or the horizon's length for none. */
  private readonly restart: Int32Array;

  /** The first period from each on in which the unit must be on, or off. */
  readonly nextOn: Int32Array;
  readonly nextOff: Int32Array;

  /** How the best path opens: with a run from before the horizon (−1), or else with this start. */
  private opening: Int = 0;
  private readonly periods: Int;

  constructor(periods: Int) {
    this.periods = periods;
    this.steady = valuesFor(periods);
    this.last = valuesFor(periods);
    this.first = valuesFor(periods);
    this.only = valuesFor(periods);
    this.wanted = valuesFor(periods);
    this.tiered = new Float64Array(PLACES * periods);
    this.steadyBefore = valuesFor(periods);
    this.running = valuesFor(periods);
    this.started = valuesFor(periods);
    this.stopped = valuesFor(periods);
    this.waiting = valuesFor(periods).fill(Infinity);
    this.waitsUntil = indicesFor(periods);
    this.restart = indicesFor(periods);
    this.nextOn = indicesFor(periods);
    this.nextOff = indicesFor(periods);
  }

  /** The best path's value, or `Infinity` where the fixings leave none. */
  solve(
    unit: UnitFacts,
    prices: Float64Array,
    fixings: Int8Array,
    rooms: RoomPrices | null = null,
  ): number {
    const { periods, nextOn, nextOff } = this;
    const { mustBeOn, mustBeOff } = unit.rules;
    for (let period = periods - 1; period >= 0; period--) {
      nextOn[period] = fixings[period] === 1 || mustBeOn[period] ? period : nextOn[period + 1];
      nextOff[period] = fixings[period] === 0 || mustBeOff[period] ? period : nextOff[period + 1];
    }
    this.isTiered = rooms !== null;
    if (rooms) this.valueTieredPeriods(unit, prices, rooms);
    else this.valuePeriods(unit, prices);
    for (let period = periods - 1; period >= 0; period--) this.stepBack(unit, prices, period);
    return this.open(unit);
  }

  protected valuePeriods(unit: UnitFacts, prices: Float64Array): void {
    const { periods, steady, first, last, only, steadyBefore, nextOff } = this;
    const { minOutput, maxOutput, startLimit, stopLimit, stopCeiling, outage } = unit.rules;
    for (let period = 0; period < periods; period++) {
      if (nextOff[period] === period) {
        steady[period] = first[period] = last[period] = only[period] = Infinity;
        steadyBefore[period + 1] = steadyBefore[period];
        continue;
      }
      // A period on is worth C(P) − (π − μ)·P − μ·ceiling, less what being on earns by itself.
      const cost = unit.costs[period];
      const reservePrice = prices[HEADROOM * periods + period];
      const price = prices[OUTPUT * periods + period] - reservePrice;
      const reward = prices[ON * periods + period];
      const floor = period > 0 ? minOutput[period] : Math.max(minOutput[0], unit.firstFloor);
      const ceiling = period > 0 ? maxOutput[period] : Math.min(maxOutput[0], unit.firstCeiling);
      const wanted = Math.max(floor, Math.min(ceiling, cost.bestOutput(price)));
      const lowest = floor - unit.rounding;
      const base = ceiling < lowest ? Infinity : cost.at(wanted) - price * wanted - reward;
      this.wanted[period] = wanted;
      steady[period] = base - reservePrice * ceiling;
      steadyBefore[period + 1] = steadyBefore[period] + (period > 0 ? steady[period] : 0);

      let starting = base;
      if (startLimit < wanted) {
        starting =
          startLimit < lowest ? Infinity : cost.at(startLimit) - price * startLimit - reward;
      }
      const startCeiling = Math.min(ceiling, startLimit);
      first[period] = starting - reservePrice * startCeiling;

      if (period + 1 === periods || outage[period + 1]) {
        last[period] = steady[period];
        only[period] = first[period];
        continue;
      }
      let stopping = base;
      if (stopLimit < wanted) {
        stopping = stopLimit < lowest ? Infinity : cost.at(stopLimit) - price * stopLimit - reward;
      }
      last[period] = stopping - reservePrice * Math.min(ceiling, stopCeiling);
      only[period] =
        Math.max(starting, stopping) - reservePrice * Math.min(startCeiling, stopCeiling);
    }
  }

  private valueTieredPeriods(unit: UnitFacts, prices: Float64Array, rooms: RoomPrices): void {
    const { periods, steady, first, last, only, steadyBefore, nextOff } = this;
    for (let period = 0; period < periods; period++) {
      steadyBefore[period + 1] = steadyBefore[period];
      if (nextOff[period] === period) {
        steady[period] = first[period] = last[period] = only[period] = Infinity;
        continue;
      }
      steady[period] = this.valueTiered(unit, prices, rooms, period, 0);
      first[period] = this.valueTiered(unit, prices, rooms, period, FIRST);
      last[period] = this.valueTiered(unit, prices, rooms, period, LAST);
      only[period] = this.valueTiered(unit, prices, rooms, period, FIRST + LAST);
      if (period > 0) steadyBefore[period + 1] += steady[period];
    }
  }

  /** Mid-run must be valued first. */
  private valueTiered(
    unit: UnitFacts,
    prices: Float64Array,
    rooms: RoomPrices,
    period: Int,
    place: Int,
  ): number {
    const { periods, tiered } = this;
    const { minOutput, maxOutput, startLimit, stopLimit, stopCeiling, outage } = unit.rules;
    const floor = period > 0 ? minOutput[period] : Math.max(minOutput[0], unit.firstFloor);
    const highest = period > 0 ? maxOutput[period] : Math.min(maxOutput[0], unit.firstCeiling);
    const stops = (place & LAST) !== 0 && period + 1 < periods && !outage[period + 1];
    let ceiling = place & FIRST ? Math.min(highest, startLimit) : highest;
    if (stops) ceiling = Math.min(ceiling, stopCeiling);
    const most = stops ? Math.min(ceiling, stopLimit) : ceiling;
    if (place > 0 && most === highest) {
      tiered[PLACES * period + place] = tiered[PLACES * period];
      return this.steady[period];
    }
    if (most < floor - unit.rounding) return Infinity;

    const cost = unit.costs[period];
    const price = prices[OUTPUT * periods + period];
    const wanted = rooms.bestOutput(period, cost, price, floor, ceiling, unit.bendRounding);
    const output = Math.max(floor, Math.min(most, wanted));
    tiered[PLACES * period + place] = output;
    const earned = rooms.earned(period, ceiling - output, output - floor);
    return cost.at(output) - price * output - prices[ON * periods + period] - earned;
  }

  private stepBack(unit: UnitFacts, prices: Float64Array, period: Int): void {
    const { periods, running, started, stopped, waiting, waitsUntil } = this;
    const next = period + 1;
    running[period] = Math.min(
      this.steady[period] + running[next],
      this.last[period] + stopped[next],
    );

    const earliestEnd = period + unit.rules.minUp - 1;
    started[period] =
      this.run(unit, period, earliestEnd, this.first[period], this.only[period]) +
      unit.rules.startCostByPeriod[period] -
      prices[START * periods + period];

    const mustBeOn = this.nextOn[period];
    const waits = mustBeOn > period && waiting[next] < started[period];
    waiting[period] = waits ? waiting[next] : started[period];
    waitsUntil[period] = waits ? waitsUntil[next] : period;

    const { restartCosts } = unit;
    const coldAfter = restartCosts.length - 1;
    const latest = lesser(mustBeOn, periods - 1);
    let best = mustBeOn === periods ? 0.0 : Infinity;
    let restart = periods;
    for (let start = period + unit.rules.minDown; start <= latest; start++) {
      const cold = start - period >= coldAfter;
      const value = cold
        ? restartCosts[coldAfter] + waiting[start]
        : restartCosts[start - period] + started[start];
      if (value < best) {
        best = value;
        restart = cold ? waitsUntil[start] : start;
      }
      if (cold) break;
    }
    stopped[period] = best + unit.stopCost - prices[STOP * periods + period];
    this.restart[period] = restart;
  }

  /** The value of a run from `begin` that may not end before `earliestEnd`, unless an outage ends it. */
  private run(unit: UnitFacts, begin: Int, earliestEnd: Int, first: number, only: number): number {
    const { periods, running, stopped, steadyBefore } = this;
    const forcedOff = this.nextOff[begin];
    if (forcedOff === begin) return Infinity;
    let end = earliestEnd;
    if (forcedOff <= earliestEnd) {
      if (forcedOff < periods && !unit.rules.outage[forcedOff]) return Infinity;
      end = forcedOff - 1;
    }
    return end === begin
      ? Math.min(first + running[begin + 1], only + stopped[begin + 1])
      : first + steadyBefore[end] - steadyBefore[begin + 1] + running[end];
  }

  private open(unit: UnitFacts): number {
    const { periods, wasOn, wasOff } = unit;
    const { heldPeriods } = unit.rules;
    let best = Infinity;
    if (!wasOn) {
      if (this.nextOn[0] === periods) {
        best = 0;
        this.opening = periods;
      }
      const latest = lesser(this.nextOn[0], periods - 1);
      for (let start = unit.earliestStart; start <= latest; start++) {
        const value = unit.firstStartCosts[start] + this.started[start];
        if (value >= best) continue;
        best = value;
        this.opening = start;
      }
    } else if (unit.canStopAtOnce) {
      best = this.stopped[0];
      this.opening = this.restart[0];
    }
    if (wasOff) return best;

    const value = this.run(unit, 0, greater(0, heldPeriods - 1), this.steady[0], this.last[0]);
    if (value < best) this.opening = -1;
    return Math.min(value, best);
  }

  /** Writes the commitment and output of the path that `solve` found. */
  trace(unit: UnitFacts, path: Float64Array): void {
    const { periods, running, stopped, steady, first, last, only, nextOff } = this;
    const { startLimit, stopLimit, outage, minUp, heldPeriods, minOutput } = unit.rules;
    path.fill(0);
    let starts = this.opening >= 0;
    let period = greater(0, this.opening);
    while (period < periods) {
      const earliestEnd = period + (starts ? minUp : heldPeriods) - 1;
      for (let ends = false; !ends; period++, starts = false) {
        const next = period + 1;
        const onward = (starts ? first : steady)[period] + running[next];
        const ending = (starts ? only : last)[period] + stopped[next];
        ends = nextOff[next] === next || (period >= earliestEnd && ending < onward);
        let output = this.wanted[period];
        if (starts) output = Math.min(output, startLimit);
        if (ends && next < periods && !outage[next]) output = Math.min(output, stopLimit);
        if (this.isTiered)
          output = this.tiered[PLACES * period + (starts ? FIRST : 0) + (ends ? LAST : 0)];
        path[OUTPUT * periods + period] = Math.max(output, minOutput[period]);
        path[ON * periods + period] = 1;
      }
      period = this.restart[period];
      starts = true;
    }
  }
}

/** An entry for each period, and one for the end of the horizon. */
function valuesFor(periods: Int): Float64Array {
  return new Float64Array(periods + 1);
}

function indicesFor(periods: Int): Int32Array {
  return new Int32Array(periods + 1).fill(periods);
}
