import { curveValue, runningCurve, startCostAfter } from '@switchcurve/cost-models';
import {
  compile,
  type FlowLimit,
  type Grid,
  type GridBuilder,
  InputError,
  type Problem,
  type System,
} from '@switchcurve/model';
import type { Solver } from './solver/request';
import { withUsableOutputs } from './usable-output';

/** What HiGHS sees as the cost of a typical MW for one period. Its tolerances are absolute. */
const TYPICAL_COST = 30;

/** Up to this many buses, it is cheap to treat each by itself, in shedding and in final prices. */
export const FEW_BUSES = 200;

/** One side of a limit in one period. */
export interface Watch {
  readonly limit: FlowLimit;
  readonly period: number;
  readonly direction: 1 | -1;
}

/** What some solution has shown to be needed so far. All the formulations of a problem share it. */
export interface WatchList {
  readonly limits: Map<string, Watch>;
  /** The periods in which each bus of a large grid needs its own column for shed load. */
  readonly shedPeriods: Set<number>;
}

/** What every solve of one problem shares. */
export interface Instance {
  readonly system: System;
  readonly grid: Grid | undefined;
  readonly watchList: WatchList;
  readonly costScale: number;
  readonly solver: Solver;
}

export function prepareInstance(
  problem: Problem,
  solver: Solver,
  grid: GridBuilder | undefined,
): Instance {
  if (problem.network && !grid) {
    throw new InputError(
      'network: HiGHS needs the option `grid`, such as `dcGrid`, for a problem with one',
    );
  }
  const system = withUsableOutputs(compile(problem));
  return {
    system,
    grid: problem.network && grid?.(problem),
    watchList: { limits: new Map(), shedPeriods: new Set() },
    costScale: TYPICAL_COST / (typicalPrice(system) * system.periodHours),
    solver,
  };
}

/** The median cost of a MWh from the units or, where they run for nothing, of whatever has a cost. */
function typicalPrice({ units, blocks }: System): number {
  const running = units.map(
    ({ source, maxOutput }) =>
      curveValue(runningCurve(source.cost, 0), maxOutput[0]) / maxOutput[0],
  );
  // The blocks that shed load share one series of prices, which counts once.
  const others = (): number[] =>
    [...new Set(blocks.flatMap(({ quantities }) => quantities.map(({ cost }) => cost)))].flatMap(
      (prices) => [...prices],
    );
  const switching = (): number[] =>
    units.map(
      ({ source, maxOutput }) =>
        (startCostAfter(source.startCost, 1, 0) + (source.stopCost ?? 0)) / maxOutput[0],
    );
  return medianSize(running) ?? medianSize([...others(), ...switching()]) ?? 1;
}

function medianSize(values: readonly number[]): number | undefined {
  const sizes = values.map(Math.abs).filter((size) => size > 0 && size < Infinity);
  return sizes.sort((a, b) => a - b)[sizes.length >> 1];
}
