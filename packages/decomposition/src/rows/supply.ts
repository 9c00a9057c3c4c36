import {
  type Quantity,
  type ResourceSchedule,
  scheduleOfBlocks,
  type System,
} from '@switchcurve/model';
import { OUTPUT } from '../response/path';
import { dot } from '../vectors';
import { type Entry, type Injection, type Mix, Row, term, Variable } from './row';
import { type TrajectoryTerm, trajectoryTerms } from './trajectories';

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
    this.variables = blocks.map(({ quantities, rows, shortfall }) => {
      const isPlain = rows.length === 0 && !quantities.some(({ holds }) => holds);
      return quantities.map((quantity) => {
        const isAlone = isPlain && quantity.injections.length === 1;
        return isAlone && !shortfall
          ? this.pooled(quantity, pools)
          : this.separate(quantity, isAlone);
      });
    });
  }

  private separate({ min, max, cost, whole, injections }: Quantity, isAlone: boolean): Variable[] {
    return Array.from(max, (most, period) => {
      const variable = new Variable(
        min[period],
        most,
        cost[period] * this.system.periodHours,
        whole,
      );
      if (variable.min === 0 && most === 0) return variable;
      for (const { node, weight } of injections)
        this.injections[period].push({ variable, period, node, weight: weight[period], isAlone });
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
        pool = {
          variable: new Variable(0, 0, cost),
          period,
          node,
          weight: weight[period],
          isAlone: true,
        };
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
  entriesOf(
    { entries, injected }: Row,
    among: Mix['injections'] = this.injections,
  ): readonly Entry[] {
    if (!injected) return entries;
    const placed = among[injected.period]
      .filter(({ node }) => injected.byNode[node] !== 0)
      .map(({ variable, node, weight }): Entry => [variable, weight * injected.byNode[node]]);
    return [...placed, ...entries];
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
    for (const { variable, node, weight } of (mix.injections ?? this.injections)[period]) {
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
