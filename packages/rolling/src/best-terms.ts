import type { Terms } from './hand-over';
import type { Future, Outlook } from './outlook/outlook';

/** The outlook is too coarse to tell apart costs that differ by less than this share of a window's. */
const COARSENESS = 5e-4;
/** MWh that the later periods may seem to miss by rounding alone. */
const MISS_ROUNDING = 1e-6;
/** A move that goes too far is halved this often, and then given up. */
const HALVINGS = 3;
/** How often a window is solved again within tighter limits, and then at steeper prices. */
const TIGHTENINGS = 3;
const STEEPENINGS = 2;

/** A schedule of a window. */
export interface Trial {
  /** It includes `price·paid` for each stock. */
  readonly cost: number;
  /** By stock: how far its decisions moved the amount. */
  readonly paid: readonly number[];
  /** What it leaves of each stock. */
  readonly amounts: readonly number[];
}

interface Judged<Found> {
  readonly found: Found;
  readonly future: Future;
  /** The window's own cost and the future's. */
  readonly total: number;
}

/**
 * The plan's prices hold only near the plan's amounts. A window that strays so far that the later
 * periods would pay more than those prices say is held back by limits. If the limits cost it dear,
 * it is let past them at the higher prices that hold there. The lowest total is kept.
 *
 * @param first The window, as solved on `terms`, which have the plan's prices and only firm limits.
 */
export async function onBestTerms<Found extends Trial>(
  first: Found,
  terms: Terms,
  plan: Future,
  after: (amounts: readonly number[]) => ReturnType<Outlook['after']>,
  solve: (terms: Terms) => Promise<Found | undefined>,
  gap: number,
): Promise<Found> {
  const tolerance = Math.max(COARSENESS, gap / 2) * Math.abs(first.cost);
  const misses = ({ missed }: Future): boolean => missed > plan.missed + MISS_ROUNDING;
  /** What the future costs beyond what the plan's prices say. */
  const regret = ({ cost, amounts }: Future): number =>
    amounts.reduce(
      (sum, amount, stock) => sum - plan.prices[stock] * (amount - plan.amounts[stock]),
      cost - plan.cost,
    );
  const isFair = (future: Future): boolean => !misses(future) && regret(future) <= tolerance;

  let best: Judged<Found> | undefined;
  async function judge(found: Found | undefined, { prices }: Terms): Promise<Future | undefined> {
    const future = found && (await after(found.amounts));
    if (!found || !future) return undefined;
    const surcharge = found.paid.reduce(
      (sum, amount, stock) => sum + (prices[stock] - plan.prices[stock]) * amount,
      0,
    );
    const total = found.cost - surcharge + regret(future);
    const rank = best
      ? Number(misses(future)) - Number(misses(best.future)) || total - best.total
      : -1;
    if (rank < 0) best = { found, future, total };
    return future;
  }

  /** The last fair point on the way from the plan to an unfair one, and the first unfair one past it. */
  async function edgeToward(unfair: Future): Promise<[fair: Future, unfair: Future]> {
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = await after(
        unfair.amounts.map((amount, stock) => (amount + plan.amounts[stock]) / 2),
      );
      if (!middle) break;
      if (isFair(middle)) return [middle, unfair];
      unfair = middle;
    }
    return [plan, unfair];
  }

  const strayed = await judge(first, terms);
  let [future, limited, beyond] = [strayed, terms, strayed];
  for (let round = 0; round < TIGHTENINGS && future && !isFair(future); round++) {
    const [fair, unfair] = await edgeToward(future);
    if (round === 0) beyond = unfair;
    limited = heldTo(limited, fair, unfair, plan);
    future = await judge(await solve(limited), limited);
  }
  for (let round = 0; round < STEEPENINGS && beyond && best; round++) {
    if (!misses(best.future) && best.total - first.cost <= 2 * tolerance) break;
    const steeper = { ...terms, prices: beyond.prices };
    beyond = await judge(await solve(steeper), steeper);
  }
  return best?.found ?? first;
}

/** Limits, at the fair amounts, each stock that grows dearer than planned on the way to the unfair ones. */
function heldTo({ prices, min, max }: Terms, fair: Future, unfair: Future, plan: Future): Terms {
  const harms = (stock: number, direction: 1 | -1): boolean =>
    direction * (unfair.amounts[stock] - fair.amounts[stock]) > 0 &&
    direction * (unfair.prices[stock] - plan.prices[stock]) > 0;
  const within = (stock: number): number =>
    Math.min(Math.max(fair.amounts[stock], min[stock]), max[stock]);
  return {
    prices,
    min: min.map((limit, stock) => (harms(stock, -1) ? within(stock) : limit)),
    max: max.map((limit, stock) => (harms(stock, 1) ? within(stock) : limit)),
  };
}
