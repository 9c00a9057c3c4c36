import type { Fleet } from '../fleet';
import { enterPiece, outputOf, type Position, setCount } from './position';

/** The rounding left in a sum of MW once they are all taken away again, as a share of it. */
const SUM_ROUNDING = 1e-13;

/**
 * Where the trajectory of a load meets α = 0: starts with everything at full output, and lowers λ
 * knot by knot until the excess is gone. There is none where the load is out of the fleet's range.
 */
export function footOf(fleet: Fleet, load: number, tolerance: number): Position | undefined {
  const { groups, knots } = fleet;
  const at: Position = {
    lambda: knots.length > 0 ? knots[0].lambda : 0,
    alpha: 0,
    travelled: 0,
    marginal: undefined,
    capacity: 0,
    slope: 0,
    knots,
    next: 0,
    unloaded: 0,
    free: [],
    tolerance,
  };
  let excess = -load;
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index];
    const { curve, least, most } = group;
    const count = group.intercept === Infinity ? least : most;
    group.count = count;
    group.clearUntil = 0;
    group.piece = curve.pieces[0];
    excess += count * group.piece.output;
    at.capacity += count * curve.capacity;
    if (least < most && curve.capacity > 0) at.free.push(group);
  }
  if (excess < -tolerance) return undefined;

  const negligible = tolerance + SUM_ROUNDING * excess;
  while (excess > negligible) {
    if (at.next === knots.length) return undefined;
    const { lambda, group, piece } = knots[at.next];
    if (group.most === 0) {
      at.next++;
      continue;
    }
    const smooth = at.slope * (at.lambda - lambda);
    if (smooth > excess) {
      at.lambda -= excess / at.slope;
      break;
    }
    excess -= smooth;
    at.lambda = lambda;

    if (piece) {
      if (group.count * piece.step > excess) {
        at.unloaded = excess / group.count;
        break;
      }
      excess -= group.count * piece.step;
      enterPiece(group, piece, at);
    } else if (group.least < group.most) {
      const output = outputOf(group, at);
      const whole = (group.most - group.least) * output;
      at.next++;
      setCount(group, whole > excess ? group.most - excess / output : group.least, at);
      if (whole > excess) at.marginal = group;
      excess -= whole;
    } else at.next++;
  }
  return at;
}
