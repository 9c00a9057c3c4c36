import type { Awaitable, Commitment, Fixings, Prices } from '@switchcurve/model';

/** One period's running cost, and its prices as a problem of one period would give them. */
export interface PeriodCost {
  readonly cost: number;
  readonly prices: Prices;
}

/** Solves periods one at a time. Periods count from 0, and the arrays are indexed by unit. */
export interface PeriodSolver {
  /** A good commitment that keeps the fixings, or `undefined` where none is found. */
  commit(period: number, fixings: Fixings): Awaitable<Commitment | undefined>;
  dispatch(period: number, commitment: Commitment): Awaitable<PeriodCost | 'infeasible'>;
}
