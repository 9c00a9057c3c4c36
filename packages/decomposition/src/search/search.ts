import { scheduleCost } from '@switchcurve/cost-models';
import {
  type BoundFunction,
  type BranchingRule,
  type Commitment,
  type Control,
  type Fixings,
  FREE,
  type Incumbent,
  OPTIMAL_GAP,
} from '@switchcurve/model';
import { Cuts } from '../cuts/cuts';
import { DISPATCH_TOLERANCE, readDispatch } from '../dispatch/exact-dispatch';
import type { Shortcut } from '../dispatch/hour-by-hour';
import type { Relaxation, RowPrices } from '../relaxation';
import type { Mix, Row } from '../rows/row';
import { type DiveStyle, diveStyles, TREE } from '../tuning';
import { Branching } from './branching';
import type { Budget } from './budgeted-dive';
import { Counts } from './counts';
import { Modes } from './modes';
import type { Step } from './steps';

/** Nodes are pruned this far inside the gap, so that rounding cannot leave the result outside it. */
const GAP_MARGIN = 0.999;
/** An offered commitment is dispatched to this share of a node's tolerance. */
const DISPATCH_SHARE = 0.1;

/** The relaxation with only the caller's fixings. */
export interface Root {
  readonly bound: number;
  readonly prices: RowPrices;
}

/** What the caller brings to a search. */
export interface SearchInput {
  readonly fixings?: Fixings;
  readonly incumbent?: Incumbent;
  readonly shortcut?: Shortcut;
  /** The user's own modules, for the nodes of the main tree. */
  readonly branchingRule?: BranchingRule;
  readonly boundOf?: BoundFunction;
  /** For a relaxation whose mix is no dispatch: a commitment's schedule, and the cuts that a mix breaks. */
  readonly serve?: (commitment: Commitment) => Promise<Incumbent | undefined>;
  readonly findCuts?: (mix: Mix) => Row[];
}

/** What every part of the search shares: the relaxation, its extra rows, and the best schedule. */
export class Search {
  readonly relaxation: Relaxation;
  readonly control: Control;
  readonly input: SearchInput;
  /** The decisions that the caller fixed. */
  readonly fixings: Fixings;
  readonly cuts: Cuts;
  readonly counts: Counts;
  readonly modes: Modes;
  readonly branching = new Branching();
  /** For the sparse master, in the order in which they are tried. */
  readonly styles: readonly DiveStyle[];
  private best: Incumbent | undefined;
  /** The modes of the best schedule, where this search found it. */
  private bestModes: Int8Array | undefined;
  private aim: number;

  constructor(relaxation: Relaxation, control: Control, input: SearchInput) {
    const { units, periods, periodHours } = relaxation.system;
    this.relaxation = relaxation;
    this.control = control;
    this.input = input;
    this.fixings = input.fixings ?? new Int8Array(units.length * periods).fill(FREE);
    this.cuts = new Cuts(relaxation, input.findCuts);
    this.counts = new Counts(relaxation);
    this.modes = new Modes(relaxation.coupling, relaxation.tolerance);
    this.styles = diveStyles(periodHours);
    this.best = input.incumbent;
    this.aim = control.gap;
  }

  get incumbent(): Incumbent | undefined {
    return this.best;
  }

  get cost(): number {
    return this.best?.cost ?? Infinity;
  }

  /** The relative gap being aimed at. */
  get gap(): number {
    return this.aim;
  }

  aimAtOptimum(): void {
    this.aim = 0;
  }

  get tolerance(): number {
    return TREE.shareOfGap * Math.max(this.gap, OPTIMAL_GAP);
  }

  /** A bound that reaches this puts the incumbent within a gap. */
  cutoff(gap = this.gap): number {
    const { cost } = this;
    return cost < Infinity ? cost - GAP_MARGIN * Math.max(gap, OPTIMAL_GAP) * Math.abs(cost) : cost;
  }

  /** The budgeted dive. It is loaded on first use, as the sparse master is, since small cases need neither. */
  async diveWithin(from: Fixings | Step, budget: Budget): Promise<Commitment | undefined> {
    const { budgetedDive } = await import('./budgeted-dive');
    return budgetedDive(this.relaxation, this.modes, from, budget);
  }

  /** Dispatches the commitment on which the mix has just agreed, and keeps it if it is the best. */
  async offer(commitment: Commitment, enough = -Infinity): Promise<void> {
    const { relaxation } = this;
    if (this.input.serve) return this.keep(await this.input.serve(commitment));
    const modes = await this.settleModes(commitment);
    if (!modes) return this.modes.fix();
    let dispatch = readDispatch(relaxation, commitment);
    const easy = await this.input.shortcut?.(commitment, relaxation.units);
    if (typeof easy === 'object') dispatch = easy;
    else {
      relaxation.restrict(new Int8Array(commitment));
      const tolerance = Math.max(DISPATCH_TOLERANCE, DISPATCH_SHARE * this.tolerance);
      const { cost } = await relaxation.solve({ tolerance, enough, cutoff: this.cost });
      if (cost < Infinity) dispatch = readDispatch(relaxation, commitment);
    }
    this.modes.fix();
    const cost = scheduleCost(relaxation.system, commitment, dispatch);
    this.keep({ commitment, dispatch, cost }, modes);
  }

  private keep(found: Incumbent | undefined, modes?: Int8Array): void {
    if (!found || found.cost >= this.cost) return;
    this.best = found;
    this.bestModes = modes;
    this.control.report({ cost: found.cost });
  }

  /** Fixes every mode, with the mix a dispatch that keeps them. `undefined` where it finds no way. */
  private async settleModes(commitment: Commitment): Promise<Int8Array | undefined> {
    const { relaxation, modes, tolerance, cost } = this;
    if (modes.round(relaxation.mix()).some(({ inDoubt }) => inDoubt)) {
      const [style] = this.styles;
      const budget = { tolerance, cutoff: cost, ceiling: -Infinity, style };
      if (!(await this.diveWithin(new Int8Array(commitment), budget))) return undefined;
    }
    const states = Int8Array.from(modes.round(relaxation.mix()), ({ state }) => state);
    modes.fix(states);
    return states;
  }

  /** Fixes the modes as the best schedule has them. Returns false where they are not known. */
  holdBestModes(): boolean {
    this.modes.fix(this.bestModes);
    return this.modes.count === 0 || this.bestModes !== undefined;
  }
}
