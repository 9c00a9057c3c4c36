import type { Network } from '@switchcurve/model';

/** Which buses each line joins, by index. */
export interface Topology {
  readonly buses: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export interface Islands {
  readonly islandOfBus: Int32Array;
  /** The first bus of each island, whose angle is zero. */
  readonly references: readonly number[];
}

export function topologyOf({ buses, lines }: Network): Topology {
  const index = new Map(buses.map(({ name }, bus) => [name, bus]));
  return {
    buses: buses.length,
    from: Int32Array.from(lines, (line) => index.get(line.from) ?? -1),
    to: Int32Array.from(lines, (line) => index.get(line.to) ?? -1),
  };
}

/** The islands that remain without the `lost` lines, numbered in the order of their first buses. */
export function islandsOf({ buses, from, to }: Topology, lost: readonly number[] = []): Islands {
  const parent = new Int32Array(buses);
  for (let bus = 0; bus < buses; bus++) parent[bus] = bus;
  const first = (bus: number): number => {
    while (parent[bus] !== bus) bus = parent[bus] = parent[parent[bus]];
    return bus;
  };
  for (let line = 0; line < from.length; line++) {
    if (lost.includes(line)) continue;
    const one = first(from[line]);
    const other = first(to[line]);
    parent[Math.max(one, other)] = Math.min(one, other);
  }

  const references: number[] = [];
  const islandOfBus = new Int32Array(buses);
  for (let bus = 0; bus < buses; bus++) {
    islandOfBus[bus] = parent[bus] === bus ? references.push(bus) - 1 : islandOfBus[parent[bus]];
  }
  return { islandOfBus, references };
}
