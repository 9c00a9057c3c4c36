import {
  type FlowLimit,
  type Grid,
  InputError,
  type Overload,
  type Problem,
  valueAt,
} from '@switchcurve/model';
import { analysisOf } from './analysis';
import { corridorsOf } from './corridors';
import { emergencyLimit, flowOver, lazyLimits, normalLimit } from './limits';
import { applyOutage } from './outages';

/** MW over a limit that are only rounding. */
const FLOW_ROUNDING = 1e-8;

/** With a negative `allowance`, a limit that is within so many MW of being reached counts as broken. */
export interface DcGrid extends Grid {
  flows(injection: Float64Array): Float64Array;
  /** Every limit before any contingency, or after one. */
  limits(contingency?: number): FlowLimit[];
  /** A limit's flow, as a sum of the lines' flows before any contingency. */
  linesOf(limit: FlowLimit): readonly (readonly [line: number, share: number])[];
  overloads(injection: Float64Array, period: number, allowance?: number): Overload[];
  overloadsAfter(
    contingency: number,
    injection: Float64Array,
    period: number,
    allowance?: number,
  ): Overload[];
}

/** The DC network of a valid problem. Grids of the same circuit share its factors, so a second is cheap. */
export function dcGrid(problem: Problem): DcGrid {
  const { network } = problem;
  if (!network) throw new InputError('network: the problem has none, so it has no grid');
  const analysis = analysisOf(network);
  const { circuit, physics, islands, splits } = analysis;
  const corridors = corridorsOf(problem, network, circuit);
  const limits = lazyLimits(problem.demand.length, network, corridors, physics);
  const normal = network.lines.map(normalLimit);
  const emergency = network.lines.map(emergencyLimit);
  const limited = [...normal.keys()].filter(
    (line) => normal[line] !== Infinity || emergency[line] !== Infinity,
  );
  const watched = limited.filter((line) => emergency[line] !== Infinity);
  const screen = watched.length > 0 ? analysis.screen(network) : undefined;
  const buffer = new Float64Array(normal.length);
  let isWatching = false;

  function lineOverloads(flows: Float64Array, period: number, allowance: number): Overload[] {
    const found: Overload[] = [];
    screen?.load(flows);
    if (!isWatching) screen?.watch(watched);
    isWatching = true;
    for (const line of limited) {
      const excess = Math.abs(flows[line]) - valueAt(normal[line], period);
      const toBeat = valueAt(emergency[line], period) + Math.max(excess + FLOW_ROUNDING, allowance);
      const worst = screen?.worstOutage(line, toBeat);
      if (worst) found.push({ limit: limits.ofLine(line, worst.outage), flow: worst.flow });
      else if (excess > allowance) found.push({ limit: limits.ofLine(line), flow: flows[line] });
    }
    return found;
  }

  function corridorOverloads(flows: Float64Array, period: number, allowance: number): Overload[] {
    return corridors.flatMap(({ terms, min, max }, index) => {
      const flow = flowOver(terms, flows);
      const excess = Math.max(flow - valueAt(max, period), valueAt(min, period) - flow);
      return excess > allowance ? { limit: limits.ofCorridor(index), flow } : [];
    });
  }

  return {
    islands: islands.references.length,
    islandOfBus: islands.islandOfBus.slice(),
    splitting: [...splits.keys()].filter((contingency) => splits[contingency]),
    overloads(injection, period, allowance = FLOW_ROUNDING) {
      if (limited.length + corridors.length === 0) return [];
      const flows = physics.flows(injection, buffer);
      return [
        ...lineOverloads(flows, period, allowance),
        ...corridorOverloads(flows, period, allowance),
      ];
    },
    overloadsAfter(contingency, injection, period, allowance = FLOW_ROUNDING) {
      if (splits[contingency] || watched.length === 0) return [];
      const outage = analysis.outage(contingency, network);
      const flows = applyOutage(physics, outage, physics.flows(injection, buffer));
      return watched
        .filter((line) => Math.abs(flows[line]) > valueAt(emergency[line], period) + allowance)
        .map((line) => ({ limit: limits.ofLine(line, outage), flow: flows[line] }));
    },
    limits(contingency) {
      if (contingency === undefined) {
        const lines = limited.filter((line) => normal[line] !== Infinity);
        return [
          ...lines.map((line) => limits.ofLine(line)),
          ...corridors.map((_, index) => limits.ofCorridor(index)),
        ];
      }
      if (splits[contingency] || watched.length === 0) return [];
      const outage = analysis.outage(contingency, network);
      const lost = network.contingencies?.[contingency].lines ?? [];
      const left = watched.filter((line) => !lost.includes(network.lines[line].name));
      return left.map((line) => limits.ofLine(line, outage));
    },
    linesOf: limits.linesOf,
    flows: (injection) => physics.flows(injection),
    sumOfShiftFactors: (terms) =>
      physics.shiftFactors(
        terms.flatMap(([limit, weight]) =>
          limits.linesOf(limit).map(([line, share]) => [line, weight * share] as const),
        ),
      ),
  };
}
