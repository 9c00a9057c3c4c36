import { type Outcome, OPTIMAL_GAP, relativeGap, type WarmStart } from '@switchcurve/model';
import type { Answer, SolveContext } from './context';

/** Whether nothing is left to do: the gap is met, or the problem is proved infeasible. */
export function isSettled({ incumbent, lowerBound }: Outcome, gap: number): boolean {
  if (!incumbent) return lowerBound === Infinity;
  return relativeGap(incumbent.cost, lowerBound) <= Math.max(gap, OPTIMAL_GAP);
}

/** Where the next engine takes up from an outcome. */
export function resumeFrom(
  { incumbent, boundPrices }: Outcome,
  { start }: SolveContext,
): WarmStart {
  return {
    fixings: start.fixings,
    earlier: start.earlier,
    incumbent: incumbent ?? start.incumbent,
    prices: (start.earlier && start.prices) ?? boundPrices ?? start.prices,
  };
}

/** The cheaper schedule and the higher bound of two answers, each credited to its module. */
export function bestOf(first: Answer, second: Answer): Answer {
  const costOf = ({ incumbent }: Answer): number => incumbent?.cost ?? Infinity;
  const cheaper = costOf(second) < costOf(first) ? second : first;
  const tighter = second.lowerBound > first.lowerBound ? second : first;
  return {
    incumbent: cheaper.incumbent,
    lowerBound: tighter.lowerBound,
    boundPrices: first.boundPrices ?? second.boundPrices,
    stages: [...(first.stages ?? []), ...(second.stages ?? [])],
    warnings: [...(first.warnings ?? []), ...(second.warnings ?? [])],
    modules: {
      engine: (first.incumbent ? first : cheaper).modules.engine,
      dispatcher: cheaper.modules.dispatcher,
      bounder: tighter.modules.bounder,
    },
  };
}
