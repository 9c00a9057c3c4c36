import {
  type Quantity,
  type ResourceSchedule,
  scheduleOfBlocks,
  type System,
} from '@switchcurve/model';
import { OUTPUT } from '../response/path';
import { dot } from '../vectors';
import { type Entry, type Mix, Row, term, Variable } from './row';
import { type TrajectoryTerm, trajectoryTerms } from './trajectories';

/** The MW that each unit of a variable puts into a node. */
export interface Injection {
  readonly variable: Variable;
  readonly node: number;
  readonly weight: number;
}

/** The blocks' variables, and the power that they add to each node or take away. */
export class Supply {
  /** By period. */
  readonly injections: Injection[][];
  /** The cost that no decision changes. */
  readonly fixedCost: number;
  /** By block, quantity and period. */
  readonly variables: Variable[][][];
  /** By period and node, less what the trajectories that began before the horizon give. */
  readonly loads: Float64Array[];
  private readonly trajectories: readonly (readonly TrajectoryTerm[])[];
  private readonly system: System;

  constructor(system: System) {
    const { blocks, periods, periodHours } = system;
    this.system = system;
    this.injections = Array.from({ length: periods }, () => []);
    this.loads = this.injections.map(() => new Float64Array(system.nodes.length));
    system.nodes.forEach(({ load }, node) => {
      for (let period = 0; period < periods; period++) this.loads[period][node] = load[period];
    });
    for (const { trajectory, node, delivery } of system.units)
      trajectory?.carried.forEach(
        (given, period) => (this.loads[period][node] -= delivery * given),
      );
    this.trajectories = trajectoryTerms(system);
    this.fixedCost =
      periodHours *
      blocks.reduce((sum, { fixedCost }) => fixedCost.reduce((a, b) => a + b, sum), 0);

    const pools = new Map<number, Injection[]>();
    this.variables = blocks.map(({ quantities, rows, shortfall }) =>
      quantities.map((quantity) =>
        rows.length === 0 &&
        !shortfall &&
        quantity.injections.length === 1 &&
        !quantities.some(({ holds }) => holds)
          ? this.pooled(quantity, pools)
          : this.separate(quantity),
      ),
    );
  }

  private separate({ min, max, cost, whole, injections }: Quantity): Variable[] {
    return Array.from(max, (most, period) => {
      const variable = new Variable(
        min[period],
        most,
        cost[period] * this.system.periodHours,
        whole,
      );
      if (variable.min === 0 && most === 0) return variable;
      for (const { node, weight } of injections)
        this.injections[period].push({ variable, node, weight: weight[period] });
      return variable;
    });
  }

  /** Quantities that are in no row, and alike in node, weight and cost, share one variable in a period. */
  private pooled(quantity: Quantity, pools: Map<number, Injection[]>): Variable[] {
    const { periods, periodHours } = this.system;
    const [{ node, weight }] = quantity.injections;
    return this.injections.map((injections, period) => {
      const cost = quantity.cost[period] * periodHours;
      const here = pools.get(node * periods + period) ?? [];
      pools.set(node * periods + period, here);
      let pool = here.find((each) => each.variable.cost === cost && each.weight === weight[period]);
      if (!pool) {
        pool = { variable: new Variable(0, 0, cost), node, weight: weight[period] };
        here.push(pool);
        injections.push(pool);
      }
      pool.variable.min += quantity.min[period];
      pool.variable.max += quantity.max[period];
      return pool.variable;
    });
  }

  /** Each unit's weight in a sum over nodes, or `undefined` where all are 1. */
  unitWeights(byNode: Float64Array): Float64Array | undefined {
    const weights = Float64Array.from(
      this.system.units,
      ({ node, delivery }) => byNode[node] * delivery,
    );
    return weights.every((weight) => weight === 1) ? undefined : weights;
  }

  /** `Σ byNode·(supply − load) + others` is `constant`, or is at least that. */
  row(
    period: number,
    byNode: Float64Array,
    weights: Float64Array | undefined,
    { constant = 0, equality = false, others = [] as Entry[], limit = undefined as Row['limit'] },
  ): Row {
    const { periods } = this.system;
    return new Row({
      terms: [
        term(OUTPUT * periods + period, weights),
        ...this.trajectories[period].map(({ index, megawatts }) =>
          term(index, weights ? megawatts.map((each, unit) => each * weights[unit]) : megawatts),
        ),
      ],
      entries: others,
      target: constant + dot(byNode, this.loads[period]),
      equality,
      load: { period, byNode },
      limit,
    });
  }

  /** Every variable in a row, with those that count by their node. */
  entriesOf({ entries, load }: Row): readonly Entry[] {
    if (!load) return entries;
    const injected = this.injections[load.period]
      .filter(({ node }) => load.byNode[node] !== 0)
      .map(({ variable, node, weight }): Entry => [variable, weight * load.byNode[node]]);
    return [...injected, ...entries];
  }

  /** Writes the net MW into each node. */
  netInjection(mix: Mix, period: number, byNode: Float64Array): void {
    const { units, periods } = this.system;
    const loads = this.loads[period];
    for (let node = 0; node < loads.length; node++) byNode[node] = -loads[node];
    units.forEach(({ node, delivery }, unit) => {
      byNode[node] += delivery * mix.paths[unit][OUTPUT * periods + period];
    });
    for (const { index, megawatts } of this.trajectories[period])
      units.forEach(({ node, delivery }, unit) => {
        byNode[node] += delivery * megawatts[unit] * mix.paths[unit][index];
      });
    for (const { variable, node, weight } of this.injections[period]) {
      byNode[node] += weight * mix.value(variable);
    }
  }

  /** The members of a pool each take the same share of their range. `held` has the quantities that are reserve. */
  schedule(mix: Mix, tolerance: number, held: ReadonlyMap<Quantity, number[]>): ResourceSchedule {
    const { blocks } = this.system;
    const valuesOf = (block: number, quantity: number): number[] => {
      const own = blocks[block].quantities[quantity];
      const { min, max } = own;
      if (own.holds) return held.get(own) ?? Array<number>(min.length).fill(0);
      return this.variables[block][quantity].map((pool, period) => {
        if (pool.min === min[period] && pool.max === max[period]) return mix.value(pool);
        const used = pool.max > pool.min ? (mix.value(pool) - pool.min) / (pool.max - pool.min) : 0;
        return used === 1 ? max[period] : min[period] + used * (max[period] - min[period]);
      });
    };
    return scheduleOfBlocks(blocks, valuesOf, tolerance);
  }
}
