import type { Problem } from '../problem';

/** In MW, or MWh for a store. */
export interface Tolerances {
  /** For one unit or resource. */
  readonly single: number;
  /** For a sum over many: a balance, a reserve or a flow. */
  readonly system: number;
}

/** What a linear-programming solver may leave over, as a share of the figures that it works with. */
export const SOLVER_NOISE = 1e-6;

/** On a large system that share would hide real power, so it stops at a kilowatt, or ten for a sum. */
const MOST_MEGAWATTS = { single: 1e-3, system: 1e-2 };

/** Those caps give way past this peak load, as for a problem that is written in kW. */
const LARGEST_REAL_PEAK = 1e6;

export function tolerancesOf({ demand, units }: Problem): Tolerances {
  const largest = (most: number, value: number | readonly number[]): number =>
    typeof value === 'number' ? Math.max(most, Math.abs(value)) : value.reduce(largest, most);
  const peak = largest(1, demand);
  const size = units.reduce((most, unit) => largest(most, unit.maxOutput), peak);
  const scale = Math.max(1, peak / LARGEST_REAL_PEAK);
  return {
    single: Math.min(SOLVER_NOISE * size, MOST_MEGAWATTS.single * scale),
    system: Math.min(SOLVER_NOISE * size, MOST_MEGAWATTS.system * scale),
  };
}

/** Forgives the rounding in a time that is a sum of short periods. */
export const HOUR_ROUNDING = 1e-9;
