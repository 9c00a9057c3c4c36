import {
  type Control,
  type Grid,
  type Prices,
  reserveWorth,
  type Schedule,
  type System,
} from '@switchcurve/model';
import type { LinearSolver } from '../linear';
import { leastOfBlock } from './blocks';
import { type BestProfits, leastOfFleet } from './fleet';
import { leastOfNetwork } from './network';

/** A bound gives up this share of the sums that it is made of, to stay true under rounding. */
const ROUNDING = 1e-13;

export interface BoundTools {
  readonly bestProfits: BestProfits;
  readonly solveLinear?: LinearSolver;
  /** Without it, a network leaves no bound. */
  readonly grid?: Grid;
}

/**
 * With load and reserve priced and not enforced, the problem falls apart. Whatever the prices, no
 * schedule costs less than `Σ price·load + Σ price·reserve`, plus the least that the fleet, each
 * block and the network can come to when each trades freely at those prices.
 */
export async function boundAtPrices(
  system: System,
  boundPrices: Prices,
  schedule: Schedule,
  { bestProfits, solveLinear, grid }: BoundTools,
  control: Control,
): Promise<number> {
  const { nodes, reserves, periodHours } = system;
  const prices = withinShortfallPrices(system, boundPrices);
  const byNode = nodes.map((_, node) => ((prices.buses ?? prices.areas)?.[node] ?? prices).energy);
  const worth = (amounts: Float64Array, price: readonly number[] = []): number =>
    periodHours * price.reduce((sum, each, period) => sum + each * amounts[period], 0);
  const solve: LinearSolver = solveLinear ?? (async () => undefined);

  const terms = [
    ...nodes.map(({ load }, node) => worth(load, byNode[node])),
    ...reserves.map(({ requirement }, product) =>
      worth(requirement, prices.reserves?.[product].price),
    ),
  ];
  const held = reserveWorth(system, prices);
  for (const block of system.blocks)
    terms.push(await leastOfBlock(block, byNode, held, periodHours, solve, control));
  if (system.problem.network)
    terms.push(
      grid ? await leastOfNetwork(system, grid, byNode, schedule, solve, control) : -Infinity,
    );
  if (terms.includes(-Infinity)) return -Infinity;
  terms.push(leastOfFleet(system, prices, bestProfits, control));
  return terms.reduce((sum, term) => sum + term - ROUNDING * Math.abs(term), 0);
}

/** A price for every reserve, from 0 up to that of a shortfall, so that a shortfall gains nothing. */
function withinShortfallPrices(system: System, prices: Prices): Prices {
  const { reserves, load } = system;
  const byName = new Map(prices.reserves?.map(({ name, price }) => [name, price]));
  const within = reserves.map(({ name, shortfallPrice }) => ({
    name,
    price: Array.from(load, (_, period) =>
      Math.max(0, Math.min(byName.get(name)?.[period] ?? 0, shortfallPrice?.[period] ?? Infinity)),
    ),
  }));
  return { ...prices, reserves: within };
}
