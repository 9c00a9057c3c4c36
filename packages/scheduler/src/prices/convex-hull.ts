import { FREE, InputError, type Prices, type Problem, relativeGap } from '@switchcurve/model';
import { requireFeatures } from '../engines/context';
import { builtInBounder } from '../modules/built-in';
import type { SolveOptions } from '../options';
import type { Platform } from '../platform';
import { acceptInput } from '../solve';
import { perDemand } from './losses';

const DEFAULT_TOLERANCE = 1e-6;

/** `gap` is the tolerance to aim for, and defaults to 1e-6. The options of the search are not used. */
export type HullOptions = SolveOptions;

/** Convex-hull prices, and the bound that they prove. */
export interface HullPrices {
  /** Per MWh of demand, as in a result. */
  readonly prices: Prices;
  /** What these prices prove that every schedule costs. */
  readonly lowerBound: number;
  /** No prices prove a bound that is higher by more than this share. Infinite if stopped too soon to say. */
  readonly tolerance: number;
}

export async function convexHullPricesOn(
  platform: Platform,
  problem: Problem,
  options: HullOptions = {},
): Promise<HullPrices> {
  const { context } = acceptInput(platform, problem, options, 'convex-hull pricing');
  const bounder = builtInBounder('decomposition', context);
  requireFeatures('bounder of convex-hull prices', bounder, context);
  const control = { ...context.control, gap: options.gap ?? DEFAULT_TOLERANCE };
  const nothingFixed = new Int8Array(context.system.units.length * context.system.periods).fill(
    FREE,
  );
  const bound = await (await bounder.prepare(context.problem, control))(nothingFixed);
  if (bound === 'infeasible')
    throw new InputError('the problem is infeasible, so it has no prices');
  const { prices, lowerBound, relaxedCost = Infinity } = bound;
  if (!prices) throw new Error('the search for convex-hull prices stopped before it had any');
  return {
    prices: perDemand(context.problem, prices),
    lowerBound,
    tolerance: relativeGap(relaxedCost, lowerBound),
  };
}
