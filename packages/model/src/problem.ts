import type { Area, Network, Tie } from './network';
import type { FlexibleLoad, Renewable, Storage } from './resources';
import type { Series, Unit } from './unit';

/**
 * Headroom that running units must hold. A unit's headroom is what it could add within its
 * limits and ramps, and each MW of it serves one product only. The three parts of the
 * requirement add up.
 */
export interface Reserve {
  readonly name: string;
  readonly megawatts?: Series;
  /** Of the demand of `area`, or else of the system, before losses. */
  readonly shareOfDemand?: Series;
  /** Adds the available capacity of the largest unit running in `area`, or else in the system. */
  readonly largestUnit?: boolean;
  /** Only units in this area are eligible. */
  readonly area?: string;
  /** Only these units are eligible. */
  readonly units?: readonly string[];
  /** Per MW short for an hour. Left out, the requirement is firm. */
  readonly shortfallPrice?: Series;
}

export interface Plant {
  readonly name: string;
  /** The crew limit: how many of its units can start in one period. */
  readonly maxSimultaneousStarts?: number;
}

/** A cap, or a must-burn amount, on a group of units over the horizon. */
export interface EnergyLimit {
  readonly name: string;
  readonly units: readonly string[];
  /**
   * MWh produced (the default), or fuel burnt by units with heat-rate costs.
   * A `min` on fuel needs straight or piecewise fuel curves.
   */
  readonly measure?: 'energy' | 'fuel';
  readonly min?: number;
  readonly max?: number;
}

/** An ISO 8601 time, such as `2026-07-15T00:00`, or a count of hours from 0. */
export type Time = string | number;

/** A unit-commitment problem, as plain data. */
export interface Problem {
  readonly name?: string;
  /** From 5 to 60. Default 60. */
  readonly periodMinutes?: number;
  /** A label for each period, which results and messages use. Left out, periods count from 1. */
  readonly times?: readonly Time[];
  /** The system's MW in each period. Its length is the horizon. */
  readonly demand: readonly number[];
  readonly units: readonly Unit[];
  readonly reserves?: readonly Reserve[];
  /** Losses as a share of demand: the load to serve at each place is `demand·(1 + lossShare)`. */
  readonly lossShare?: Series;
  /** Per MWh of load not served, at any place. Left out, all load must be served. */
  readonly shedPrice?: Series;
  readonly renewables?: readonly Renewable[];
  readonly storage?: readonly Storage[];
  readonly flexibleLoads?: readonly FlexibleLoad[];
  readonly plants?: readonly Plant[];
  readonly energyLimits?: readonly EnergyLimit[];
  readonly network?: Network;
  readonly areas?: readonly Area[];
  readonly ties?: readonly Tie[];
}
