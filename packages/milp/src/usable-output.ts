import { supplyRange, type System } from '@switchcurve/model';

/** A limit is cut only to this many times what could be used, and a MW more, so it never binds. */
const MARGIN = 2;

/**
 * The same system, with no maximum output far beyond what the load, the other sinks and the reserve
 * could take. A limit that stands for "none" would swamp the solver's tolerances.
 */
export function withUsableOutputs(system: System): System {
  const { nodes, blocks, reserves, units } = system;
  const total = (parts: number[]): number =>
    parts.reduce((sum, part) => sum + Math.max(0, part), 0);
  const taken = system.load.map((_, period) =>
    total([...nodes.map(({ load }) => load[period]), -supplyRange(blocks, period)[0]]),
  );
  const held = system.load.map((_, period) =>
    total(
      reserves.flatMap(({ requirement, largestOf }) => [
        requirement[period],
        ...largestOf.map((index) => units[index].capacity[period]),
      ]),
    ),
  );
  return {
    ...system,
    units: units.map((unit) => ({
      ...unit,
      maxOutput: unit.maxOutput.map((most, period) => {
        const usable =
          Math.max(unit.minOutput[period], taken[period] / unit.delivery) + held[period];
        return Math.min(most, MARGIN * usable + 1);
      }),
    })),
  };
}
