import type { Control, GroupLimit, Prices, Problem, System } from '@switchcurve/model';
import { withCharges } from '../charges';
import { stocksOf } from '../stocks';

/** The most that each unit could earn at these prices, with no limit on its starts or energy. */
export type BestProfits = (problem: Problem, prices: Prices) => Float64Array;

/** A budget's price is sought as `SMALLEST·sinh(z)`, which covers every scale of money, for z up to `REACH`. */
const SMALLEST = 1e-4;
const REACH = 24;
/** Each narrows the range of z by the golden ratio. */
const NARROWINGS = 30;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Of a budget's worth: it outweighs rounding, and favours the lower of two prices that prove as much. */
const ROUNDING = 1e-11;

/**
 * The least that the units can cost, less what they earn. Each budget is priced too, at the price
 * that proves the most, so `price·(use − limit)` is added for it. Crew limits are left out.
 */
export function leastOfFleet(
  system: System,
  prices: Prices,
  bestProfits: BestProfits,
  control: Control,
): number {
  const { problem } = system;
  let { units } = problem;
  let least = 0;
  for (const budgets of disjointSets(stocksOf(system).budgets)) {
    const members = budgets.flatMap((budget) => budget.units);
    const valuesAt = (charges: readonly number[]): number[] => {
      const charged = withCharges(units, budgets, charges);
      const profits = bestProfits(
        { ...problem, units: members.map((unit) => charged[unit]) },
        prices,
      );
      let member = 0;
      return budgets.map((budget, index) =>
        budget.units.reduce((sum) => sum - profits[member++], -worthOf(budget, charges[index])),
      );
    };
    const charges = bestCharges(budgets, valuesAt, control);
    least -= budgets.reduce((sum, budget, index) => sum + worthOf(budget, charges[index]), 0);
    units = withCharges(units, budgets, charges);
  }
  return bestProfits({ ...problem, units }, prices).reduce((sum, profit) => sum - profit, least);
}

function worthOf({ min, max }: GroupLimit, price: number): number {
  const worth = price === 0 ? 0 : price * (price > 0 ? max : min);
  return worth + ROUNDING * Math.abs(worth);
}

/** Budgets that share no unit can have their prices sought in the same sweeps. */
function disjointSets(budgets: readonly GroupLimit[]): GroupLimit[][] {
  const sets: { budgets: GroupLimit[]; units: Set<number> }[] = [];
  for (const budget of budgets) {
    const free = sets.find(({ units }) => !budget.units.some((unit) => units.has(unit)));
    const set = free ?? sets[sets.push({ budgets: [], units: new Set() }) - 1];
    set.budgets.push(budget);
    for (const unit of budget.units) set.units.add(unit);
  }
  return sets.map((set) => set.budgets);
}

/** A golden-section search for each budget at once. Each one's value is concave in its own price. */
function bestCharges(
  budgets: readonly GroupLimit[],
  valuesAt: (charges: readonly number[]) => number[],
  control: Control,
): number[] {
  const chargeAt = (z: number): number => SMALLEST * Math.sinh(z);
  if (control.shouldStop()) return budgets.map(() => 0);
  const searches = valuesAt(budgets.map(() => 0)).map((value, index) => {
    const { min, max } = budgets[index];
    return { low: min > -Infinity ? -REACH : 0, high: max < Infinity ? REACH : 0, best: 0, value };
  });
  for (let round = 0; round < NARROWINGS && !control.shouldStop(); round++) {
    const probes = searches.map(({ low, high, best }) => {
      const farther = high - best > best - low ? high : low;
      return best + (1 - GOLDEN) * (farther - best);
    });
    valuesAt(probes.map(chargeAt)).forEach((value, index) => {
      const [search, probe] = [searches[index], probes[index]];
      if (value > search.value) {
        search[probe > search.best ? 'low' : 'high'] = search.best;
        Object.assign(search, { best: probe, value });
      } else search[probe > search.best ? 'high' : 'low'] = probe;
    });
  }
  return searches.map(({ best }) => chargeAt(best));
}
