import { ROUNDS } from '../tuning';

/** What one round of column generation showed. */
export interface Round {
  /** The bound at the round's prices. */
  readonly value: number;
  readonly newColumns: number;
  /** Whether the master reached its optimum, and whether its mix met every row. */
  readonly optimal: boolean;
  readonly feasible: boolean;
  /** The master's cost, with what the mix misses charged at the edges of the box. */
  readonly boxedCost: number;
  /** How near the bound has to come to the cost. */
  readonly margin: number;
}

/** How boldly one `solve` follows the master's prices, and how exactly it solves the master. */
export class Pace {
  /** The share of the way from the box's centre to the master's prices at which to ask the units. */
  step: number = ROUNDS.cautiousStep;
  /** The money under which a pivot's gain is passed over. */
  slop: number;
  private readonly slopShare: number;
  /** The bound at the box's centre. */
  private centreValue: number;

  constructor(units: number, floor: number, tolerance: number) {
    this.slopShare = ROUNDS.slop / Math.sqrt(1 + units);
    this.slop = floor > -Infinity ? this.slopShare * tolerance * Math.abs(floor) : 0;
    this.centreValue = floor;
  }

  /**
   * Sets the next round's pace. `rose` says that the prices beat the box's centre, and `exhausted`
   * that nothing better is left within the box. Either calls for the box to move to them.
   */
  adjust(round: Round): { rose: boolean; exhausted: boolean } {
    const { value, newColumns, optimal, feasible, boxedCost, margin } = round;
    const rose = value > this.centreValue;
    const stalled = newColumns === 0 && this.step === 1;
    const exhausted = optimal && ((stalled && this.slop === 0) || boxedCost - value <= margin);
    const open = Math.max(margin, boxedCost - Math.max(value, this.centreValue));

    if (newColumns === 0 || exhausted) this.step = 1;
    else this.step = feasible && rose ? ROUNDS.stepAfterRise : ROUNDS.cautiousStep;
    this.slop = stalled ? 0 : this.slopShare * open;
    if (rose || exhausted) this.centreValue = value;
    return { rose, exhausted };
  }
}
