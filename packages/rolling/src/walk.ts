import {
  type Control,
  type Outcome,
  type Problem,
  slicePeriods,
  type WarmStart,
} from '@switchcurve/model';
import { firmTerms, fromAnyState, handOver, withLaterStarts } from './hand-over';
import type { Horizon } from './horizon';
import { type Part, partOf } from './part';
import { type Solution, solveWindow } from './solve-window';
import type { Steps } from './steps';

export interface WalkOptions {
  /** Whether a window with no schedule is solved again with those before it. Default true. */
  readonly backsUp?: boolean;
  /** Called with the count of periods kept, after each window. */
  readonly onKept?: (periods: number) => void;
}

/** A part of a problem, from period `first` on, that keeps every schedule of the whole and has none. */
export interface Proof {
  readonly problem: Problem;
  readonly first: number;
}

export interface Walked {
  /** The most periods that were ever kept. */
  readonly solved: Part | undefined;
  /** The sum of the kept windows' own bounds. */
  readonly sumOfBounds: number;
  readonly proof?: Proof;
}

/** Solves window after window, until the horizon ends or a window has no schedule. */
export async function walk(
  horizon: Horizon,
  steps: Steps,
  options: WalkOptions,
  control: Control,
  start: WarmStart,
): Promise<Walked> {
  const { periods } = horizon.system;
  const { step, lookAhead } = steps.windows;
  let sumOfBounds = 0;
  for (;;) {
    await control.pause();
    const solved = steps.snapshot();
    const first = steps.state.period;
    if (first === periods || control.shouldStop()) return { solved: solved(), sumOfBounds };

    const end = Math.min(periods, first + step + lookAhead);
    horizon.clock.begin(1 + Math.ceil((periods - end) / step));
    const guess = { prices: steps.guess, ...sliceOfStart(start, periods, first, end) };
    const tried = await solveWindow(horizon, steps.state, end, guess);
    const found = tried === 'infeasible' ? await backUp(horizon, steps, end, options) : tried;
    if (found === 'unknown') return { solved: solved(), sumOfBounds };
    if ('problem' in found) return { solved: solved(), sumOfBounds, proof: found };

    // The first window to reach the horizon's end has seen all there is, and is kept whole.
    const length = found.part.prices.energy.length;
    steps.keep(found.part, steps.state.period + length === periods ? length : length - lookAhead);
    sumOfBounds += tried === found ? found.lowerBound : -Infinity;
    options.onKept?.(steps.state.period);
  }
}

/** What was known of the whole horizon beforehand, as far as it bears on one window. */
function sliceOfStart(
  { prices, earlier }: WarmStart,
  periods: number,
  first: number,
  end: number,
): WarmStart {
  const covers = prices && (first === 0 || prices.energy.length >= end);
  return {
    ...(covers && { prices: slicePeriods(prices, first, end) }),
    earlier: earlier?.filter((_, index) => index % periods >= first && index % periods < end),
  };
}

/**
 * A window with no schedule is solved again with the step before it. After that it grows both ways,
 * by twice as much each time, until it has a schedule or nothing that was kept is left to blame.
 */
async function backUp(
  horizon: Horizon,
  steps: Steps,
  failedEnd: number,
  { backsUp = true }: WalkOptions,
): Promise<Pick<Solution, 'part' | 'lowerBound'> | Proof | 'unknown'> {
  const { whole, system, stocks, solve } = horizon;
  const first = steps.state.period;
  const isInfeasible = ({ lowerBound }: Outcome): boolean => lowerBound === Infinity;
  if (!backsUp) return 'unknown';
  const alone = fromAnyState(whole, stocks, first, failedEnd);
  if (isInfeasible(await solve(alone, {}))) return { problem: alone, first };

  let end = failedEnd;
  for (let count = 1; steps.state.period > 0; count *= 2) {
    steps.takeBack(count);
    end = Math.min(system.periods, end + (count >> 1) * steps.windows.step);
    const found = await solveWindow(horizon, steps.state, end, {});
    if (found !== 'infeasible') return found;
  }
  if (system === whole) {
    const window = handOver(system, stocks, steps.state, end, firmTerms(system, stocks, end));
    const problem = withLaterStarts(window, system, end);
    if (problem === window || isInfeasible(await solve(problem, {}))) return { problem, first: 0 };
  }

  // Only the whole can choose other levels for the cyclic stores, or starts past the window's end.
  const outcome = await solve(whole.problem, {});
  if (isInfeasible(outcome)) return { problem: whole.problem, first: 0 };
  const { incumbent, boundPrices, lowerBound } = outcome;
  return incumbent
    ? { part: partOf(whole.problem, incumbent, boundPrices), lowerBound }
    : 'unknown';
}
