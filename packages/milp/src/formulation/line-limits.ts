import type { FlowLimit, Grid, Overload } from '@switchcurve/model';
import {
  addVariable,
  atMost,
  type Program,
  scaled,
  type Term,
  type Variable,
  ZERO,
} from '../program/program';
import type { Balance } from './balance';
import type { RecoveryVariables } from './unit-contingencies';

/** A smaller shift factor is the rounding of a zero. */
const LEAST_SHIFT_FACTOR = 1e-11;
/** MW over a limit that are within the solver's tolerance. */
const FLOW_TOLERANCE = 1e-7;

/** One side of a limit in one period. */
interface Watch {
  readonly limit: FlowLimit;
  readonly period: number;
  readonly direction: 1 | -1;
}

/** The limits that some solution has broken so far. All the formulations of a problem share it. */
export type WatchList = Map<string, Watch>;

export interface LineLimits {
  readonly overflows: ReadonlyMap<string, Variable>;
  /** Puts the limits that these values break, and that the program lacks, on the watch list. Returns how many. */
  watch(values: Float64Array): number;
  /** Adds a row for each watched limit that has none. Returns how many. */
  enforce(): number;
}

export function lineLimitsOf(
  program: Program,
  periodHours: number,
  grid: Grid | undefined,
  watchList: WatchList,
  { injections }: Balance,
  recoveries: readonly RecoveryVariables[],
): LineLimits {
  const enforced = new Set<string>();
  const overflows = new Map<string, Variable>();
  const overflowOf = ({ line }: FlowLimit, period: number): Variable =>
    overflows.get(`${line} ${period}`) ?? ZERO;

  // direction·(offset + Σ shift factor·injection) − overflow ≤ limit
  function addLimit({ limit, period, direction }: Watch): void {
    const changes = recoveries.find((each) => each.contingency === limit.contingency)?.changes[
      period
    ];
    const flow = [
      ...injections[period].map((injection, bus) => [bus, [1, injection]] as const),
      ...(changes ?? []),
    ]
      .filter(([bus]) => Math.abs(limit.shiftFactors[bus]) > LEAST_SHIFT_FACTOR)
      .map(
        ([bus, [coefficient, variable]]): Term => [limit.shiftFactors[bus] * coefficient, variable],
      );
    const terms = scaled(direction, flow);
    const room = direction * ((direction > 0 ? limit.max : limit.min)[period] - limit.offset);
    if (limit.overflowPrice && overflowOf(limit, period) === ZERO) {
      const price = periodHours * limit.overflowPrice[period];
      overflows.set(`${limit.line} ${period}`, addVariable(program, 0, Infinity, price));
    }
    atMost(program, [...terms, [-1, overflowOf(limit, period)]], room);
  }

  return {
    overflows,
    watch(values) {
      let broken = 0;
      injections.forEach((variables, period) => {
        for (const { limit, flow } of grid
          ? overloadsAt(grid, variables, recoveries, values, period)
          : []) {
          const excess = Math.max(flow - limit.max[period], limit.min[period] - flow);
          const direction = flow > limit.max[period] ? 1 : -1;
          const key = `${limit.id} ${period} ${direction}`;
          if (enforced.has(key) || excess <= values[overflowOf(limit, period)] + FLOW_TOLERANCE)
            continue;
          watchList.set(key, { limit, period, direction });
          broken++;
        }
      });
      return broken;
    },
    enforce() {
      const before = enforced.size;
      for (const [key, watch] of watchList) {
        if (!enforced.has(key)) addLimit(watch);
        enforced.add(key);
      }
      return enforced.size - before;
    },
  };
}

function overloadsAt(
  grid: Grid,
  injections: readonly Variable[],
  recoveries: readonly RecoveryVariables[],
  values: Float64Array,
  period: number,
): Overload[] {
  const injection = Float64Array.from(injections, (variable) => values[variable]);
  const afterLosses = recoveries.flatMap(({ contingency, changes }) => {
    const after = injection.slice();
    for (const [bus, [coefficient, variable]] of changes[period])
      after[bus] += coefficient * values[variable];
    return grid.overloadsAfter(contingency, after, period);
  });
  return [...grid.overloads(injection, period), ...afterLosses];
}
