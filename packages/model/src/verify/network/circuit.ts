import type { Network } from '../../network';
import type { Places } from '../places';

/** Carries `susceptance·(θ_from − θ_to − shift)` MW. */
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
  branches.forEach(({ from, to }, index) => {
    if (lost.includes(index)) return;
    const one = root(from);
    const other = root(to);
    parent[Math.max(one, other)] = Math.min(one, other);
  });
  for (let bus = 0; bus < buses; bus++) parent[bus] = root(bus);
  return parent;
}
