import type { Period } from '../period';
import { footOf } from '../walk/foot';
import { outputOf, type Position } from '../walk/position';
import { walk } from '../walk/walk';
import { growthTowards, lagrangian, type PricePair } from './lagrangian';
import { tiltedOptimum } from './tilted';

/** The relaxed optimum of a period. The groups hold its counts and values until the next walk. */
export interface Relaxation {
  /** For an hour. */
  readonly lowerBound: number;
  readonly prices: PricePair;
}

/** MW that count as none, as a share of the MW in play. */
const POWER_TOLERANCE = 1e-11;
/** A shortage of this many tolerances is beyond anything that a dispatcher forgives. */
export const PROOF_MARGIN = 1e3;

export function toleranceOf({ load, reserve, groups }: Period): number {
  let megawatts = Math.abs(load) + reserve;
  for (let index = groups.length - 1; index >= 0 && groups[index].members.length === 0; index--) {
    megawatts += groups[index].piece.output;
  }
  return POWER_TOLERANCE * megawatts;
}

/**
 * The walk only chooses the prices. The bound is the Lagrangian at those prices, and
 * "infeasible" has a proof of its own, so both are true whatever the walk did.
 */
export function relax(period: Period, penalised: boolean): Relaxation | 'infeasible' {
  const prices = bestPrices(period, penalised);
  return prices === 'infeasible' ? prices : { lowerBound: lagrangian(period, prices), prices };
}

/** The prices at which the walk ends. */
export function bestPrices(period: Period, penalised: boolean): PricePair | 'infeasible' {
  const tolerance = toleranceOf(period);
  const endAt = (prices: PricePair, escapes: PricePair[]): PricePair | 'infeasible' =>
    escapes.some((direction) => growthTowards(period, direction) > PROOF_MARGIN * tolerance)
      ? 'infeasible'
      : prices;

  const at = footOf(period, period.load, tolerance);
  if (!at) return endAt({ energy: 0, reserve: 0 }, [TOO_LITTLE_OUTPUT, TOO_MUCH_OUTPUT]);
  if (penalised) {
    const { prices, reached } = tiltedOptimum(period, tolerance);
    return endAt(prices, reached ? [] : [{ energy: prices.energy / prices.reserve, reserve: 1 }]);
  }
  const reached = walk(at, period.load + period.reserve);
  return endAt({ energy: at.lambda + at.alpha, reserve: at.alpha }, reached ? [] : [headingOf(at)]);
}

const TOO_LITTLE_OUTPUT: PricePair = { energy: 1, reserve: 0 };
const TOO_MUCH_OUTPUT: PricePair = { energy: -1, reserve: 0 };

/** Where a path without end is going: straight up, or along the curve that it never leaves. */
function headingOf(at: Position): PricePair {
  if (!at.marginal) return { energy: 1, reserve: 1 };
  const steepness = outputOf(at.marginal, at) / at.marginal.curve.capacity;
  return { energy: steepness - 1, reserve: steepness };
}
