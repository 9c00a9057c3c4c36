import type { Commitment, Fixings } from '@switchcurve/model';
import type { Goal, Relaxation, Relaxed } from '../relaxation';
import { rounded, sharesOf } from '../shares';
import { DIVE } from '../tuning';
import { holdWhatIsOn } from './holds';
import { type Rounding, surestFirst } from './roundings';

export interface Style {
  /** The share of the mixed units to round in each step. */
  readonly boldness: number;
  /** After so many steps that leave no fewer units mixed, whatever is on stays on. After twice as many, it rounds up. */
  readonly idleSteps: number;
  /** The share of the cost that a step may add before others are tried. Default `DIVE.dearestStep`. */
  readonly dearestStep?: number;
  /** Whether to round up only. */
  readonly upward: boolean;
}

/**
 * Rounds the surest of the mixed units, solves again, and so on until no unit is mixed. On
 * success, the master's mix is a feasible dispatch of the commitment returned.
 *
 * Rounding down can leave a period short many steps later. So at its first dead end, the dive frees
 * every unit that it turned off, and from there on it rounds up.
 */
export async function dive(
  relaxation: Relaxation,
  given: Fixings,
  goal: Goal & Style,
): Promise<Commitment | undefined> {
  const { system } = relaxation;
  const { cutoff = Infinity, boldness, idleSteps } = goal;
  const shares = (): Float64Array => sharesOf(relaxation.mix(), system.periods);
  const attempt = (next: Fixings, floor: number | undefined, limit: number): Promise<Relaxed> => {
    relaxation.restrict(next);
    return relaxation.solve({ ...goal, floor, cutoff: Math.min(cutoff, limit) });
  };

  let fixings = given;
  let relaxed = await attempt(fixings, goal.floor, Infinity);
  let { upward } = goal;
  let fewest = Infinity;
  let idle = 0;
  let dearest = goal.dearestStep ?? DIVE.dearestStep;
  while (relaxed.cost < Infinity) {
    const roundings = surestFirst(
      relaxation.mixedUnits(),
      system.periods,
      upward || idle >= 2 * idleSteps,
    );
    if (roundings.length === 0) return rounded(shares());
    idle = roundings.length < fewest ? 0 : idle + 1;
    fewest = Math.min(fewest, roundings.length);

    const { bound, cost } = relaxed;
    const centres = relaxation.checkpoint();
    const held = idle < idleSteps ? undefined : holdWhatIsOn(fixings, shares());
    for (const { next, isLastResort } of steps(fixings, held, roundings, boldness, upward)) {
      relaxed = await attempt(
        next,
        bound,
        isLastResort ? Infinity : cost + dearest * Math.abs(cost),
      );
      if (relaxed.cost < Infinity) {
        fixings = next;
        break;
      }
      relaxation.returnTo(centres);
      if (relaxed.bound < Infinity) dearest *= DIVE.relenting;
    }
    // Where the incumbent is what stops it, rounding up would do no better.
    if (relaxed.cost < Infinity || upward || cutoff < Infinity) continue;
    upward = true;
    fixings = fixings.map((state, index) => (state === 0 ? given[index] : state));
    relaxed = await attempt(fixings, goal.floor, Infinity);
  }
  return undefined;
}

/** What to try, from the boldest step to the reverse of the surest single decision. */
function* steps(
  fixings: Fixings,
  held: Fixings | undefined,
  roundings: readonly Rounding[],
  boldness: number,
  upward: boolean,
): Generator<{ next: Fixings; isLastResort?: boolean }> {
  const boldest = Math.ceil(boldness * roundings.length);
  const first = (count: number): Rounding['decisions'] =>
    roundings.slice(0, count).flatMap(({ decisions }) => decisions);
  const decided = (base: Fixings, decisions: Rounding['decisions']): Fixings => {
    const next = base.slice();
    for (const [index, state] of decisions) next[index] = state;
    return next;
  };
  if (held) yield { next: decided(held, first(boldest)) };
  for (let count = boldest; count > 1; count >>= 2) yield { next: decided(fixings, first(count)) };
  yield { next: decided(fixings, first(1)) };

  const [[index, state]] = first(1);
  yield { next: decided(fixings, [[index, 1 - state]]) };
  if (!upward) return;
  yield { next: decided(fixings, [[index, 1]]), isLastResort: true };
  yield { next: decided(fixings, [[index, 0]]), isLastResort: true };
}
