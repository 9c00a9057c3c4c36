import type { System, WarmStart } from '@switchcurve/model';
import { onBestTerms, type Trial } from './best-terms';
import { firmTerms, handOver, type Terms } from './hand-over';
import type { Horizon } from './horizon';
import { type Part, partOf } from './part';
import { advance, type State } from './state';
import { countsSwitches, type Stocks } from './stocks';

export interface Solution extends Trial {
  readonly part: Part;
  readonly lowerBound: number;
}

/** `infeasible` is proved of the window from this state, within firm limits alone. */
export async function solveWindow(
  { system, stocks, outlook, clock, solve }: Horizon,
  state: State,
  end: number,
  guess: WarmStart,
): Promise<Solution | 'infeasible' | 'unknown'> {
  const first = state.period;
  let { prices } = guess;
  let verdict: 'infeasible' | 'unknown' = 'unknown';
  async function solveOn(terms: Terms): Promise<Solution | undefined> {
    const problem = handOver(system, stocks, state, end, terms);
    const { incumbent, lowerBound, boundPrices } = await solve(problem, { ...guess, prices });
    verdict = lowerBound === Infinity ? 'infeasible' : 'unknown';
    if (!incumbent) return undefined;
    prices = boundPrices ?? prices;
    const part = withCapPrices(partOf(problem, incumbent, boundPrices), stocks, terms);
    const { amounts } = advance(system, stocks, state, part.schedule, end - first);
    const paid = amounts.map((amount, stock) => amount - undisturbed(stocks, state, end, stock));
    return { part, lowerBound, cost: incumbent.cost, amounts, paid };
  }

  const plan = end < system.periods ? await outlook?.plan(first, state.amounts, end) : undefined;
  const firm = firmTerms(system, stocks, end);
  const free = { ...firm, prices: plan?.prices ?? firm.prices };
  let terms = withSwitchesPaced(free, system, stocks, state, end);
  let found = await solveOn(terms);
  if (terms !== free && (found?.part.schedule.shed || !found)) {
    const unpaced = await solveOn(free);
    if (!found || (unpaced && shedIn(unpaced) < shedIn(found))) [found, terms] = [unpaced, free];
  }
  if (!found || !plan || !outlook) return found ?? verdict;
  return onBestTerms(
    found,
    terms,
    plan,
    (amounts) => outlook.after(end, amounts),
    solveOn,
    clock.gap,
  );
}

/** What a stock would come to at `end` if the window left it alone. */
function undisturbed(
  { stores }: Stocks,
  { period, amounts }: State,
  end: number,
  stock: number,
): number {
  if (stock >= stores.length) return amounts[stock];
  const { retention, inflow } = stores[stock];
  let level = amounts[stock];
  for (let next = period; next < end; next++) level = retention[next] * level + inflow[next];
  return level;
}

/** The outlook has no starts or stops to put a price on, so a window gets its share of those left. */
function withSwitchesPaced(
  terms: Terms,
  { periods }: System,
  { stores, budgets }: Stocks,
  state: State,
  end: number,
): Terms {
  const share = (end - state.period) / (periods - state.period);
  const max = terms.max.map((limit, stock) => {
    const used = state.amounts[stock];
    const isCount = stock >= stores.length && countsSwitches(budgets[stock - stores.length]);
    return isCount ? used + Math.ceil(share * (limit - used)) : limit;
  });
  return max.some((limit, stock) => limit < terms.max[stock]) ? { ...terms, max } : terms;
}

function shedIn({ part }: Solution): number {
  return (part.schedule.shed ?? [])
    .flatMap(({ load }) => load)
    .reduce((sum, each) => sum + each, 0);
}

/** The price of an emission cap is what the window was charged, or else what its own limit gave. */
function withCapPrices(part: Part, { stores, budgets }: Stocks, terms: Terms): Part {
  const caps = budgets.flatMap(({ name, measure }, budget) => {
    if (measure !== 'weighted') return [];
    const own = part.prices.caps?.find((cap) => cap.name === name)?.price;
    const charged = terms.prices[stores.length + budget];
    return { name, price: part.prices.energy.map((_, period) => charged || (own?.[period] ?? 0)) };
  });
  return caps.length > 0 ? { ...part, prices: { ...part.prices, caps } } : part;
}
