import {
  type Control,
  joinIncumbents,
  type Outcome,
  type Problem,
  slicePeriods,
  type WarmStart,
} from '@switchcurve/model';
import { isSettled } from './answers';
import { withShareOfTime } from './context';
import type { WiredEngine } from './runs';

/** Every period gets a schedule this good before any is searched further. */
const FIRST_GAP = 0.01;

/**
 * Solves periods that nothing couples one at a time. In one search their trees would multiply;
 * apart, they only add.
 */
export function periodByPeriod(engine: WiredEngine): WiredEngine {
  return {
    ...engine,
    async solve(problem, control, start = {}) {
      if (problem.demand.length === 1) return engine.solve(problem, control, start);
      const outcomes: Outcome[] = problem.demand.map(() => ({ lowerBound: -Infinity }));
      const apart = { engine, problem, control, start, outcomes };
      const isDone = (outcome: Outcome): boolean =>
        isSettled(outcome, control.gap) || control.shouldStop();

      let outcome = await searchEach(apart, Math.max(FIRST_GAP, control.gap));
      if (control.gap < FIRST_GAP && outcome.lowerBound < Infinity)
        outcome = await searchEach(apart, control.gap);
      if (isDone(outcome) || !outcome.incumbent) return outcome;

      // Where the periods' costs cancel, their gaps are a larger share of what is left.
      const net = Math.abs(sum(outcomes, costOf));
      const gross = sum(outcomes, (each) => Math.abs(costOf(each)));
      if (net >= gross) return outcome;
      outcome = await searchEach(apart, (control.gap * net) / gross);
      if (isDone(outcome)) return outcome;

      // No period is searched past the gap that counts as optimal, so only the whole can close it.
      const { incumbent, lowerBound } = outcome;
      const whole = await engine.solve(problem, control, { incumbent, fixings: start.fixings });
      return {
        incumbent: costOf(whole) < costOf(outcome) ? whole.incumbent : incumbent,
        lowerBound: Math.max(lowerBound, whole.lowerBound),
        warnings: whole.warnings,
      };
    },
  };
}

interface Periods {
  readonly engine: WiredEngine;
  readonly problem: Problem;
  readonly control: Control;
  readonly start: WarmStart;
  /** The best known of each period. */
  readonly outcomes: Outcome[];
}

/** Takes every period to a gap, and returns what they add up to. */
async function searchEach(apart: Periods, gap: number): Promise<Outcome> {
  const { engine, problem, control, start, outcomes } = apart;
  const periods = outcomes.length;
  const totalBound = (): number => sum(outcomes, ({ lowerBound }) => lowerBound);
  for (const [period, known] of outcomes.entries()) {
    const share = known.incumbent ? 1 / (periods - period) : 1;
    const own: Control = { ...withShareOfTime(control, share), gap, report: () => undefined };
    const fixings = start.fixings?.filter((_, index) => index % periods === period);
    const found = await engine.solve(onePeriod(problem, period), own, {
      incumbent: known.incumbent,
      fixings,
    });
    if (found.lowerBound === Infinity) return found;
    const lowerBound = Math.max(known.lowerBound, found.lowerBound);
    outcomes[period] = { ...known, ...found, lowerBound };
    control.report({
      cost: sum(outcomes, costOf),
      lowerBound: start.fixings ? undefined : totalBound(),
    });
  }
  const incumbents = outcomes.flatMap(({ incumbent }) => incumbent ?? []);
  return {
    incumbent: incumbents.length === periods ? joinIncumbents(incumbents) : undefined,
    lowerBound: totalBound(),
    warnings: [...new Set(outcomes.flatMap(({ warnings = [] }) => warnings))],
  };
}

function costOf({ incumbent }: Outcome): number {
  return incumbent?.cost ?? Infinity;
}

function sum<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

function onePeriod(problem: Problem, period: number): Problem {
  const slice = slicePeriods(problem, period, period + 1);
  const units = slice.units.map((unit) => ({
    ...unit,
    initialHours: undefined,
    initialOutput: undefined,
  }));
  return { ...slice, units };
}
