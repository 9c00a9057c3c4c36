import type { Area, Link, Network, Tie } from './network';
import type { FlexibleLoad, Market, Renewable, Storage } from './resources';
import type { Scenario } from './scenarios/scenario';
import type { Series, Unit } from './unit';

/**
 * Room to move that the fleet must hold. A running unit's room is what it could add, or shed,
 * within its limits and ramps, and each MW of it is held for one product only. The three parts of
 * the requirement add up.
 */
export interface Reserve {
  readonly name: string;
  readonly megawatts?: Series;
  /** Of the demand of `area`, or else of the system, before losses. */
  readonly shareOfDemand?: Series;
  /** Adds the available capacity of the largest unit running in `area`, or else in the system. */
  readonly largestUnit?: boolean;
  /** Default `up`: MW that could be added. `down` is MW that could be shed. */
  readonly direction?: 'up' | 'down';
  /** A unit holds at most what it can ramp in this time, over all products as fast or faster. */
  readonly responseMinutes?: number;
  /** A unit that is off, and free to start in the period, may hold up to its start limit. */
  readonly offline?: boolean;
  /** A lesser product, whose requirement each MW held for this one also meets. */
  readonly countsToward?: string;
  /** Only what lies in this area is eligible. */
  readonly area?: string;
  /** Only these are eligible. They may be storage and renewables, which hold none unless named. */
  readonly units?: readonly string[];
  /** A store needs the energy, or the room, to sustain what it holds for this long. Default one period. */
  readonly durationHours?: number;
  /** Per MW short for an hour. Left out, the requirement is firm. */
  readonly shortfallPrice?: Series;
}

/** A group of units that share a crew. */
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

/** A price or a cap on one pollutant, which units name in their emission rates. */
export interface Emission {
  readonly name: string;
  /** Per tonne. Default 0. */
  readonly price?: Series;
  /** Tonnes over the horizon. */
  readonly max?: number;
}

/** An ISO 8601 time, such as `2026-07-15T00:00`, or a count of hours from 0. */
export type Time = string | number;

/** A unit-commitment problem, as plain data. */
export interface Problem {
  readonly name?: string;
  /** From 5 to 1,440, which is a day. Default 60. */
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
  readonly markets?: readonly Market[];
  readonly plants?: readonly Plant[];
  readonly energyLimits?: readonly EnergyLimit[];
  readonly emissions?: readonly Emission[];
  readonly network?: Network;
  readonly areas?: readonly Area[];
  readonly ties?: readonly Tie[];
  readonly links?: readonly Link[];
  /** With these, one commitment serves them all, at the least expected cost. */
  readonly scenarios?: readonly Scenario[];
}
