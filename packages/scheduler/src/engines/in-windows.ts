import type { Outcome } from '@switchcurve/model';
import { rollHorizon, type Windows } from '@switchcurve/rolling';
import { rollingTools } from '../roll/tools';
import { createContext, type SolveContext } from './context';
import type { WiredEngine } from './runs';

/**
 * Solves a long horizon window by window.
 * @param named The engine that does most of each window's work, which the result names.
 */
export function inWindows(
  { platform, options }: SolveContext,
  windows: Windows,
  named: WiredEngine,
  solveWindow: (window: SolveContext) => Promise<Outcome>,
): WiredEngine {
  return {
    ...named,
    async solve(problem, control, start) {
      const warnings = new Set<string>();
      const { incumbent, lowerBound, boundPrices, stages } = await rollHorizon(
        problem,
        {
          ...windows,
          ...rollingTools(problem),
          async solveWindow(window, own, from) {
            const asked = {
              ...options,
              gap: own.gap,
              start: undefined,
              startPrices: undefined,
              threads: 1,
            };
            const outcome = await solveWindow({
              ...createContext(platform, window, asked),
              control: own,
              start: from,
            });
            outcome.warnings?.forEach((warning) => warnings.add(warning));
            return outcome;
          },
        },
        control,
        start,
      );
      const known = start?.incumbent;
      const cheaper = known && known.cost < (incumbent?.cost ?? Infinity) ? known : incumbent;
      return { incumbent: cheaper, lowerBound, boundPrices, stages, warnings: [...warnings] };
    },
  };
}
