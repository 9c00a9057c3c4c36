import type { Commitment, Fixings } from '@switchcurve/model';
import type { Goal, Relaxation } from '../relaxation';
import { rounded, sharesOf } from '../shares';
import { BUDGETED_DIVE, type DiveStyle } from '../tuning';
import { disputedIn, type Doubt, doubtsOf, withDecisions } from './doubts';
import { Holds, holdWhatIsOn } from './holds';
import type { Modes, RoundedMode } from './modes';
import { SecondThoughts } from './second-thoughts';
import { statesOf, type Step, Stepper } from './steps';

export interface Budget extends Goal {
  /** The cost within which a schedule would meet the gap. */
  readonly ceiling: number;
  readonly style: DiveStyle;
  /** Called as each step begins. It may solve the relaxation under other fixings. */
  readonly beforeStep?: (at: Step) => Promise<void> | undefined;
}

/** What the mix of a step leaves undecided. */
interface Outlook {
  readonly shares: Float64Array;
  readonly modes: readonly RoundedMode[];
  readonly doubts: readonly Doubt[];
}

/**
 * Decides the weightiest doubts first, as many at a time as cost little of what is left under the
 * ceiling, and tries both ways of any one that costs more. A step needs only a mix that is cheap
 * enough, and no bound. On success, the mix is a feasible dispatch of the commitment returned.
 * The modes are left as the dive fixed them. Given a step, it begins from the mix as it stands.
 */
export async function budgetedDive(
  relaxation: Relaxation,
  modes: Modes,
  from: Fixings | Step,
  { ceiling, style, beforeStep, ...goal }: Budget,
): Promise<Commitment | undefined> {
  const stepper = new Stepper(relaxation, modes, goal);
  const first = 'states' in from ? from : await stepper.solve(statesOf(from, modes));
  const dive = new Dive(stepper, first, ceiling, style);
  while (dive.at.cost < (goal.cutoff ?? Infinity)) {
    const outlook = dive.look();
    if (outlook.doubts.length === 0) return rounded(outlook.shares);
    await beforeStep?.(dive.at);
    const end = await dive.tryToFinish(outlook);
    if (end) return new Uint8Array(end.states.subarray(0, outlook.shares.length));
    await dive.step(outlook);
  }
  return undefined;
}

class Dive {
  at: Step;
  private readonly stepper: Stepper;
  private readonly first: Step;
  private readonly ceiling: number;
  private readonly style: DiveStyle;
  private readonly holds: Holds;
  private readonly secondThoughts: SecondThoughts;
  /** How many doubts the next step tries to decide. */
  private boldness = Infinity;
  /** The fewest doubts so far, and the steps since that have left no fewer. */
  private fewest = Infinity;
  private idle = 0;
  /** The tries at deciding everything: how many, the MW in doubt at the last, and the steps since. */
  private finishes = { count: 0, megawatts: Infinity, steps: 0 };

  constructor(stepper: Stepper, first: Step, ceiling: number, style: DiveStyle) {
    const { relaxation, modes } = stepper;
    const { periods } = relaxation.system;
    this.at = this.first = first;
    this.stepper = stepper;
    this.ceiling = ceiling;
    this.style = style;
    this.holds = new Holds(relaxation.units, periods, style.holds);
    this.secondThoughts = new SecondThoughts(first.states, periods, modes);
  }

  look(): Outlook {
    const { relaxation } = this.stepper;
    const modes = this.stepper.modes.round(relaxation.mix());
    const doubts = doubtsOf(relaxation, modes, this.style);
    const left = doubts.length + modes.filter(({ inDoubt }) => inDoubt).length;
    this.idle = left < this.fewest ? 0 : this.idle + 1;
    this.fewest = Math.min(this.fewest, left);
    return { shares: sharesOf(relaxation.mix(), relaxation.system.periods), modes, doubts };
  }

