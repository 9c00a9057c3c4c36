import { type Commitment, type Fixings, FREE } from '@switchcurve/model';
import type { Goal, Relaxation, Relaxed } from '../relaxation';
import { rounded, sharesOf } from '../shares';
import { BUDGETED_DIVE, type SAFEGUARD } from '../tuning';
import { carefulStyle, disputedIn, type Doubt, doubtsOf, withDecisions } from './doubts';
import type { Modes } from './modes';
import { SecondThoughts } from './second-thoughts';

export interface Budget extends Goal {
  /** The cost within which a schedule would meet the gap. */
  readonly ceiling: number;
  /** Default: the careful one. */
  readonly style?: Pick<
    typeof BUDGETED_DIVE | typeof SAFEGUARD,
    'leastStep' | 'trialRounds' | 'leeway' | 'finishes'
  >;
  /** Called as each step begins. It may solve the relaxation under other fixings. */
  readonly beforeStep?: (at: Step) => Promise<void> | undefined;
}

/** The relaxation under some states: the units' fixings, and after them the modes'. */
export interface Step extends Relaxed {
  readonly states: Int8Array;
}

type Attempt = (states: Int8Array, goal: Partial<Goal> & { enough: number }) => Promise<Step>;

/**
 * Decides the largest doubts first, as many at a time as cost little of what is left under the
 * ceiling, and tries both ways of any one that costs more. A step needs only a mix that is cheap
 * enough, and no bound. On success, the mix is a feasible dispatch of the commitment returned.
 * The modes are left as the dive fixed them.
 */
export async function budgetedDive(
  relaxation: Relaxation,
  modes: Modes,
  given: Fixings,
  budget: Budget,
): Promise<Commitment | undefined> {
  const first = await solveUnder(relaxation, modes, statesOf(given, modes), budget);
  return diveFrom(relaxation, modes, first, budget);
}

/** The units' states, and then those of the modes, which are free unless given. */
export function statesOf(
  units: ArrayLike<number>,
  modes: Modes,
  ofModes: ArrayLike<number> = [],
): Int8Array {
  const states = new Int8Array(units.length + modes.count).fill(FREE);
  states.set(units);
  states.set(ofModes, units.length);
  return states;
}

async function solveUnder(
  relaxation: Relaxation,
  modes: Modes,
  states: Int8Array,
  goal: Goal,
): Promise<Step> {
  const decisions = states.length - modes.count;
  relaxation.restrict(states.subarray(0, decisions));
  modes.fix(states.subarray(decisions));
  return { ...(await relaxation.solve(goal)), states };
}

/** The dive, from the mix as it stands. */
export async function diveFrom(
  relaxation: Relaxation,
  modes: Modes,
  first: Step,
  { ceiling, style = carefulStyle(relaxation.system.periodHours), beforeStep, ...goal }: Budget,
): Promise<Commitment | undefined> {
  let at = first;
  const secondThoughts = new SecondThoughts(first.states, relaxation.system.periods, modes);
  const dearest =
    BUDGETED_DIVE.dearShare * Math.max(ceiling - first.cost, goal.tolerance * Math.abs(first.cost));
  let finishes = 0;
  let boldness = Infinity;
  let fewest = Infinity;
  for (let step = 0, idle = 0; at.cost < Infinity; step++, boldness *= 2) {
    const shares = sharesOf(relaxation.mix(), relaxation.system.periods);
    const roundedModes = modes.round(relaxation.mix());
    const doubts = doubtsOf(relaxation, roundedModes);
    if (doubts.length === 0) return rounded(shares);
    const left = doubts.length + roundedModes.filter(({ inDoubt }) => inDoubt).length;
    idle = left < fewest ? 0 : idle + 1;
    fewest = Math.min(fewest, left);

    const { states, bound: floor, cost } = at;
    await beforeStep?.(at);
    const prices = relaxation.checkpoint();
    const attempt: Attempt = async (next, more) => {
      const taken = await solveUnder(relaxation, modes, next, {
        ...goal,
        floor,
        rounds: BUDGETED_DIVE.mostRounds,
        ...more,
      });
      if (taken.cost > more.enough) relaxation.returnTo(prices);
      return taken;
    };
    const least = style.leastStep * BUDGETED_DIVE.relenting ** idle * Math.abs(cost);
    const allowing = (share: number): number => cost + Math.max(share * (ceiling - cost), least);
    const trial = async (
      from: Int8Array,
      count: number,
      enough: number,
    ): Promise<Step | undefined> => {
      const next = withDecisions(
        from,
        doubts.slice(0, count).flatMap(({ nearest }) => nearest),
      );
      const cutoff = enough + style.leeway * Math.abs(cost);
      const taken = await attempt(next, {
        enough,
        cutoff,
        rounds: style.trialRounds,
      });
      return taken.cost <= cutoff ? taken : undefined;
    };

    if (step % BUDGETED_DIVE.stepsPerFinish === 0 || idle > 0) {
      const all = statesOf(
        rounded(shares),
        modes,
        roundedModes.map(({ state }) => state),
      );
      const way = style.finishes[finishes++ % style.finishes.length];
      const ways = doubts.flatMap((doubt) => doubt[way]);
      const last = await trial(withDecisions(all, ways), 0, allowing(BUDGETED_DIVE.lastShare));
      if (last) return new Uint8Array(last.states.subarray(0, shares.length));
    }
    const enough = allowing(BUDGETED_DIVE.stepShare);
    let taken: Step | undefined;
    boldness = Math.min(boldness, 2 * doubts.length);
    while (boldness > 1) {
      // Unless what is on is held, a fraction can pass from one small unit to the next for ever.
      const from =
        boldness > doubts.length
          ? states.map((state, index) => (shares[index] === 1 ? 1 : state))
          : states;
      if ((taken = await trial(from, boldness, enough))) break;
      boldness = Math.ceil(boldness / 4);
    }
    at = taken ?? (await cheaperWay(doubts[0], states, enough, attempt));

    const isDear = at.cost - cost > Math.max(dearest, least);
    const cornered = isDear && disputedIn(doubts[0]);
    const reopened = cornered && secondThoughts.reopen(states, cornered);
    if (!reopened) continue;
    const afresh: Attempt = (next, more) => attempt(next, { floor: first.bound, ...more });
    at = await cheaperWay(cornered, reopened, enough, afresh);
    secondThoughts.keep(at.states, cornered);
    fewest = Infinity;
  }
  return undefined;
}

/** Leaves the relaxation solved that way. Where neither way has a mix, it decides one period alone. */
async function cheaperWay(
  { nearest, other }: Pick<Doubt, 'nearest' | 'other'>,
  states: Int8Array,
  enough: number,
  attempt: Attempt,
): Promise<Step> {
  const first = await attempt(withDecisions(states, nearest), { enough });
  if (first.cost <= enough) return first;
  const toBeat = first.cost < Infinity && { cutoff: first.cost };
  const second = await attempt(withDecisions(states, other), { enough, ...toBeat });
  if (second.cost < first.cost) return second;
  if (toBeat) return attempt(first.states, { floor: first.bound, enough: first.cost });
  if (nearest.length === 1) return second;
  const [[index]] = nearest;
  return cheaperWay({ nearest: [[index, 1]], other: [[index, 0]] }, states, enough, attempt);
}
