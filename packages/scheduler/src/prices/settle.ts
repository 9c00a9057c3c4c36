import { switchingCost } from '@switchcurve/cost-models';
import { bestProfits } from '@switchcurve/decomposition';
import { compile, type Prices, type Problem, type Solved } from '@switchcurve/model';
import { sumOf } from '../balance';
import { checkPrices, runsOf } from '../fitting-result';
import { ledgerOf } from './ledger';
import { perLoad } from './losses';

/** One unit's money over the horizon. */
export interface Settlement {
  readonly name: string;
  /** For its output at its own bus or area, and for its headroom at the reserve price. */
  readonly revenue: number;
  /** Running, start and stop costs. */
  readonly cost: number;
  /** What it needs to break even. */
  readonly makeWhole: number;
  /** What more it could have made by scheduling itself at these prices. */
  readonly lostOpportunity: number;
}

/** Settles each unit at some prices per MWh of demand: by default, the result's marginal prices. */
export function settle(problem: Problem, result: Solved, prices?: Prices): Settlement[] {
  const runs = runsOf(problem, result);
  checkPrices(problem, prices ?? result.prices);
  const system = compile(problem);
  const paid = perLoad(problem, prices ?? result.prices);
  const best = bestProfits(problem, paid);

  return runs.map((run, index) => {
    const ledger = ledgerOf(system, index, run, paid);
    const revenue = sumOf(run.on, (_, period) => ledger.revenue(period));
    const cost =
      sumOf(run.on, (_, period) => ledger.cost(period)) +
      switchingCost(system.units[index], run.on, system.periodHours);
    return {
      name: run.name,
      revenue,
      cost,
      makeWhole: Math.max(0, cost - revenue),
      lostOpportunity: Math.max(0, best[index] - (revenue - cost)),
    };
  });
}
