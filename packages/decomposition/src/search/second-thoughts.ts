import { BUDGETED_DIVE } from '../tuning';
import { type Doubt, withDecisions } from './doubts';
import type { Modes } from './modes';

/**
 * A doubt that is dear both ways has been cornered by a dive's earlier decisions. This takes back
 * those that lie near it in time, so that it can be decided first.
 */
export class SecondThoughts {
  /** What is never taken back: the first states, and the doubts that were decided first. */
  private kept: Int8Array;
  private left: number = BUDGETED_DIVE.secondThoughts;
  private readonly reopenedBlocks = new Set<number | undefined>();
  private readonly periods: number;
  private readonly modes: Modes;
  /** The units' states come first. */
  private readonly decisions: number;

  constructor(first: Int8Array, periods: number, modes: Modes) {
    this.kept = first;
    this.periods = periods;
    this.modes = modes;
    this.decisions = first.length - modes.count;
  }

  /** The states without the decisions near a doubt, if there are any and it has not had its turns. */
  reopen(states: Int8Array, { nearest }: Doubt): Int8Array | undefined {
    if (this.left === 0) return undefined;
    const { reach } = BUDGETED_DIVE;
    const isNear = new Uint8Array(this.periods);
    for (const [index] of nearest) {
      const period = this.periodOf(index);
      isNear.fill(1, Math.max(0, period - reach), period + reach + 1);
    }
    // A store carries the effect of its modes through the whole horizon.
    const block = this.blockOf(nearest[0][0]);
    const reopened = states.map((state, index) =>
      isNear[this.periodOf(index)] || (block !== undefined && this.blockOf(index) === block)
        ? this.kept[index]
        : state,
    );
    if (reopened.every((state, index) => state === states[index])) return undefined;
    this.left--;
    this.reopenedBlocks.add(block);
    return reopened;
  }

  /** The states with all of a block's modes at 0, if the doubt is of a block that has been cornered before. */
  rest(states: Int8Array, { nearest }: Doubt): Int8Array | undefined {
    const block = this.blockOf(nearest[0][0]);
    if (block === undefined || (this.left > 0 && !this.reopenedBlocks.has(block))) return undefined;
    return states.map((state, index) => (this.blockOf(index) === block ? 0 : state));
  }

  /** From now on the doubt stays as these states have it. */
  keep(states: Int8Array, { nearest }: Doubt): void {
    this.kept = withDecisions(
      this.kept,
      nearest.map(([index]) => [index, states[index]]),
    );
  }

  private periodOf(index: number): number {
    return index < this.decisions
      ? index % this.periods
      : this.modes.periods[index - this.decisions];
  }

  private blockOf(index: number): number | undefined {
    return index < this.decisions ? undefined : this.modes.blocks[index - this.decisions];
  }
}
