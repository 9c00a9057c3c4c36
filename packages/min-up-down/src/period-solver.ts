import { scheduleCost } from '@switchcurve/cost-models';
import {
  type Awaitable,
  type Commitment,
  compile,
  type Control,
  createControl,
  type Dispatcher,
  type DispatchFunction,
  type Engine,
  type Fixings,
  type Prices,
  type Problem,
  splitPeriods,
} from '@switchcurve/model';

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

/** Gives each period, as a problem of its own, to an engine to commit and a dispatcher to load. */
export function periodSolver(
  problem: Problem,
  modules: { readonly engine: Engine; readonly dispatcher: Dispatcher },
  control: Control = createControl(),
): PeriodSolver {
  const periods = splitPeriods(compile(problem));
  const prepared: Awaitable<DispatchFunction>[] = [];
  // A period's own costs and bounds are no news about the whole problem.
  const quiet = { ...control, report: () => {} };
  return {
    async commit(period, fixings) {
      const { incumbent } = await modules.engine.solve(periods[period], quiet, { fixings });
      return incumbent?.commitment;
    },
    async dispatch(period, commitment) {
      prepared[period] ??= modules.dispatcher.prepare(periods[period], quiet);
      const dispatch = await (await prepared[period])(commitment);
      if (dispatch === 'infeasible') return dispatch;
      const cost = scheduleCost(compile(periods[period]), commitment, dispatch);
      return { cost, prices: dispatch.prices };
    },
  };
}
