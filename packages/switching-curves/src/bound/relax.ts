import type { Period } from '../period';
import { footOf } from '../walk/foot';
import { outputOf, type Position } from '../walk/position';
import { walk } from '../walk/walk';
import { growthTowards, lagrangian, type PricePair } from './lagrangian';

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
  const tolerance = toleranceOf(period);
  const walkTo = (reserve: number): Position | undefined | 'infeasible' => {
    const at = footOf(period, period.load, tolerance);
    if (at && walk(at, period.load + reserve)) return at;
    const grows = (direction: PricePair): boolean =>
      growthTowards(period, direction) > PROOF_MARGIN * tolerance;
    return directionsFrom(period, at).some(grows) ? 'infeasible' : at;
  };
  const priced = (at: Position | undefined, scale: number): Relaxation => {
    const prices = { energy: at ? at.lambda + at.alpha : 0, reserve: at ? at.alpha * scale : 0 };
    return { lowerBound: lagrangian(period, prices), prices };
  };

  const first = walkTo(period.reserve);
  if (first === 'infeasible') return first;
  if (!first || !penalised) return priced(first, 1);

  // Curves count headroom as delivered, and reserve counts it at the unit. Allow for the difference.
  const scale = deliveryOfHeadroom(period, first);
  const second = walkTo(period.reserve * scale);
  if (second === 'infeasible') return second;
  return priced(
    second,
    priced(second, 1).lowerBound > priced(second, scale).lowerBound ? 1 : scale,
  );
}

/** Too little output, too much, too little capacity, or along the curve that the path never left. */
function directionsFrom({ groups }: Period, at: Position | undefined): PricePair[] {
  if (!at) return [1, -1].map((energy) => ({ energy, reserve: 0 }));
  const deliveries = new Set([1, ...groups.map(({ delivery }) => delivery)]);
  const directions = [...deliveries].map((delivery) => ({ energy: 1 / delivery, reserve: 1 }));
  if (!at.marginal) return directions;
  const steepness = outputOf(at.marginal, at) / at.marginal.curve.capacity;
  return [{ energy: steepness - 1, reserve: steepness * at.marginal.delivery }, ...directions];
}

function deliveryOfHeadroom({ groups }: Period, at: Position): number {
  let delivered = 0;
  let held = 0;
  for (const group of groups) {
    const headroom = group.count * Math.max(0, group.curve.capacity - outputOf(group, at));
    delivered += headroom;
    held += headroom / group.delivery;
  }
  return held > 0 ? delivered / held : 1;
}
