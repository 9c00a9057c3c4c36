import type { FlowLimit, Grid, Overload } from '@switchcurve/model';
import type { Instance, Watch } from '../instance';
import {
  addRow,
  addVariable,
  merged,
  type Program,
  type Term,
  type Variable,
  ZERO,
} from '../program/program';
import type { Supply } from './balance';
import type { Shedding } from './shedding';
import type { RecoveryVariables } from './unit-contingencies';

/** A smaller shift factor is the rounding of a zero. */
const LEAST_SHIFT_FACTOR = 1e-11;
/** MW over a limit, or shed, that are within the solver's tolerance. */
const FLOW_TOLERANCE = 1e-7;

export interface LineRow extends Watch {
  readonly row: number;
}

export interface LineLimits {
  readonly rows: readonly LineRow[];
  readonly overflows: ReadonlyMap<string, Variable>;
  /** Puts what these values break, and the program lacks, on the watch list. Returns how many. */
  watch(values: Float64Array): number;
  /** Adds whatever is on the watch list and not in the program. Returns how many. */
  enforce(): number;
}

/** @param supplies By period. They grow as shed load is spread over the buses. */
export function lineLimitsOf(
  program: Program,
  { system, grid, watchList }: Instance,
  supplies: readonly Supply[][],
  shedding: Shedding,
  recoveries: readonly RecoveryVariables[],
): LineLimits {
  const { nodes, periodHours } = system;
  const rows: LineRow[] = [];
  const enforced = new Set<Watch>();
  const overflows = new Map<string, Variable>();
  const overflowOf = ({ line }: FlowLimit, period: number): Variable =>
    overflows.get(`${line} ${period}`) ?? ZERO;

  // direction·(offset + Σ shift factor·(supply − load)) − overflow ≤ direction·limit
  function addLimit(watch: Watch): void {
    const { limit, period, direction } = watch;
    const { shiftFactors } = limit;
    const factorOf = (bus: number): number =>
      Math.abs(shiftFactors[bus]) > LEAST_SHIFT_FACTOR ? direction * shiftFactors[bus] : 0;
    const recovery = recoveries.find(({ contingency }) => contingency === limit.contingency);
    const terms: Term[] = [];
    for (const [bus, [weight, variable]] of supplies[period].concat(
      recovery?.changes[period] ?? [],
    ))
      if (factorOf(bus) !== 0) terms.push([factorOf(bus) * weight, variable]);
    for (const { variable, nodes: buses } of shedding.pools[period])
      terms.push([
        buses.reduce((least, bus) => Math.min(least, factorOf(bus)), Infinity),
        variable,
      ]);

    if (limit.overflowPrice && overflowOf(limit, period) === ZERO) {
      const price = periodHours * limit.overflowPrice[period];
      overflows.set(`${limit.line} ${period}`, addVariable(program, 0, Infinity, price));
    }
    terms.push([-1, overflowOf(limit, period)]);
    const room = nodes.reduce(
      (sum, { load }, bus) => sum + factorOf(bus) * load[period],
      direction * ((direction > 0 ? limit.max : limit.min)[period] - limit.offset),
    );
    rows.push({ ...watch, row: addRow(program, -Infinity, merged(terms), room) });
    enforced.add(watch);
  }

  function overloadsAt(network: Grid, values: Float64Array, period: number): Overload[] {
    const withSupplies = (base: Float64Array, added: readonly Supply[]): Float64Array => {
      for (const [bus, [weight, variable]] of added) base[bus] += weight * values[variable];
      return base;
    };
    const minusLoad = Float64Array.from(nodes, ({ load }) => -load[period]);
    const injection = withSupplies(minusLoad, supplies[period]);
    const afterLosses = recoveries.flatMap(({ contingency, changes }) =>
      network.overloadsAfter(contingency, withSupplies(injection.slice(), changes[period]), period),
    );
    return [...network.overloads(injection, period), ...afterLosses];
  }

  function watchPeriod(network: Grid, values: Float64Array, period: number): number {
    if (shedding.pools[period].some(({ variable }) => values[variable] > FLOW_TOLERANCE)) {
      watchList.shedPeriods.add(period);
      return 1;
    }
    let broken = 0;
    for (const { limit, flow } of overloadsAt(network, values, period)) {
      const excess = Math.max(flow - limit.max[period], limit.min[period] - flow);
      const direction = flow > limit.max[period] ? 1 : -1;
      const key = `${limit.id} ${period} ${direction}`;
      const watch = watchList.limits.get(key) ?? { limit, period, direction };
      if (enforced.has(watch) || excess <= values[overflowOf(limit, period)] + FLOW_TOLERANCE)
        continue;
      watchList.limits.set(key, watch);
      broken++;
    }
    return broken;
  }

  return {
    rows,
    overflows,
    watch: (values) =>
      grid ? supplies.reduce((sum, _, period) => sum + watchPeriod(grid, values, period), 0) : 0,
    enforce() {
      const before = program.rowLower.length;
      for (const period of watchList.shedPeriods) {
        if (shedding.pools[period].length === 0) continue;
        for (const supply of shedding.spread(period)) supplies[period].push(supply);
        for (const watch of enforced) if (watch.period === period) enforced.delete(watch);
      }
      for (const watch of watchList.limits.values()) if (!enforced.has(watch)) addLimit(watch);
      return program.rowLower.length - before;
    },
  };
}
