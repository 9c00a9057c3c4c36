import type { Problem } from '../problem';
import { refuseScenarios } from '../scenarios/refuse';
import { DEFINITIONS } from '../resources/kinds';
import type { Located } from '../unit';
import type { LinearBlock, Site } from './blocks/block';
import { shedBlocks } from './blocks/shed';
import { type GroupLimit, groupLimits } from './group-limits';
import { type CompiledReserve, compileReserves } from './reserves';
import { spreadOver, valueAt } from './series';
import { type ResourcesByKind, resourcesByKind } from './superseded';
import { type CompiledUnit, compileUnit, type Horizon } from './unit';

export type { CompiledReserve };

/** A place with load: a bus, an area of a problem without a network, or the whole `system`. */
export interface CompiledNode {
  readonly name: string;
  readonly area: string | undefined;
  readonly demand: Float64Array;
  /** Demand plus its share of losses. */
  readonly load: Float64Array;
}

/** A problem as engines read it: names are indices, series are typed arrays. Read-only. */
export interface System extends ResourcesByKind {
  readonly problem: Problem;
  readonly periods: number;
  readonly periodHours: number;
  /** The sum of the nodes' loads. */
  readonly load: Float64Array;
  readonly shedPrice: Float64Array | undefined;
  readonly nodes: readonly CompiledNode[];
  readonly units: readonly CompiledUnit[];
  readonly reserves: readonly CompiledReserve[];
  /** Every resource but the units. */
  readonly blocks: readonly LinearBlock[];
  readonly groupLimits: readonly GroupLimit[];
}

const precompiled = new WeakMap<Problem, System>();

/** Compiles a valid problem. `verify` never uses this. */
export function compile(problem: Problem): System {
  return precompiled.get(problem) ?? compileWith(problem);
}

/** A copy of a problem that is compiled only once, however many modules are given it. It must not change. */
export function compiledOnce(problem: Problem): Problem {
  if (precompiled.has(problem)) return problem;
  const copy = { ...problem };
  precompile([copy]);
  return copy;
}

/** The units of a problem that is already compiled. */
export function precompiledUnits(problem: Problem): readonly CompiledUnit[] | undefined {
  return precompiled.get(problem)?.units;
}

/**
 * Compiles problems that will never change, once for every module that is given them. They have
 * one horizon and no buses or areas, so those with the same `units` share the compiled units too.
 */
export function precompile(problems: readonly Problem[]): void {
  let last: System | undefined;
  for (const problem of problems) {
    last = compileWith(problem, last?.problem.units === problem.units ? last.units : undefined);
    precompiled.set(problem, last);
  }
}

function compileWith(problem: Problem, compiledUnits?: readonly CompiledUnit[]): System {
  refuseScenarios(problem, 'a module or chart for one forecast');
  const periods = problem.demand.length;
  const periodHours = (problem.periodMinutes ?? 60) / 60;
  const spread = spreadOver(periods);
  const horizon: Horizon = { periods, periodHours, spread };
  const withLosses = (demand: Float64Array): Float64Array =>
    demand.map((megawatts, period) => megawatts * (1 + valueAt(problem.lossShare ?? 0, period)));

  const places =
    problem.network?.buses ??
    (problem.areas?.length
      ? problem.areas.map((area) => ({ ...area, area: area.name }))
      : [{ name: 'system', demand: problem.demand, area: undefined }]);
  const nodes = places.map(({ name, area, demand = 0 }) => ({
    name,
    area,
    demand: spread(demand),
    load: withLosses(spread(demand)),
  }));
  const nodeIndex = new Map(nodes.map((node, index) => [node.name, index]));
  const nodeOf = ({ bus, area }: Located): number =>
    nodeIndex.get((problem.network ? bus : area) ?? '') ?? 0;
  const units =
    compiledUnits ??
    problem.units.map((unit) => compileUnit(unit, nodeOf(unit), horizon, problem.emissions));
  const site: Site = { ...horizon, nodes, nodeOf, reserves: problem.reserves ?? [] };
  const blocks = compileBlocks(problem, site);

  return {
    problem,
    periods,
    periodHours,
    load: withLosses(spread(problem.demand)),
    shedPrice: problem.shedPrice === undefined ? undefined : spread(problem.shedPrice),
    nodes,
    units,
    reserves: compileReserves(problem, { nodes, units, blocks }, horizon),
    blocks,
    groupLimits: groupLimits(problem),
    ...resourcesByKind(problem, blocks, site),
  };
}

function compileBlocks(problem: Problem, site: Site): LinearBlock[] {
  const resources = DEFINITIONS.flatMap(
    ({ list, block }) => problem[list]?.flatMap((each) => block(each, site, problem) ?? []) ?? [],
  );
  return resources.concat(shedBlocks(problem, site));
}
