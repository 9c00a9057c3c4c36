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
    from: new Int32Array(lines.map((line) => index.get(line.from) ?? -1)),
    to: new Int32Array(lines.map((line) => index.get(line.to) ?? -1)),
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

/**
 * 1 for each line whose loss splits its island. In a depth-first search, that is the line into a
 * bus from whose subtree no other line leads back out (Tarjan, 1974).
 */
export function bridgesOf({ buses, from, to }: Topology): Uint8Array {
  const untried = Array.from({ length: buses }, (): number[] => []);
  from.forEach((bus, line) => {
    untried[bus].push(line);
    untried[to[line]].push(line);
  });
  const bridges = new Uint8Array(from.length);
  const lineInto = new Int32Array(buses).fill(-1);
  const depth = new Int32Array(buses);
  const leastDepthReached = new Int32Array(buses);

  for (let root = 0; root < buses; root++) {
    if (depth[root] > 0) continue;
    depth[root] = leastDepthReached[root] = 1;
    for (let bus = root; bus !== root || untried[root].length > 0; ) {
      const line = untried[bus].pop();
      if (line === lineInto[bus]) continue;
      const over = line ?? lineInto[bus];
      const other = from[over] + to[over] - bus;
      if (line === undefined) {
        bridges[over] = Number(leastDepthReached[bus] === depth[bus]);
        leastDepthReached[other] = Math.min(leastDepthReached[other], leastDepthReached[bus]);
        bus = other;
      } else if (depth[other] > 0) {
        leastDepthReached[bus] = Math.min(leastDepthReached[bus], depth[other]);
      } else {
        depth[other] = leastDepthReached[other] = depth[bus] + 1;
        lineInto[other] = line;
        bus = other;
      }
    }
  }
  return bridges;
}