  /** Decides everything at once, if that is due. */
  async tryToFinish({ shares, modes, doubts }: Outlook): Promise<Step | undefined> {
    const { finishes, style } = this;
    const megawatts = doubts.reduce((sum, doubt) => sum + doubt.megawatts, 0);
    const hasShrunk = megawatts < BUDGETED_DIVE.finishWithin * finishes.megawatts;
    if (doubts.length > style.finishAmong) return undefined;
    if (!hasShrunk && ++finishes.steps < style.stepsPerFinish) return undefined;
    this.finishes = { count: finishes.count + 1, megawatts, steps: 0 };

    const ofModes = modes.map(({ state }) => state);
    const all = statesOf(rounded(shares), this.stepper.modes, ofModes);
    const way = style.finishes[finishes.count % style.finishes.length];
    const decisions = doubts.flatMap((doubt) => doubt[way]);
    return this.trial(withDecisions(all, decisions), this.allowing(BUDGETED_DIVE.lastShare));
  }

  async step({ shares, doubts }: Outlook): Promise<void> {
    const { at, stepper, holds } = this;
    const [largest] = doubts;
    const held = doubts
      .slice(0, this.boldness)
      .map((doubt) => holds.addTo(doubt, shares, at.states));
    const enough = this.allowing(this.style.stepShare);
    let next =
      (await this.boldStep(held, doubts.length, shares, enough)) ??
      (await stepper.cheaperWay(at, held[0], enough));
    if (this.isDear(next) && held[0] !== largest)
      next = await stepper.cheaperWay(at, largest, enough);
    holds.note(doubts, at.states, next.states);

    const cornered = this.isDear(next) && disputedIn(largest);
    this.at = cornered ? await this.wayOut(cornered, next, enough) : next;
    this.boldness *= 2;
  }

  /** Takes back earlier decisions for a doubt that was dear both ways, or else keeps the dear step. */
  private async wayOut(doubt: Doubt, dear: Step, enough: number): Promise<Step> {
    const { at, first, stepper, secondThoughts } = this;
    const rested = secondThoughts.rest(at.states, doubt);
    if (rested) {
      const step = await stepper.take(first, rested, { enough, cutoff: dear.cost });
      if (step.cost < dear.cost || dear.cost === Infinity) return step;
      return stepper.take(dear, dear.states, { enough: dear.cost });
    }
    const states = secondThoughts.reopen(at.states, doubt);
    if (!states) return dear;
    const step = await stepper.cheaperWay({ ...first, states }, doubt, enough);
    secondThoughts.keep(step.states, doubt);
    this.fewest = Infinity;
    return step;
  }

  /** Decides several of the `open` doubts the nearer way, and fewer after each refusal. */
  private async boldStep(
    doubts: readonly Doubt[],
    open: number,
    shares: Float64Array,
    enough: number,
  ): Promise<Step | undefined> {
    const { states } = this.at;
    this.boldness = Math.min(this.boldness, 2 * open);
    for (; this.boldness > 1; this.boldness = Math.ceil(this.boldness / 4)) {
      const base = this.boldness > open ? holdWhatIsOn(states, shares) : states;
      const decisions = doubts.slice(0, this.boldness).flatMap(({ nearest }) => nearest);
      const taken = await this.trial(withDecisions(base, decisions), enough);
      if (taken) return taken;
    }
    return undefined;
  }

  /** A step that is given up unless it soon costs little enough. */
  private async trial(states: Int8Array, enough: number): Promise<Step | undefined> {
    const { at, style } = this;
    const cutoff = enough + style.leeway * Math.abs(at.cost);
    const taken = await this.stepper.take(at, states, {
      enough,
      cutoff,
      rounds: style.trialRounds,
    });
    return taken.cost <= cutoff ? taken : undefined;
  }

  /** The cost to which a step may rise, with a share of what is left under the ceiling. */
  private allowing(share: number): number {
    const { cost } = this.at;
    return cost + Math.max(share * (this.ceiling - cost), this.leastStep);
  }

  private get leastStep(): number {
    return this.style.leastStep * BUDGETED_DIVE.relenting ** this.idle * Math.abs(this.at.cost);
  }

  private isDear({ cost }: Step): boolean {
    const { first, ceiling } = this;
    const budget = Math.max(ceiling - first.cost, BUDGETED_DIVE.leastBudget * Math.abs(first.cost));
    return cost - this.at.cost > Math.max(BUDGETED_DIVE.dearShare * budget, this.leastStep);
  }
}
