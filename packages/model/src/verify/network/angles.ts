import type { Branch } from './circuit';

/** A bus whose susceptances cancel to under this share of their sizes is left for later. */
const WEAK_PIVOT = 1e-3;

/**
 * A network reduced one bus at a time by the star-mesh transform, least connected first. A bus is
 * known by its rank in that order. An island's last bus has no neighbours, and is its reference.
 */
export interface Reduction {
  readonly rankOfBus: Int32Array;
  /** The reciprocal of the sum of the susceptances to the neighbours that were left, or 0. */
  readonly reactances: Float64Array;
  /** Where each bus's neighbours begin, and so where those of the bus before it end. */
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
  /** Each neighbour's share of that sum. */
  readonly shares: Float64Array;
}

export function reduce(buses: number, branches: readonly Branch[]): Reduction {
  const links = Array.from({ length: buses }, () => new Map<number, number>());
  const join = (one: number, other: number, susceptance: number): void => {
    const total = (links[one].get(other) ?? 0) + susceptance;
    links[one].set(other, total);
    links[other].set(one, total);
  };
  for (const { from, to, susceptance } of branches) join(from, to, susceptance);

  const [rankOfBus, starts] = [new Int32Array(buses), new Int32Array(buses + 1)];
  const reactances = new Float64Array(buses);
  const neighbours: number[] = [];
  const shares: number[] = [];
  const left = new Set(links.keys());
  const eliminate = (bus: number): void => {
    const [star, susceptances] = [[...links[bus].keys()], [...links[bus].values()]];
    const total = sum(susceptances);
    star.forEach((one, first) => {
      const share = susceptances[first] / total;
      links[one].delete(bus);
      for (let second = 0; second < first; second++)
        join(one, star[second], share * susceptances[second]);
      neighbours.push(one);
      shares.push(share);
    });
    const rank = (rankOfBus[bus] = buses - left.size);
    reactances[rank] = star.length > 0 ? 1 / total : 0;
    starts[rank + 1] = neighbours.length;
    left.delete(bus);
  };

  for (let degree = 1; left.size > 0; ) {
    const before = left.size;
    for (const bus of left) {
      if (links[bus].size > degree) continue;
      if (isSound([...links[bus].values()]) || degree > before) eliminate(bus);
    }
    if (left.size === before) degree++;
  }
  const ranks = new Int32Array(neighbours).map((bus) => rankOfBus[bus]);
  return { rankOfBus, reactances, starts, neighbours: ranks, shares: new Float64Array(shares) };
}

/** Replaces the MW into each bus, by rank, with its angle. */
export function solveAngles(reduction: Reduction, values: Float64Array): Float64Array {
  const { reactances, starts, neighbours, shares } = reduction;
  for (let rank = 0; rank < values.length; rank++) {
    const megawatts = values[rank];
    if (megawatts === 0) continue;
    for (let each = starts[rank]; each < starts[rank + 1]; each++)
      values[neighbours[each]] += shares[each] * megawatts;
  }
  // θ = injection·reactance + Σ share·θ_neighbour
  for (let rank = values.length - 1; rank >= 0; rank--) {
    let angle = values[rank] * reactances[rank];
    for (let each = starts[rank]; each < starts[rank + 1]; each++)
      angle += shares[each] * values[neighbours[each]];
    values[rank] = angle;
  }
  return values;
}

function isSound(susceptances: readonly number[]): boolean {
  return Math.abs(sum(susceptances)) >= WEAK_PIVOT * sum(susceptances.map(Math.abs));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
