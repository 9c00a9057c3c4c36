import {
  couplesPeriods,
  createControl,
  hasSchedule,
  type Infeasible,
  type Problem,
  type Progress,
  type Solved,
  type Unknown,
  validate,
} from '@switchcurve/model';
import { checkOptions, type SolveOptions } from '../options';
import type { Platform } from '../platform';
import { withShortfallPrices } from '../shortfall-prices';
import { solveOn } from '../solve';
import { createLedger, type PartlySolved } from './ledger';
import { createTally, stitched } from './outcome';
import { inWholeHorizon, solveWindow } from './solve-window';
import { countPeriods, windowsOver } from './windows';

export interface RollProgress extends Progress {
  /** How many of the horizon's `periods` are kept so far. */
  readonly periodsSolved?: number;
  readonly periods?: number;
}

/** The time limit and the gap apply to each window. */
export interface RollOptions extends SolveOptions {
  /** How far each solve looks ahead. A whole number of periods. */
  readonly windowHours: number;
  /** How much of each window is kept. A whole number of periods, and no more than the window. */
  readonly stepHours: number;
  /** Called after each window. The whole horizon has no cost or bound before the end. */
  readonly onProgress?: (progress: RollProgress) => void;
}

/** A roll that ends early keeps the periods that it had solved. */
export type RollResult = Solved | ((Infeasible | Unknown) & { readonly solved?: PartlySolved });

export async function rollOn(
  platform: Platform,
  input: Problem,
  rollOptions: RollOptions,
): Promise<RollResult> {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const { windowHours, stepHours, ...options } = { ...rollOptions };
  checkOptions(options);
  const valid = validate(input);
  const whole = withShortfallPrices(valid.problem, options);
  const periods = whole.demand.length;
  const { length, step } = countPeriods(whole, { windowHours, stepHours });
  if (length >= periods) return solveOn(platform, input, options);

  // Periods that nothing couples need no look-ahead, and their windows' bounds add up.
  const isCoupled = couplesPeriods(whole);
  const ledger = createLedger(whole);
  const tally = createTally(valid.warnings);
  const { signal, onProgress } = options;
  const control = createControl({ signal });
  for (const window of windowsOver(periods, isCoupled ? length : step, step)) {
    await control.pause();
    const startPrices = ledger.startPrices() ?? options.startPrices;
    const solve = (posed: Problem): ReturnType<typeof solveOn> =>
      solveOn(platform, posed, { ...options, startPrices, onProgress: undefined });
    const { problem, result } = await solveWindow(ledger.attempts(window), solve, signal);
    tally.add(problem, result);
    if (hasSchedule(result)) {
      ledger.keep(window, problem, result);
      onProgress?.({
        cost: Infinity,
        lowerBound: -Infinity,
        seconds: seconds(),
        periodsSolved: window.keptEnd,
        periods,
      });
      if (window.keptEnd === periods || !signal?.aborted) continue;
    }
    const solved = ledger.solved();
    const run = { ...(solved.periods > 0 && { solved }), ...tally.summary(), seconds: seconds() };
    return result.status === 'infeasible'
      ? { status: 'infeasible', causes: inWholeHorizon(result, window), ...run }
      : { status: 'unknown', lowerBound: null, ...run };
  }
  const lowerBound = isCoupled ? -Infinity : tally.sumOfBounds();
  return {
    ...stitched(whole, ledger.solved(), lowerBound, options.gap ?? 0),
    ...tally.summary(),
    seconds: seconds(),
  };
}
