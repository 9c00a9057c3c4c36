import {
  compile,
  type Control,
  type Outcome,
  type Problem,
  type System,
  type WarmStart,
} from '@switchcurve/model';
import { Clock } from './clock';
import { withCyclesOpened } from './hand-over';
import type { LinearSolver } from './linear';
import { createOutlook, type Outlook } from './outlook/outlook';
import { initialState } from './state';
import { countsSwitches, type Stocks, stocksOf } from './stocks';

/** Windows aim at this share of the gap, to leave room for what the seams lose. */
const SHARE_OF_GAP = 0.7;

export interface HorizonTools {
  /** Solves one window, which is a problem like any other. */
  solveWindow(problem: Problem, control: Control, start: WarmStart): Promise<Outcome>;
  /** Without it, no store or budget is priced, and a store or a network leaves no bound. */
  readonly solveLinear?: LinearSolver;
}

/** What every window of a horizon is solved with. */
export interface Horizon {
  readonly whole: System;
  /** The whole, with a level chosen for each cyclic store to start and end at. */
  readonly system: System;
  readonly stocks: Stocks;
  /** Left out where there is no stock to price. */
  readonly outlook: Outlook | undefined;
  readonly clock: Clock;
  solve(problem: Problem, start: WarmStart): Promise<Outcome>;
}

export async function horizonOf(
  whole: System,
  tools: HorizonTools,
  control: Control,
): Promise<Horizon> {
  const outlookOf = (system: System, stocks: Stocks): Outlook | undefined =>
    tools.solveLinear && (stocks.stores.length > 0 || !stocks.budgets.every(countsSwitches))
      ? createOutlook(system, stocks, tools.solveLinear, control)
      : undefined;

  let [system, stocks] = [whole, stocksOf(whole)];
  const { amounts } = initialState(whole, stocks);
  if (amounts.some(Number.isNaN)) {
    const middles = stocks.stores.map(
      ({ lowest, highest }) => (lowest[whole.periods - 1] + highest[whole.periods - 1]) / 2,
    );
    const levels = (await outlookOf(whole, stocks)?.start(amounts)) ?? middles;
    system = compile(withCyclesOpened(whole.problem, stocks, levels));
    stocks = stocksOf(system);
  }
  const outlook = outlookOf(system, stocks);
  const clock = new Clock(control, SHARE_OF_GAP * control.gap);
  const solve: Horizon['solve'] = (problem, start) =>
    clock.run((own) => tools.solveWindow(problem, own, start));
  return { whole, system, stocks, outlook, clock, solve };
}
