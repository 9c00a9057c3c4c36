import { type Outcome, OPTIMAL_GAP, relativeGap, type WarmStart } from '@switchcurve/model';
import type { Answer, SolveContext } from './context';

/** Whether nothing is left to do: the gap is met, or the problem is proved infeasible. */
export function isSettled({ incumbent, lowerBound }: Outcome, gap: number): boolean {
  if (!incumbent) return lowerBound === Infinity;
  return gap >= 1 || relativeGap(incumbent.cost, lowerBound) <= Math.max(gap, OPTIMAL_GAP);
}

/**
 * Where the next engine takes up from an answer. A provisional schedule is kept back: it is far
 * from the best, and an engine that had it to beat would give up its quickest way to a good one.
 */
export function resumeFrom(answer: Answer, { start }: SolveContext): WarmStart {
  const { incumbent, boundPrices, provisional } = answer;
  const keepsOwn = start.prices && (provisional || start.earlier);
  return {
    ...start,
    incumbent: (provisional ? undefined : incumbent) ?? start.incumbent,
    prices: keepsOwn ? start.prices : (boundPrices ?? start.prices),
  };
}

/** The cheaper schedule and the higher bound of two answers, each credited to its module. */
export function bestOf(first: Answer, second: Answer): Answer {
  const costOf = ({ incumbent }: Answer): number => incumbent?.cost ?? Infinity;
  const asGood = !first.incumbent || relativeGap(costOf(second), costOf(first)) <= OPTIMAL_GAP;
  const replaces = first.provisional && asGood && (second.incumbent || !first.incumbent);
  const cheaper = replaces || costOf(second) < costOf(first) ? second : first;
  // A schedule that verify accepts outweighs a proof, within tighter tolerances, that there is none.
  const refuted = second.lowerBound === Infinity && first.provisional && first.incumbent;
  const [tighter, looser] =
    second.lowerBound > first.lowerBound && !refuted ? [second, first] : [first, second];
  // The first schedule's prices know no line or store, and would pass for those of a better bound.
  const spare = looser.provisional && tighter.incumbent ? undefined : looser.boundPrices;
  return {
    incumbent: cheaper.incumbent,
    provisional: cheaper.provisional,
    lowerBound: tighter.lowerBound,
    boundPrices: tighter.boundPrices ?? spare,
    stages: [...(first.stages ?? []), ...(second.stages ?? [])],
    warnings: [...(first.warnings ?? []), ...(second.warnings ?? [])],
    modules: {
      engine: (first.incumbent && !first.provisional ? first : cheaper).modules.engine,
      dispatcher: cheaper.modules.dispatcher,
      bounder: (replaces && second.lowerBound >= first.lowerBound ? second : tighter).modules
        .bounder,
    },
  };
}
