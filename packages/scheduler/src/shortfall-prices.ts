import type { Problem } from '@switchcurve/model';
import type { ShortfallPrices } from './options';

/**
 * The problem that `solve` is given by these two options. A schedule that falls short is verified,
 * explained and settled against this problem.
 */
export function withShortfallPrices(problem: Problem, prices: ShortfallPrices): Problem {
  const { shedPrice, reserveShortfallPrice: shortfallPrice } = prices;
  return {
    ...problem,
    ...(shedPrice !== undefined && { shedPrice }),
    ...(shortfallPrice !== undefined &&
      problem.reserves && {
        reserves: problem.reserves.map((reserve) => ({ ...reserve, shortfallPrice })),
      }),
  };
}
