import type { Reserve, Unit } from '@switchcurve/model';
import { highest, lowest } from '../foreign/series';
import type { Context } from './context';
import type { Thermal } from './thermal';

/** Warns where that tool's code departs from its documented ramps in a way that can change the cost. */
export function warnOfRampDifferences(
  thermals: readonly Thermal[],
  units: readonly Unit[],
  reserves: readonly Reserve[],
  { findings, version }: Context,
): void {
  const holders = new Set(
    reserves.flatMap((reserve) =>
      highest(reserve.megawatts ?? 0) > 0 ? (reserve.units ?? units.map(({ name }) => name)) : [],
    ),
  );
  thermals.forEach(({ name, place, fields }, index) => {
    const {
      minOutput,
      maxOutput,
      startLimit = Infinity,
      minDownHours = 0,
      initialHours = 1,
    } = units[index];
    const { 'Ramp down limit (MW)': down = Infinity, 'Startup limit (MW)': stated = Infinity } =
      fields;
    if (-initialHours >= minDownHours && startLimit < Math.min(stated, highest(maxOutput))) {
      findings.warn(
        place,
        "its ramp limits a start in period 1 here. UnitCommitment.jl's code puts no ramp on that start, and so may find a lower cost",
      );
    }
    if (version < 0.5 && holders.has(name) && down < highest(maxOutput) - lowest(minOutput)) {
      findings.warn(
        place,
        "its ramp down limits output alone here. Before version 0.5, UnitCommitment.jl's code counts reserve in it too, and so may find a higher cost",
      );
    }
  });
}
