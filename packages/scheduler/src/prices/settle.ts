import { switchingCost } from '@switchcurve/cost-models';
import { bestProfits } from '@switchcurve/decomposition';
import { leastCostAlone } from '@switchcurve/milp';
import {
  compile,
  type LinearBlock,
  type Prices,
  type Problem,
  refuseScenarios,
  reserveWorth,
  type Solved,
  type System,
} from '@switchcurve/model';
import { sumOf } from '../balance';
import { hourlyCost, operationsOf, weightedSupply } from '../details/operations';
import { checkPrices, runsOf } from '../fitting-result';
import { moneyOver } from '../tolerances';
import { energyPrices, ledgerOf } from './ledger';
import { perLoad } from './losses';

/** The money of one unit, or other resource, over the horizon. */
export interface Settlement {
  readonly name: string;
  /** The problem's list that it is in, such as `storage`. Left out for a unit. */
  readonly list?: string;
  /** For its output at its own bus or area, less what it takes, and for its reserve. */
  readonly revenue: number;
  /** Running, start and stop costs. The value of a load that is served is a negative cost. */
  readonly cost: number;
  /** What it needs to break even. */
  readonly makeWhole: number;
  /** What more it could have made by scheduling itself at these prices. */
  readonly lostOpportunity: number;
}

/** Settles each unit at some prices per MWh of demand: by default, the result's marginal prices. */
export function settle(problem: Problem, result: Solved, prices?: Prices): Settlement[] {
  refuseScenarios(problem, 'settlement');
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
    return { name: run.name, ...account(revenue, cost, best[index]) };
  });
}

/** As `settle`, followed by every other resource. */
export async function settleAll(
  problem: Problem,
  result: Solved,
  prices?: Prices,
): Promise<Settlement[]> {
  const accounts = settle(problem, result, prices);
  const system = compile(problem);
  const paid = perLoad(problem, prices ?? result.prices);
  const worth = reserveWorth(system, paid);
  const overHorizon = (hourly: (period: number) => number): number =>
    system.periodHours * sumOf(problem.demand, (_, period) => hourly(period));

  for (const operation of operationsOf(system, result)) {
    const { name, list, shortfall } = operation.block;
    if (shortfall) continue;
    const forReserve = (period: number): number =>
      sumOf(operation.block.quantities, ({ holds }, quantity) =>
        holds ? worth[holds.product][period] * (operation.values[quantity]?.[period] ?? 0) : 0,
      );
    const revenue = overHorizon(
      (period) =>
        weightedSupply(operation, period, (node) => energyPrices(paid, node)[period]) +
        forReserve(period),
    );
    const cost = overHorizon((period) => hourlyCost(operation, period));
    const best = await bestProfit(system, operation.block, paid);
    accounts.push({ name, list, ...account(revenue, cost, best) });
  }
  return accounts;
}

function account(revenue: number, cost: number, mostProfit: number): Omit<Settlement, 'name'> {
  return {
    revenue,
    cost,
    makeWhole: moneyOver(cost, revenue),
    lostOpportunity: moneyOver(mostProfit + cost, revenue),
  };
}

/** The most that a block could make at these prices: minus its least cost, net of what it is paid. */
async function bestProfit(system: System, block: LinearBlock, prices: Prices): Promise<number> {
  const worth = reserveWorth(system, prices);
  const quantities = block.quantities.map((quantity) => ({
    ...quantity,
    cost: quantity.cost.map(
      (cost, period) =>
        cost -
        (quantity.holds ? worth[quantity.holds.product][period] : 0) -
        sumOf(
          quantity.injections,
          ({ node, weight }) => weight[period] * energyPrices(prices, node)[period],
        ),
    ),
  }));
  if (block.rows.length > 0) return -(await leastCostAlone(system, { ...block, quantities }));
  const least = (period: number): number =>
    block.fixedCost[period] +
    sumOf(
      quantities,
      ({ cost, min, max }) => cost[period] * (cost[period] < 0 ? max : min)[period],
    );
  return -system.periodHours * sumOf(system.problem.demand, (_, period) => least(period));
}
