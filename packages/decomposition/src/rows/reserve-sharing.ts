import type { CompiledReserve } from '@switchcurve/model';
import { MaxFlow, SINK, SOURCE } from './max-flow';
import { type Holder, type Pool, sumOf } from './reserve-sources';
import type { Mix } from './row';

/** The share of all the requirements that is only rounding. */
const ROUNDING = 1e-14;

/** Everything that can hold reserve. */
export interface Sources {
  readonly reserves: readonly CompiledReserve[];
  readonly pools: readonly Pool[];
  readonly holders: readonly Holder[];
}

export interface Sharing {
  /** The products that together ask for more than their sources have. */
  readonly strained: readonly number[];
  /** MW by holder and by its holding. */
  held(holder: number, holding: number): number;
}

/**
 * By product, the MW that it and the products that count toward it must hold between them, and the
 * part of that which those others do not already ask for.
 */
export function nestedNeeds(
  reserves: readonly CompiledReserve[],
  needs: readonly number[],
): { own: number[]; total: number[] } {
  const total = needs.map(() => 0);
  const own = needs.map(() => 0);
  const bestFirst = [...needs.keys()].sort(
    (a, b) => reserves[b].meets.length - reserves[a].meets.length,
  );
  for (const product of bestFirst) {
    own[product] = Math.max(0, needs[product] - total[product]);
    for (const met of reserves[product].meets) total[met] += own[product];
  }
  return { own, total };
}

/**
 * Shares out a mix's room in one period. Each product's need flows to its own sources, or on to a
 * better product. In a pool it flows to the band of room that only as slow a product can use, or
 * on to the faster bands.
 */
export function shareOut(
  { reserves, pools, holders }: Sources,
  needs: readonly number[],
  mix: Mix,
  period: number,
): Sharing {
  const periods = reserves[0].requirement.length;
  const { own } = nestedNeeds(reserves, needs);
  const flow = new MaxFlow();
  const nodes = reserves.map(() => flow.addNode());
  nodes.forEach((node, product) => flow.addArc(SOURCE, node, own[product]));
  for (const { members, serves } of pools) {
    let faster = { node: SINK, room: 0 };
    for (const { product, quantity } of serves) {
      let room = 0;
      for (const unit of members) room += mix.paths[unit][quantity * periods + period];
      const node = flow.addNode();
      flow.addArc(nodes[product], node, Infinity);
      flow.addArc(node, SINK, room - faster.room);
      if (faster.node !== SINK) flow.addArc(node, faster.node, Infinity);
      faster = { node, room };
    }
  }
  const arcs = holders.map(({ products, rooms: { [period]: room } }) => {
    const megawatts = room.constant + sumOf(room.entries, mix);
    if (megawatts <= 0) return [];
    const node = flow.addNode();
    flow.addArc(node, SINK, megawatts);
    return products.map((product) => flow.addArc(nodes[product], node, Infinity));
  });
  reserves.forEach(({ meets }, product) => {
    if (meets.length > 1) flow.addArc(nodes[meets[1]], nodes[product], Infinity);
  });

  const reached = flow.fill(ROUNDING * own.reduce((a, b) => a + b));
  return {
    strained: [...nodes.keys()].filter((product) => reached.has(nodes[product])),
    held: (holder, holding) => (arcs[holder].length > 0 ? flow.flowOn(arcs[holder][holding]) : 0),
  };
}
