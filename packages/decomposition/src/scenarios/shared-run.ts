import { ConvexFunction } from '../response/convex-function';
import { offsetOf, type SharedUnit } from './shared-unit';

const reach = new ConvexFunction();
let spare = new ConvexFunction();

/**
 * Periods on since one start. Given the start, the scenarios are independent, so its least value so
 * far is `base` plus the mean over scenarios of a convex function of each one's present output.
 */
export class SharedRun {
  begin = 0;
  /** Whether it goes on from before the horizon. */
  isCarriedIn = false;
  /** The first period after which it may stop. */
  earliestEnd = 0;
  /** The first period off after the run before it, or −1. */
  follows = -1;
  base = 0.5;
  minimum = 0.5;
  private readonly functions: ConvexFunction[] = [];

  /**
   * The least value at the end of a period, without that period's `base`. The run moves on to there,
   * unless it is only asked what it would be worth if it `stops`.
   */
  through(unit: SharedUnit, prices: Float64Array, period: number, stops: boolean): number {
    const { functions } = this;
    const { parts, periods } = unit;
    let sum = 0;
    for (let part = 0; part < parts.length; part++) {
      const { scenario, weight, model } = parts[part];
      const { rules, rounding } = model;
      const index = offsetOf(scenario, periods) + period;
      const reservePrice = prices[index + periods];
      const least = rules.minOutput[period];
      const most = rules.maxOutput[period];
      const isCapped = stops && !rules.outage[period + 1];
      const ceiling = isCapped ? Math.min(most, rules.stopCeiling) : most;
      if (period > this.begin) {
        const up = Math.min(rules.rampUp[period], 2 * unit.size);
        const down = Math.min(rules.rampDown[period], 2 * unit.size);
        reach.setRamped(functions[part], up, down, reservePrice, ceiling);
      } else {
        const from = this.isCarriedIn ? Math.max(least, model.firstFloor) : least;
        const to = Math.min(most, this.isCarriedIn ? model.firstCeiling : rules.startLimit);
        if (from > to + rounding) return Infinity;
        reach.setConstant(-reservePrice * Math.min(to, ceiling), from, to);
      }
      const limit = isCapped ? Math.min(most, rules.stopLimit) : most;
      const price = prices[index] - reservePrice;
      if (!spare.setSum(reach, model.costs[period], price, 0, least, limit, rounding))
        return Infinity;
      sum += weight * spare.minimum;
      if (stops) continue;
      const old = functions[part] ?? new ConvexFunction();
      functions[part] = spare;
      spare = old;
    }
    return sum / unit.weight;
  }

  /** Whether it is no dearer than another run, whatever outputs that has reached. */
  liesUnder(other: SharedRun, { parts, weight }: SharedUnit): boolean {
    let room = (other.minimum - this.minimum) * weight;
    for (let part = 0; part < parts.length && room >= 0; part++) {
      const mine = this.functions[part];
      const theirs = other.functions[part];
      room -= parts[part].weight * (greatestExcess(mine, theirs) - mine.minimum + theirs.minimum);
    }
    return room >= 0;
  }
}

/** The most by which one function lies above another, wherever the other is defined. */
function greatestExcess(one: ConvexFunction, other: ConvexFunction): number {
  const end = other.x[other.pieces];
  let from = other.x[0];
  if (one.x[0] > from || one.x[one.pieces] < end) return Infinity;
  let excess = one.at(from) - other.value;
  let greatest = excess;
  for (let mine = 0, theirs = 0; from < end; ) {
    while (one.x[mine + 1] <= from) mine++;
    while (other.x[theirs + 1] <= from) theirs++;
    const to = Math.min(one.x[mine + 1], other.x[theirs + 1]);
    const bend = one.curvature[mine] - other.curvature[theirs];
    const gradient = slopeAt(one, mine, from) - slopeAt(other, theirs, from);
    if (gradient > 0 && gradient + bend * (to - from) < 0)
      greatest = Math.max(greatest, excess - (0.5 * gradient * gradient) / bend);
    excess += (to - from) * (gradient + 0.5 * bend * (to - from));
    greatest = Math.max(greatest, excess);
    from = to;
  }
  return greatest;
}

function slopeAt({ x, slope, curvature }: ConvexFunction, piece: number, output: number): number {
  return slope[piece] + curvature[piece] * (output - x[piece]);
}
