import type { CompiledSource, ResourceSchedule, System } from '@switchcurve/model';
import { OUTPUT } from '../response/path';
import { type Entry, type Mix, Row, term, Variable } from './row';

/** A variable's MW entering (+1) or leaving (−1) a node. */
export interface Injection {
  readonly variable: Variable;
  readonly node: number;
  readonly sign: number;
}

/** Everything but the units that adds power to a node or takes it away. */
export class Supply {
  /** By period. */
  readonly injections: Injection[][];
  /** The cost that no decision changes. */
  readonly fixedCost: number;
  private readonly system: System;
  private readonly renewables: Variable[][];
  private readonly loads: Variable[][];
  private readonly ties: Variable[][];
  private readonly shed: Variable[][];

  constructor(system: System) {
    const { periods, periodHours, shedPrice } = system;
    this.system = system;
    this.injections = Array.from({ length: periods }, () => []);
    const sources = [...system.renewables, ...system.flexibleLoads];
    this.fixedCost =
      periodHours *
      sources.reduce((sum, { fixedCost }) => fixedCost.reduce((a, b) => a + b, sum), 0);

    this.renewables = this.pool(system.renewables);
    this.loads = this.pool(system.flexibleLoads);
    this.ties = system.ties.map(({ from, to, limit, reverseLimit }) =>
      Array.from(limit, (most, period) => {
        const flow = new Variable(-reverseLimit[period], most, 0);
        return this.inject(this.inject(flow, period, from, -1), period, to, 1);
      }),
    );
    this.shed = (shedPrice ? system.nodes : []).map(({ load }, node) =>
      Array.from(shedPrice ?? [], (price, period) => {
        const shed = new Variable(0, Math.max(0, load[period]), price * periodHours);
        return shed.max > 0 ? this.inject(shed, period, node, 1) : shed;
      }),
    );
  }

  inject(variable: Variable, period: number, node: number, sign: number): Variable {
    this.injections[period].push({ variable, node, sign });
    return variable;
  }

  /** Sources at the same node and price share one variable in each period. */
  private pool(sources: readonly CompiledSource[]): Variable[][] {
    const pools = this.injections.map(() => new Map<number, Variable[]>());
    return sources.map(({ node, min, max, price }) =>
      pools.map((byNode, period) => {
        const cost = price[period] * this.system.periodHours;
        const here = byNode.get(node) ?? [];
        byNode.set(node, here);
        let pooled = here.find((variable) => variable.cost === cost);
        if (!pooled) here.push((pooled = this.inject(new Variable(0, 0, cost), period, node, 1)));
        pooled.min += min[period];
        pooled.max += max[period];
        return pooled;
      }),
    );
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
    { constant = 0, equality = false, others = [] as Entry[] },
  ): Row {
    const { nodes, periods } = this.system;
    const entries = this.injections[period]
      .filter(({ node }) => byNode[node] !== 0)
      .map(({ variable, node, sign }): Entry => [variable, sign * byNode[node]]);
    return new Row({
      terms: [term(OUTPUT * periods + period, weights)],
      entries: [...entries, ...others],
      target: nodes.reduce((sum, { load }, node) => sum + byNode[node] * load[period], constant),
      equality,
      load: { period, byNode },
    });
  }

  /** Writes the net MW into each node. */
  netInjection(mix: Mix, period: number, byNode: Float64Array): void {
    const { nodes, units, periods } = this.system;
    nodes.forEach(({ load }, node) => (byNode[node] = -load[period]));
    units.forEach(({ node, delivery }, unit) => {
      byNode[node] += delivery * mix.paths[unit][OUTPUT * periods + period];
    });
    for (const { variable, node, sign } of this.injections[period]) {
      byNode[node] += sign * mix.value(variable);
    }
  }

  schedule(mix: Mix, tolerance: number): ResourceSchedule {
    const { system } = this;
    const share = ({ min, max }: CompiledSource, pools: Variable[]): number[] =>
      pools.map((pool, period) => {
        const used = pool.max > pool.min ? (mix.value(pool) - pool.min) / (pool.max - pool.min) : 0;
        return used === 1 ? max[period] : min[period] + used * (max[period] - min[period]);
      });
    const lists = {
      renewables: system.renewables.map((source, index) => ({
        name: source.name,
        output: share(source, this.renewables[index]),
      })),
      flexibleLoads: system.flexibleLoads.map((load, index) => ({
        name: load.name,
        served: share(load, this.loads[index]).map((injected) => 0 - injected),
      })),
      ties: system.ties.map(({ name }, index) => ({ name, flow: this.ties[index].map(mix.value) })),
      shed: this.shed
        .map((shed, node) => ({ name: system.nodes[node].name, load: shed.map(mix.value) }))
        .filter(({ load }) => load.some((megawatts) => megawatts > tolerance)),
    };
    return Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0));
  }
}
