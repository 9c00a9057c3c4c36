import type { Schedule, UnitSchedule } from './schedule';
import type { Series } from './unit';

/** The parts of a cost, which add up to it. Each kind of resource has a part, named as its list. */
export interface Costs {
  readonly running: number;
  readonly start: number;
  /** Such as `stop`, `storage`, `emissions` and `shortfalls`. A part that is 0 is left out. */
  readonly [part: string]: number;
}

/** The MW of one product that are held in each period. */
export interface ReserveHeld {
  readonly name: string;
  readonly held: readonly number[];
}

/** A unit's schedule, with the reserve that it holds. */
export interface UnitResult extends UnitSchedule {
  /** The products that it holds in some period. Spare headroom does not count. */
  readonly reserves?: readonly ReserveHeld[];
}

/** One line, by period. */
export interface LineResult {
  readonly name: string;
  /** MW from `from` to `to`, before any outage. */
  readonly flow: readonly number[];
  /** What one more MW of its limits would save, per MWh. */
  readonly price: readonly number[];
  /** The contingency after which it is at its limit, or `null`. Left out where there never is one. */
  readonly contingency?: readonly (string | null)[];
  /** MW after that contingency. */
  readonly flowAfter?: readonly (number | null)[];
}

/** How much of one pollutant a schedule emits, and at what price. */
export interface EmissionResult {
  readonly name: string;
  /** Tonnes over the horizon. */
  readonly total: number;
  /** Per tonne, with what its cap adds. It is a list only where it varies. */
  readonly price: Series;
}

type Renewable = NonNullable<Schedule['renewables']>[number];

/** What follows from a schedule and its prices. A result from an early release lacks it. */
export interface ResultDetails {
  readonly costs?: Costs;
  readonly units: readonly UnitResult[];
  /** `curtailed` is the MW that were there to take and were left. */
  readonly renewables?: readonly (Renewable & { readonly curtailed?: readonly number[] })[];
  /** MW by fuel type, where some source has one. */
  readonly fuels?: readonly { readonly name: string; readonly output: readonly number[] }[];
  /** Every pollutant that the problem names. */
  readonly emissions?: readonly EmissionResult[];
  /** The lines that reach a limit, before or after an outage. */
  readonly lines?: readonly LineResult[];
}
