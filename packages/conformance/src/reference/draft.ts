import type { Located, Problem, Series } from '@switchcurve/model';
import { addColumn, at, type Program, type Term } from './program';
import { addTrajectories } from './trajectory-rows';
import { addUnit, type UnitPeriod } from './unit-rows';

export interface Node {
  readonly name: string;
  readonly area?: string;
  readonly demand?: Series;
  /** What is put in here, by period. */
  readonly supply: Term[][];
}

/** A problem's program while its rows are being written. */
export interface Draft {
  readonly problem: Problem;
  readonly program: Program;
  /** 0, 1, … for each period. */
  readonly periods: readonly number[];
  readonly hours: number;
  readonly nodes: readonly Node[];
  readonly units: readonly (readonly UnitPeriod[])[];
  /** By unit and period, the column of its output with its trajectories. */
  readonly outputs: readonly (readonly number[])[];
  nodeOf(resource: Located): Node;
  load(node: Node, period: number): number;
  /** A column for each period, with a price per MWh. */
  addSeries(min: Series, max: Series, price?: Series): number[];
}

export function startDraft(problem: Problem): Draft {
  const { network, areas = [], demand, lossShare = 0 } = problem;
  const program: Program = { columns: [], rows: [], binaries: [], squares: [], fixedCost: 0 };
  const periods = [...demand.keys()];
  const hours = (problem.periodMinutes ?? 60) / 60;
  const ownAreas = areas.map((area) => ({ ...area, area: area.name }));
  const places = network?.buses ?? (areas.length > 0 ? ownAreas : [{ name: 'system', demand }]);
  const nodes = places.map((place): Node => ({ ...place, supply: periods.map(() => []) }));
  const units = problem.units.map((unit) => addUnit(program, unit, periods.length, hours));
  return {
    problem,
    program,
    periods,
    hours,
    nodes,
    units,
    outputs: problem.units.map((unit, index) =>
      addTrajectories(program, unit, units[index], hours),
    ),
    nodeOf: ({ bus, area }) =>
      nodes.find(({ name }) => name === (network ? bus : area)) ?? nodes[0],
    load: (node, period) => at(node.demand ?? 0, period) * (1 + at(lossShare, period)),
    addSeries: (min, max, price = 0) =>
      periods.map((period) =>
        addColumn(program, at(min, period), at(max, period), hours * at(price, period)),
      ),
  };
}

export function supply(node: Node, factor: Series, columns: readonly number[]): number[] {
  columns.forEach((column, period) => node.supply[period].push([at(factor, period), column]));
  return [...columns];
}
