import {
  compile,
  type LineResult,
  type Overload,
  type Problem,
  type Solved,
  type System,
  type UnitSchedule,
} from '@switchcurve/model';
import { type DcGrid, dcGrid } from '@switchcurve/network';
import { runsOf } from '../fitting-result';
import { injectionsAt, type Operation, operationsOf } from './operations';

/** A flow is at its limit when it is within this share of the period's load of it, or of 1 MW. */
const AT_LIMIT = 1e-6;

type Priced = Pick<Solved, 'prices' | 'recoveries'>;

/** A network's state in one period. */
export interface Loading {
  readonly flows: Float64Array;
  /** For each line or tie that is at or over a limit, that limit. */
  readonly reached: readonly Overload[];
}

/** Every line's flow and congestion price, in the problem's order. Empty without a network. */
export function lineFlows(problem: Problem, result: Solved): LineResult[] {
  const system = compile(problem);
  return linesOf(system, result, runsOf(problem, result), operationsOf(system, result), true);
}

/** The lines that reach a limit or have a price, or else all of them. */
export function linesOf(
  system: System,
  result: Priced,
  runs: readonly UnitSchedule[],
  operations: readonly Operation[],
  all = false,
): LineResult[] {
  const { problem } = system;
  if (!problem.network) return [];
  const { lines, contingencies = [] } = problem.network;
  const grid = dcGrid(problem);
  const loadings = problem.demand.map((_, period) =>
    loadingAt(system, grid, result, runs, operations, period),
  );
  const reachedBy = new Map<number, (Overload | undefined)[]>();
  loadings.forEach(({ reached }, period) => {
    for (const overload of reached) {
      const byPeriod = reachedBy.get(overload.limit.line) ?? [];
      byPeriod[period] ??= overload;
      reachedBy.set(overload.limit.line, byPeriod);
    }
  });
  const priceOf = new Map<string | undefined, readonly number[]>();
  for (const { line, price } of result.prices.limits ?? [])
    priceOf.set(line, priceOf.get(line)?.map((sum, period) => sum + price[period]) ?? price);

  return lines.flatMap(({ name }, line) => {
    if (!all && !reachedBy.has(line) && !priceOf.has(name)) return [];
    const afterOutage = loadings.map((_, period) => {
      const overload = reachedBy.get(line)?.[period];
      return overload && overload.limit.contingency >= 0 ? overload : undefined;
    });
    return {
      name,
      flow: loadings.map(({ flows }) => flows[line] + 0),
      price: priceOf.get(name) ?? loadings.map(() => 0),
      ...(afterOutage.some(Boolean) && {
        contingency: afterOutage.map((each) =>
          each ? contingencies[each.limit.contingency].name : null,
        ),
        flowAfter: afterOutage.map((each) => each?.flow ?? null),
      }),
    };
  });
}

export function loadingAt(
  system: System,
  grid: DcGrid,
  { recoveries = [] }: Pick<Solved, 'recoveries'>,
  runs: readonly UnitSchedule[],
  operations: readonly Operation[],
  period: number,
): Loading {
  const { units, load, problem } = system;
  const injection = injectionsAt(system, runs, operations, period);
  const allowance = -AT_LIMIT * Math.max(1, Math.abs(load[period]));
  const afterLosingUnits = (problem.network?.contingencies ?? []).flatMap((lost, contingency) => {
    if (!lost.units?.length) return [];
    const responders = recoveries.find((each) => each.contingency === lost.name)?.units;
    const pickups = new Map(responders?.map(({ name, pickup }) => [name, pickup[period]]));
    const after = injection.slice();
    runs.forEach(({ name, output }, unit) => {
      const change = lost.units?.includes(name) ? -output[period] : (pickups.get(name) ?? 0);
      after[units[unit].node] += units[unit].delivery * change;
    });
    return grid.overloadsAfter(contingency, after, period, allowance);
  });
  return {
    flows: grid.flows(injection),
    reached: [...grid.overloads(injection, period, allowance), ...afterLosingUnits],
  };
}
