import { scheduleCost } from '@switchcurve/cost-models';
import {
  type Commitment,
  type Control,
  type Fixings,
  type Incumbent,
  OPTIMAL_GAP,
} from '@switchcurve/model';
import { Cuts } from '../cuts/cuts';
import { DISPATCH_TOLERANCE, readDispatch } from '../dispatch/exact-dispatch';
import type { Shortcut } from '../dispatch/hour-by-hour';
import type { Relaxation } from '../master/relaxation';
import { Counts } from './counts';

/** Nodes are pruned this far inside the gap, so that rounding cannot leave the result outside it. */
const GAP_MARGIN = 0.999;
/** Relaxations are solved to this share of the gap. */
const SHARE_OF_GAP = 0.05;
/** An offered commitment is dispatched to this share of that. */
const DISPATCH_SHARE = 0.1;

/** What every part of the search shares: the relaxation, its extra rows, and the best schedule. */
export class Search {
  incumbent: Incumbent | undefined;
  /** The relative gap being aimed at. */
  gap: number;
  readonly relaxation: Relaxation;
  readonly control: Control;
  /** The decisions that the caller fixed. */
  readonly fixings: Fixings;
  readonly cuts: Cuts;
  readonly counts: Counts;
  readonly shortcut: Shortcut | undefined;

  constructor(
    relaxation: Relaxation,
    control: Control,
    fixings: Fixings,
    shortcut: Shortcut | undefined,
  ) {
    this.relaxation = relaxation;
    this.control = control;
    this.fixings = fixings;
    this.shortcut = shortcut;
    this.gap = control.gap;
    this.cuts = new Cuts(relaxation);
    this.counts = new Counts(relaxation);
  }

  get cost(): number {
    return this.incumbent?.cost ?? Infinity;
  }

  get tolerance(): number {
    return SHARE_OF_GAP * Math.max(this.gap, OPTIMAL_GAP);
  }

  /** A bound that reaches this puts the incumbent within a gap. */
  cutoff(gap = this.gap): number {
    const { cost } = this;
    return cost < Infinity ? cost - GAP_MARGIN * Math.max(gap, OPTIMAL_GAP) * Math.abs(cost) : cost;
  }

  /** Dispatches the commitment on which the master's mix has just agreed, and keeps it if it is the best. */
  async offer(commitment: Commitment): Promise<void> {
    const { relaxation } = this;
    let dispatch = readDispatch(relaxation, commitment);
    const easy = await this.shortcut?.(commitment, relaxation.lagrangian.sweep.units);
    if (typeof easy === 'object') dispatch = easy;
    else {
      relaxation.restrict(new Int8Array(commitment));
      const tolerance = Math.max(DISPATCH_TOLERANCE, DISPATCH_SHARE * this.tolerance);
      const { cost } = await relaxation.solve({ tolerance, cutoff: this.cost });
      if (cost < Infinity) dispatch = readDispatch(relaxation, commitment);
    }
    const cost = scheduleCost(relaxation.system, commitment, dispatch);
    if (cost >= this.cost) return;
    this.incumbent = { commitment, dispatch, cost };
    this.control.report({ cost });
  }
}
