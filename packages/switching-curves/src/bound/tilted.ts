import { type Group, groupOf, withGroups } from '../fleet';
import type { Period } from '../period';
import { footOf } from '../walk/foot';
import { outputOf } from '../walk/position';
import { lagrangian, type PricePair } from './lagrangian';

/** The best energy price for one reserve price, with the bound there and its slope in μ. */
interface Tangent {
  readonly prices: PricePair;
  readonly bound: number;
  /** MW of reserve short. */
  readonly slope: number;
  readonly counts: readonly number[];
}

const PRICE_GROWTH = 4;
/** A reserve still short at this multiple of the energy price is taken to be out of reach. */
const HIGHEST_PRICE = 1e7;
const MOST_ROUNDS = 60;
/** A bound within this share of its tangents' meeting point is the best. */
const CONVERGED = 1e-11;

/**
 * Penalty factors tilt each unit's curve by its own amount, so the walk's events have no closed
 * form. The bound is still concave in μ and exact at each: its top is where its tangents meet.
 * Leaves the counts in the groups. The load must be within the fleet's range.
 */
export function tiltedOptimum(
  period: Period,
  tolerance: number,
): { prices: PricePair; reached: boolean } {
  let short = tangentAt(period, 0, tolerance);
  let ample = short;
  const scale = Math.abs(short.prices.energy) || 1;
  for (let price = scale / PRICE_GROWTH ** 2; ample.slope > tolerance; price *= PRICE_GROWTH) {
    if (price > HIGHEST_PRICE * scale) return { prices: ample.prices, reached: false };
    [short, ample] = [ample, tangentAt(period, price, tolerance)];
  }

  let best = ample;
  for (let round = 0; round < MOST_ROUNDS && short !== ample; round++) {
    const span = ample.prices.reserve - short.prices.reserve;
    const step = (ample.bound - short.bound - ample.slope * span) / (short.slope - ample.slope);
    const next = tangentAt(period, Math.max(0, short.prices.reserve + step), tolerance);
    const peak = short.bound + short.slope * step;
    if (next.bound > best.bound) best = next;
    if (!(peak - best.bound > CONVERGED * Math.abs(peak))) break;
    if (next.slope > tolerance) short = next;
    else ample = next;
  }
  const along = ample.slope < 0 && short !== ample ? ample.slope / (ample.slope - short.slope) : 0;
  period.groups.forEach((group, index) => {
    group.count = ample.counts[index] + along * (short.counts[index] - ample.counts[index]);
  });
  return { prices: best.prices, reached: true };
}

function tangentAt(period: Period, reservePrice: number, tolerance: number): Tangent {
  const groups = period.groups.map((group) => paidForHeadroom(group, reservePrice));
  const allowed = groups.filter(({ most }) => most > 0);
  const at = footOf(withGroups({ groups: [], knots: [] }, allowed), period.load, tolerance);
  let slope = period.reserve;
  for (const group of allowed) {
    if (at) slope -= (group.count * (group.curve.capacity - outputOf(group, at))) / group.delivery;
  }
  const prices = { energy: at?.lambda ?? 0, reserve: reservePrice };
  return {
    prices,
    bound: lagrangian(period, prices),
    slope,
    counts: groups.map(({ count }) => count),
  };
}

/** A price on headroom is a no-load cost lower by `μ·Pmax` and an incremental cost higher by μ. */
function paidForHeadroom({ curve, delivery, least, most }: Group, reservePrice: number): Group {
  const shift = reservePrice / delivery;
  const { capacity } = curve;
  const pieces = curve.pieces.map(({ top, anchor, output, slope, netCost, step }) => ({
    top: top + shift,
    anchor: anchor + shift,
    output,
    slope,
    netCost: netCost - shift * capacity,
    step,
  }));
  return Object.assign(groupOf({ capacity, pieces }, delivery), { least, most });
}
