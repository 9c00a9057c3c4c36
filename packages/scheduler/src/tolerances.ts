import type { Incumbent, System } from '@switchcurve/model';

/** Of the power at stake. A miss beyond this is one that `verify` would not forgive. */
const POWER_ROUNDING = 1e-5;

/** Of the money at stake. It allows for what `verify` forgives in a schedule's outputs. */
const MONEY_ROUNDING = 2e-6;

/** Whether one amount of power or energy is more than another, beyond rounding. */
export function exceeds(amount: number, limit: number): boolean {
  return amount - limit > POWER_ROUNDING * Math.max(1, Math.min(Math.abs(amount), Math.abs(limit)));
}

/** Of two amounts of money: a difference this small comes from adding them up in another order. */
const SAME_MONEY = 1e-9;

/** By how much one amount of money is more than another, or 0 where that is only rounding. */
export function moneyOver(amount: number, other: number): number {
  return amount - other > SAME_MONEY * (Math.abs(amount) + Math.abs(other)) ? amount - other : 0;
}

/** The size of the sums behind a schedule's cost, which may itself cancel to nothing. */
export function moneyAtStake({ load, periodHours }: System, { cost, dispatch }: Incumbent): number {
  const worth = (period: number): number =>
    Math.abs(dispatch.prices.energy[period]) * Math.max(1, Math.abs(load[period])) * periodHours;
  return load.reduce((sum, _, period) => sum + worth(period), 0) + Math.abs(cost) || 1;
}

/** The highest bound that a schedule of this cost does not refute. */
export function highestTrueBound(system: System, incumbent: Incumbent): number {
  return incumbent.cost + MONEY_ROUNDING * moneyAtStake(system, incumbent);
}
