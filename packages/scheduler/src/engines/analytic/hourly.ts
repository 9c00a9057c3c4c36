import {
  type Control,
  type Fixings,
  type Incumbent,
  OPTIMAL_GAP,
  type Prices,
} from '@switchcurve/model';
import type { Hour } from './hour';
import { sum } from './join';
import { roundUp } from './round-up';

/** What is known of one period, with the rules that join periods set aside. */
export interface HourlyResult {
  readonly hour: Hour;
  fixings: Fixings;
  incumbent: Incumbent | undefined;
  /** `Infinity` proves the period infeasible. */
  lowerBound: number;
  boundPrices: Prices | undefined;
  /** Whether its search has nothing more to give. */
  finished: boolean;
}

/** The nodes for each period in the first round of searches, and their growth from round to round. */
const FIRST_NODES = 32;
const NODE_GROWTH = 8;
/** Each adds up every period, so a long horizon cannot afford one for each. */
const REPORTS_PER_ROUND = 48;
/** A longer proof than this goes only as far as the status `optimal` needs. */
const LONG_PROOF_NODES = 200;

export function totals(results: readonly HourlyResult[]): { cost: number; lowerBound: number } {
  const bounds = results.map(({ lowerBound }) => lowerBound);
  return {
    cost: sum(results.map(({ incumbent }) => incumbent?.cost ?? Infinity)),
    lowerBound: bounds.includes(Infinity) ? Infinity : sum(bounds),
  };
}

/** Finds a period's relaxed optimum, and the commitment of the next region. */
export async function relaxAndRound(
  hour: Hour,
  asked: Fixings,
  control: Control,
): Promise<HourlyResult> {
  const fixings = hour.withRules(asked);
  const bound = fixings ? await hour.bound(fixings) : 'infeasible';
  if (!fixings || bound === 'infeasible') {
    const none = { incumbent: undefined, boundPrices: undefined };
    return { hour, fixings: asked, lowerBound: Infinity, finished: true, ...none };
  }
  const { lowerBound, prices: boundPrices } = bound;
  const incumbent = await roundUp(hour, fixings, bound, control);
  return { hour, fixings, incumbent, lowerBound, boundPrices, finished: false };
}

/**
 * Searches the periods in rounds of growing size, so that one long proof cannot starve the rest.
 * Stops when every period is settled, or one is infeasible, or `enough` says so after a round.
 */
export async function searchHours(
  results: readonly HourlyResult[],
  control: Control,
  enough: (nodes: number) => boolean,
  report: () => void,
): Promise<void> {
  for (let nodes = FIRST_NODES; results.some(({ finished }) => !finished); nodes *= NODE_GROWTH) {
    const gap = gapForEach(
      results,
      Math.max(control.gap, nodes > LONG_PROOF_NODES ? OPTIMAL_GAP / 2 : 0),
    );
    const open = results.filter(({ finished }) => !finished);
    for (const [index, result] of open.entries()) {
      if (control.shouldStop()) return;
      const { hour, fixings, incumbent } = result;
      const outcome = await hour.search({ fixings, incumbent }, nodes, gap);
      result.incumbent = outcome.incumbent;
      result.lowerBound = Math.max(result.lowerBound, outcome.lowerBound);
      result.finished = outcome.finished;
      const interrupted = !outcome.finished && outcome.nodes < nodes;
      if (interrupted || result.lowerBound === Infinity) return;
      if (index % Math.ceil(results.length / REPORTS_PER_ROUND) === 0) report();
    }
    report();
    if (enough(nodes)) return;
  }
}

/** Where the periods' costs may cancel, their own gaps say nothing of the gap in the total. */
function gapForEach(results: readonly HourlyResult[], gap: number): number {
  const positive = results.every(({ lowerBound }) => lowerBound >= 0);
  const negative = results.every(({ incumbent }) => incumbent && incumbent.cost <= 0);
  return positive || negative ? gap : 0;
}
