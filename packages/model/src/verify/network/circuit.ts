import type { Network } from '../../network';
import type { Places } from '../places';

/** Carries `susceptance·(θ_from − θ_to − shift)` MW. A line of no reactance has an infinite one. */
export interface Branch {
  readonly from: number;
  readonly to: number;
  readonly susceptance: number;
  readonly shift: number;
}

export function branchesOf({ lines, baseMva = 100 }: Network, places: Places): Branch[] {
  return lines.map((line) => ({
    from: places.indexOf({ bus: line.from }),
    to: places.indexOf({ bus: line.to }),
    susceptance: baseMva / (line.reactance * (line.tapRatio ?? 1)),
    shift: ((line.phaseShiftDegrees ?? 0) * Math.PI) / 180,
  }));
}

/**
 * The same network with no infinite susceptance. Such a branch now ends at a new bus, from which a
 * branch of the opposite susceptance goes on: their reactances add up to 0, and both carry its flow.
 */
export function inSeriesPairs(
  buses: number,
  branches: readonly Branch[],
): { buses: number; branches: Branch[] } {
  const largestAt = new Float64Array(buses);
  for (const { from, to, susceptance } of branches) {
    if (!Number.isFinite(susceptance)) continue;
    for (const bus of [from, to]) largestAt[bus] = Math.max(largestAt[bus], Math.abs(susceptance));
  }
  const seconds: Branch[] = [];
  const firsts = branches.map((branch) => {
    if (Number.isFinite(branch.susceptance)) return branch;
    // Any size would do. This one is on its neighbours' scale, and unlikely to cancel theirs.
    const susceptance =
      Math.SQRT1_2 * (Math.max(largestAt[branch.from], largestAt[branch.to]) || 1);
    const middle = buses + seconds.length;
    seconds.push({ from: middle, to: branch.to, susceptance: -susceptance, shift: 0 });
    return { ...branch, to: middle, susceptance };
  });
  return { buses: buses + seconds.length, branches: [...firsts, ...seconds] };
}

/** For each bus, the first bus of its island once these branches are lost. */
export function islandsOf(
  buses: number,
  branches: readonly Branch[],
  lost: readonly number[] = [],
): Int32Array {
  const parent = new Int32Array(buses);
  for (let bus = 0; bus < buses; bus++) parent[bus] = bus;
  const root = (bus: number): number => {
    while (parent[bus] !== bus) bus = parent[bus] = parent[parent[bus]];
    return bus;
  };
  const isLost = new Uint8Array(branches.length);
  for (const index of lost) isLost[index] = 1;
  branches.forEach(({ from, to }, index) => {
    if (isLost[index]) return;
    const one = root(from);
    const other = root(to);
    parent[Math.max(one, other)] = Math.min(one, other);
  });
  for (let bus = 0; bus < buses; bus++) parent[bus] = root(bus);
  return parent;
}

/** 1 for each branch that lies on a loop. Each branch outside a spanning tree closes one. */
export function onLoops(buses: number, branches: readonly Branch[]): Uint8Array {
  const atBus = Array.from({ length: buses }, (): number[] => []);
  branches.forEach(({ from, to }, index) => [from, to].forEach((bus) => atBus[bus].push(index)));
  const beyond = (index: number, bus: number): number =>
    branches[index].from === bus ? branches[index].to : branches[index].from;

  const toRoot = new Int32Array(buses).fill(-1);
  const steps = new Int32Array(buses).fill(-1);
  for (let root = 0; root < buses; root++) {
    if (steps[root] >= 0) continue;
    steps[root] = 0;
    const reached = [root];
    for (const bus of reached) {
      for (const index of atBus[bus]) {
        const next = beyond(index, bus);
        if (steps[next] >= 0) continue;
        steps[next] = steps[bus] + 1;
        toRoot[next] = index;
        reached.push(next);
      }
    }
  }

  const looped = new Uint8Array(branches.length);
  branches.forEach(({ from, to }, index) => {
    if (toRoot[from] === index || toRoot[to] === index) return;
    looped[index] = 1;
    for (const ends = [from, to]; ends[0] !== ends[1]; ) {
      const farther = Number(steps[ends[1]] > steps[ends[0]]);
      looped[toRoot[ends[farther]]] = 1;
      ends[farther] = beyond(toRoot[ends[farther]], ends[farther]);
    }
  });
  return looped;
}
