import { startCostAfter } from '@switchcurve/cost-models';
import type { CompiledUnit, Fixings } from '@switchcurve/model';

/** MW by which a cap may fall short of an output and still allow it. */
const CAP_ROUNDING = 1e-6;
/** Stands for the node before a unit's first start. */
const NEVER_ON = -1;

/** One unit's question. Its arrays are by period. */
export interface PathQuestion {
  readonly unit: CompiledUnit;
  /** What being on adds to the cost. */
  readonly values: Float64Array;
  /** With the unit's fixed status, and the state that it carries in, already among them. */
  readonly fixings: Fixings;
  /** The periods to decide. Unless it is the first, the unit enters `from` free to switch. */
  readonly from: number;
  readonly to: number;
}

/**
 * A unit's cheapest way through some periods, within its minimum times. Node `2·period + state` is
 * a moment at which the unit is free to leave that state, and a switch jumps to the next such
 * moment. A restart pays its least cost, so no legal path costs less than the one found.
 */
export class CheapestPath {
  private readonly best: Float64Array;
  private readonly cameFrom: Int32Array;
  /** The values, summed over the periods before each. */
  private readonly before: Float64Array;
  /** By node, the first period from there on in which its state is forbidden. */
  private readonly forbidden: Int32Array;
  private readonly periodHours: number;

  constructor(periods: number, periodHours: number) {
    this.periodHours = periodHours;
    this.best = new Float64Array(2 * periods + 2);
    this.cameFrom = new Int32Array(2 * periods + 2);
    this.before = new Float64Array(periods + 1);
    this.forbidden = new Int32Array(2 * periods + 2);
  }

  /** Writes the path's states by period, and returns its cost, or `Infinity` where there is none. */
  find(question: PathQuestion, states: Uint8Array): number {
    const { best, forbidden } = this;
    const { unit, values, from, to } = question;
    const carried = from === 0 ? unit.initiallyOn : undefined;
    const unchanged =
      carried === undefined ? undefined : costIfUnchanged(question, Number(carried));
    if (unchanged !== undefined) {
      states.fill(Number(carried), from, to);
      return unchanged;
    }
    this.prepare(question);
    best[2 * from] = carried === undefined ? 0 : Infinity;
    best[2 * from + 1] = carried === false ? Infinity : 0;
    const neverOnUntil = carried === false ? forbidden[0] : -1;

    for (let period = from; period < to; period++) {
      const off = 2 * period;
      const on = off + 1;
      if (forbidden[off] > period) {
        this.reach(off + 2, best[off], off);
        this.stop(question, period);
      }
      if (forbidden[on] > period) {
        this.reach(on + 2, best[on] + values[period], on);
        this.start(question, period, off);
        if (period <= neverOnUntil) this.start(question, period, NEVER_ON);
      }
    }
    if (neverOnUntil === to) this.reach(2 * to, 0, NEVER_ON);

    const last = best[2 * to] <= best[2 * to + 1] ? 2 * to : 2 * to + 1;
    if (best[last] < Infinity) this.trace(last, from, states);
    return best[last];
  }

  private prepare({ values, fixings, from, to }: PathQuestion): void {
    const { before, forbidden } = this;
    this.best.fill(Infinity, 2 * from, 2 * to + 2);
    before[from] = 0;
    for (let period = from; period < to; period++)
      before[period + 1] = before[period] + values[period];
    forbidden[2 * to] = forbidden[2 * to + 1] = to;
    for (let period = to - 1; period >= from; period--) {
      forbidden[2 * period] = fixings[period] === 1 ? period : forbidden[2 * period + 2];
      forbidden[2 * period + 1] = fixings[period] === 0 ? period : forbidden[2 * period + 3];
    }
  }

  private start({ unit, to }: PathQuestion, period: number, node: number): void {
    if (unit.minOutput[period] > unit.startLimit + CAP_ROUNDING) return;
    let end = Math.min(to, period + unit.minUp);
    const forcedOff = this.forbidden[2 * period + 1];
    if (forcedOff < end) {
      if (!unit.outage[forcedOff]) return;
      end = forcedOff;
    }
    const first = node === NEVER_ON;
    const value = (first ? 0 : this.best[node]) + this.before[end] - this.before[period];
    if (value >= this.best[2 * end + 1]) return;
    const hoursOff = first
      ? unit.initialHours + period * this.periodHours
      : unit.minDown * this.periodHours;
    const cost = startCostAfter(unit.source.startCost, hoursOff) + unit.startCostByPeriod[period];
    // A first start is told from a restart by a negative node, which also holds its period.
    this.reach(2 * end + 1, value + cost, first ? NEVER_ON - period : node);
  }

  private stop({ unit, to }: PathQuestion, period: number): void {
    const end = Math.min(to, period + unit.minDown);
    const capped = period > 0 && unit.minOutput[period - 1] > unit.stopLimit + CAP_ROUNDING;
    if (this.forbidden[2 * period] < end || (capped && !unit.outage[period])) return;
    const on = 2 * period + 1;
    this.reach(2 * end, this.best[on] + (unit.source.stopCost ?? 0), on);
  }

  private reach(node: number, value: number, from: number): void {
    if (value >= this.best[node]) return;
    this.best[node] = value;
    this.cameFrom[node] = from;
  }

  private trace(last: number, from: number, states: Uint8Array): void {
    for (let node = last; node >> 1 > from; ) {
      const earlier = this.cameFrom[node];
      const began = earlier < 0 ? NEVER_ON - earlier : earlier >> 1;
      for (let period = began; period < node >> 1; period++) states[period] = node & 1;
      if (earlier < 0) states.fill(0, from, began);
      node = earlier;
    }
  }
}

/** The cost of staying in a state, if no period gives any cause to leave it. That settles most of a large fleet. */
function costIfUnchanged(
  { values, fixings, from, to }: PathQuestion,
  state: number,
): number | undefined {
  let cost = 0;
  for (let period = from; period < to; period++) {
    const value = values[period];
    if (fixings[period] === 1 - state || (state === 1 ? value >= 0 : value < 0)) return undefined;
    if (state === 1) cost += value;
  }
  return cost;
}

/** Adds to one unit's fixings what its own rules decide. Returns false on a clash. */
export function fixOwnRules(unit: CompiledUnit, fixings: Fixings): boolean {
  const { mustBeOn, mustBeOff, outage, initiallyOn, rampDown } = unit;
  let held = initiallyOn !== undefined;
  // The least output in the period before, on the way down from the initial one.
  let least = unit.initialOutput ?? -Infinity;
  for (let period = 0; period < fixings.length; period++) {
    held &&= period < unit.heldPeriods || least > unit.stopLimit + CAP_ROUNDING;
    if (initiallyOn && outage[period]) held = false;
    least -= rampDown[period];
    const on = mustBeOn[period] === 1 || fixings[period] === 1 || (held && initiallyOn);
    const off = mustBeOff[period] === 1 || fixings[period] === 0 || (held && !initiallyOn);
    if (on && off) return false;
    if (on || off) fixings[period] = on ? 1 : 0;
  }
  return true;
}
