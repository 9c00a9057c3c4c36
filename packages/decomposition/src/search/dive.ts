import { type Commitment, FREE, type Fixings } from '@switchcurve/model';
import { env } from '../env';
import type { Goal, Relaxation } from '../master/relaxation';
import { type Rounding, surestFirst } from './roundings';
import { rounded, sharesOf } from './shares';

/** The share of the mixed units to round in each step. */
const BOLDNESS = env('B', 0.5);
/** How many dead ends to back out of. */
const PATIENCE = 20;
/** After so many steps that leave no fewer units mixed, whatever is on stays on. */
const IDLE_STEPS = env('IS', 3);

/**
 * Rounds the surest of the mixed units, solves again, and so on until no unit is mixed. A step
 * that leads nowhere is made smaller, and a single rounding is reversed. On success, the master's
 * mix is a feasible dispatch of the commitment returned.
 */
export async function dive(
  relaxation: Relaxation,
  from: Fixings,
  goal: Goal,
): Promise<Commitment | undefined> {
  const { master, system } = relaxation;
  const shares = (): Float64Array => sharesOf(master.mix(), system.periods);
  let patience = PATIENCE;

  const descend = async (
    fixings: Fixings,
    floor: number | undefined,
    fewest: number,
    idle: number,
  ): Promise<Commitment | undefined> => {
    relaxation.restrict(fixings);
    const { bound, cost } = await relaxation.solve({ ...goal, floor });
    if (cost === Infinity) return void patience--;
    const roundings = surestFirst(master.mixedUnits(), system.periods);
    if (env('DL', 0))
      console.log(
        'dive',
        roundings.length,
        cost.toFixed(1),
        bound.toFixed(1),
        master.round,
        master.simplex.pivots,
      );
    if (roundings.length === 0) return rounded(shares());

    // Otherwise one fraction can pass from small unit to small unit for hundreds of steps.
    const idleNow = roundings.length < fewest ? 0 : idle + 1;
    let base = idleNow < IDLE_STEPS ? fixings : holdWhatIsOn(fixings, shares());
    for (const step of steps(roundings, base !== fixings)) {
      const next = base.slice();
      for (const { decisions } of step) for (const [index, value] of decisions) next[index] = value;
      const found = await descend(next, bound, Math.min(fewest, roundings.length), idleNow);
      if (found || patience < 0) return found;
      base = fixings;
    }
    return undefined;
  };
  return descend(from, goal.floor, Infinity, 0);
}

function* steps(
  roundings: readonly Rounding[],
  repeatFirst: boolean,
): Generator<readonly Rounding[]> {
  const boldest = Math.ceil(BOLDNESS * roundings.length);
  if (repeatFirst) yield roundings.slice(0, boldest);
  for (let count = boldest; count > 1; count >>= 2) yield roundings.slice(0, count);
  const [surest] = roundings;
  yield [surest];
  const [index, value] = surest.decisions[0];
  yield [{ ...surest, decisions: [[index, 1 - value]] }];
  if (surest.decisions.length > 1) yield [{ ...surest, decisions: [[index, value]] }];
}

function holdWhatIsOn(fixings: Fixings, shares: Float64Array): Fixings {
  const held = fixings.slice();
  for (let index = 0; index < held.length; index++)
    if (held[index] === FREE && shares[index] === 1) held[index] = 1;
  return held;
}
