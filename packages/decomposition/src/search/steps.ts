import { FREE } from '@switchcurve/model';
import type { Goal, Relaxation, Relaxed, RowPrices } from '../relaxation';
import { BUDGETED_DIVE } from '../tuning';
import { type Doubt, withDecisions } from './doubts';
import type { Modes } from './modes';

/** The relaxation under some states: the units' fixings, and after them the modes'. */
export interface Step extends Relaxed {
  readonly states: Int8Array;
  /** Those that gave its bound. */
  readonly prices: RowPrices;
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

/** Solves the relaxation under one set of states after another, each from the prices of an earlier step. */
export class Stepper {
  readonly relaxation: Relaxation;
  readonly modes: Modes;
  readonly goal: Goal;
  /** The step at whose prices the relaxation stands. */
  private last: Step | undefined;

  constructor(relaxation: Relaxation, modes: Modes, goal: Goal) {
    this.relaxation = relaxation;
    this.modes = modes;
    this.goal = goal;
  }

  async solve(states: Int8Array, more: Partial<Goal> = {}): Promise<Step> {
    const { relaxation, modes } = this;
    const decisions = states.length - modes.count;
    relaxation.restrict(states.subarray(0, decisions));
    modes.fix(states.subarray(decisions));
    const relaxed = await relaxation.solve({ ...this.goal, ...more });
    return (this.last = { ...relaxed, states, prices: relaxation.checkpoint() });
  }

  /** The states must keep those of the step that they are taken `from`. */
  take(from: Step, states: Int8Array, more: Partial<Goal>): Promise<Step> {
    if (this.last && this.last !== from) this.relaxation.returnTo(from.prices);
    return this.solve(states, { floor: from.bound, rounds: BUDGETED_DIVE.mostRounds, ...more });
  }

  /** Leaves the relaxation solved that way. Where neither way has a mix, it decides one period alone. */
  async cheaperWay(
    from: Step,
    { nearest, other }: Pick<Doubt, 'nearest' | 'other'>,
    enough: number,
  ): Promise<Step> {
    const first = await this.take(from, withDecisions(from.states, nearest), { enough });
    if (first.cost <= enough) return first;
    const toBeat = first.cost < Infinity && { cutoff: first.cost };
    const second = await this.take(from, withDecisions(from.states, other), { enough, ...toBeat });
    if (second.cost < first.cost) return second;
    if (toBeat) return this.take(first, first.states, { enough: first.cost });
    if (nearest.length === 1) return second;
    const [[index]] = nearest;
    return this.cheaperWay(from, { nearest: [[index, 1]], other: [[index, 0]] }, enough);
  }
}
