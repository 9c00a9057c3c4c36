import type { Branch } from './circuit';

/** A bus whose susceptances cancel to under this share of their sizes is left for later. */
const WEAK_PIVOT = 1e-3;

interface Elimination {
  readonly bus: number;
  /** The sum of the susceptances to its neighbours. */
  readonly total: number;
  readonly neighbours: readonly number[];
  /** Each neighbour's share of `total`. */
  readonly shares: readonly number[];
}

/**
 * Returns a function from the MW into each bus to the angles. The network is reduced one bus at a
 * time by the star-mesh transform, least connected first. An island's last bus is its reference.
 */
export function angleSolver(
  buses: number,
  branches: readonly Branch[],
): (injection: Float64Array) => Float64Array {
  const eliminations = reduce(buses, branches);
  return (injection) => {
    const values = injection.slice();
    for (const { bus, neighbours, shares } of eliminations) {
      for (let each = 0; each < shares.length; each++)
        values[neighbours[each]] += shares[each] * values[bus];
    }
    // θ = injection / total + Σ share·θ_neighbour
    for (let step = eliminations.length - 1; step >= 0; step--) {
      const { bus, total, neighbours, shares } = eliminations[step];
      let angle = shares.length > 0 ? values[bus] / total : 0;
      for (let each = 0; each < shares.length; each++)
        angle += shares[each] * values[neighbours[each]];
      values[bus] = angle;
    }
    return values;
  };
}

function reduce(buses: number, branches: readonly Branch[]): Elimination[] {
  const links = Array.from({ length: buses }, () => new Map<number, number>());
  const join = (one: number, other: number, susceptance: number): void => {
    links[one].set(other, (links[one].get(other) ?? 0) + susceptance);
    links[other].set(one, (links[other].get(one) ?? 0) + susceptance);
  };
  for (const { from, to, susceptance } of branches) join(from, to, susceptance);

  const eliminations: Elimination[] = [];
  const left = new Set(links.keys());
  const eliminate = (bus: number): void => {
    const [neighbours, susceptances] = [[...links[bus].keys()], [...links[bus].values()]];
    const total = sum(susceptances);
    const shares = susceptances.map((susceptance) => susceptance / total);
    neighbours.forEach((one, first) => {
      links[one].delete(bus);
      for (let second = 0; second < first; second++)
        join(one, neighbours[second], susceptances[first] * shares[second]);
    });
    eliminations.push({ bus, total, neighbours, shares });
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
  return eliminations;
}

function isSound(susceptances: readonly number[]): boolean {
  return Math.abs(sum(susceptances)) >= WEAK_PIVOT * sum(susceptances.map(Math.abs));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
