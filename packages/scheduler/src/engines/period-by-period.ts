import type { Control, Incumbent, Outcome, Problem, ResourceSchedule } from '@switchcurve/model';
import { extend } from '../roll/stitch';
import { slicePeriods } from '../slice-periods';
import { withShareOfTime } from './job';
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
      const periods = problem.demand.length;
      if (periods === 1) return engine.solve(problem, control, start);
      const outcomes: Outcome[] = problem.demand.map(() => ({ lowerBound: -Infinity }));

      for (const gap of new Set([Math.max(FIRST_GAP, control.gap), control.gap])) {
        for (const [period, known] of outcomes.entries()) {
          const share = known.incumbent ? 1 / (periods - period) : 1;
          const own: Control = { ...withShareOfTime(control, share), gap, report: () => undefined };
          const fixings = start.fixings?.filter((_, index) => index % periods === period);
          const found = await engine.solve(onePeriod(problem, period), own, {
            incumbent: known.incumbent,
            fixings,
          });
          if (found.lowerBound === Infinity) return found;
          outcomes[period] = {
            ...known,
            ...found,
            lowerBound: Math.max(known.lowerBound, found.lowerBound),
          };
          control.report({
            cost: sum(outcomes, ({ incumbent }) => incumbent?.cost ?? Infinity),
            lowerBound: start.fixings ? undefined : sum(outcomes, ({ lowerBound }) => lowerBound),
          });
        }
      }
      const incumbents = outcomes.flatMap(({ incumbent }) => incumbent ?? []);
      return {
        incumbent: incumbents.length === periods ? joinPeriods(incumbents) : undefined,
        lowerBound: sum(outcomes, ({ lowerBound }) => lowerBound),
        warnings: [...new Set(outcomes.flatMap(({ warnings = [] }) => warnings))],
      };
    },
  };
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

function joinPeriods(parts: readonly Incumbent[]): Incumbent {
  const length = parts.length * parts[0].commitment.length;
  const byUnit = (values: (part: Incumbent) => ArrayLike<number>): number[] =>
    Array.from(
      { length },
      (_, at) => values(parts[at % parts.length])[Math.floor(at / parts.length)],
    );
  const resources: ResourceSchedule = {};
  const prices = { energy: [] };
  parts.forEach(({ dispatch }, period) => {
    const lists = Object.entries(dispatch).filter(
      ([field, value]) => field !== 'output' && Array.isArray(value),
    );
    extend(resources, Object.fromEntries(lists), period, 1);
    extend(prices, dispatch.prices, period, 1);
  });
  const output = byUnit(({ dispatch }) => dispatch.output);
  const penalties = sum(parts, ({ dispatch }) => dispatch.penalties ?? 0);
  return {
    commitment: Uint8Array.from(byUnit(({ commitment }) => commitment)),
    dispatch: { ...resources, output, prices, penalties },
    cost: sum(parts, ({ cost }) => cost),
  };
}
