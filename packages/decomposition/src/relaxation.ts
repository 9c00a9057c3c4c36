import type { Control, Fixings, Prices, System } from '@switchcurve/model';
import type { Scale } from './prices/scale';
import type { UnitModel } from './response/unit-model';
import type { Coupling } from './rows/coupling';
import type { Mix, Row } from './rows/row';

export interface Goal {
  /** The relative gap between the mix and the bound at which to stop. */
  readonly tolerance: number;
  /** Stop once the bound reaches this. */
  readonly cutoff?: number;
  /** A bound already known for these fixings. */
  readonly floor?: number;
  /** A mix that costs less than the cutoff needs a bound only within this share of the difference. */
  readonly roughness?: number;
  /** A mix that costs no more than this needs no bound. */
  readonly enough?: number;
  /** Give up after asking the units for better paths so many times. */
  readonly rounds?: number;
  readonly onBound?: (bound: number) => void;
  /** Default: the one that the relaxation was built with. */
  readonly control?: Control;
}

export interface Relaxed {
  /** True however the search for prices ended. `Infinity` proves that nothing keeps the fixings. */
  readonly bound: number;
  /** The cost of the mix if that meets every row, or else `Infinity`. */
  readonly cost: number;
}

/** A unit of which the mix takes more than one path. */
export interface MixedUnit {
  readonly unit: number;
  readonly size: number;
  readonly parts: readonly { readonly path: Float64Array; readonly share: number }[];
}

/** Money for each MW of a row's sum. A row that is left out has no price. */
export type RowPrices = ReadonlyMap<Row, number>;

/**
 * The problem with each unit free to mix its paths: all that cuts, dives, the tree and the dispatch
 * know of it. It keeps what it has learnt from one `solve` to the next.
 */
export interface Relaxation {
  readonly system: System;
  readonly units: readonly UnitModel[];
  readonly coupling: Coupling;
  readonly scale: Scale;
  /** Whether it heeds a goal's `enough` and `rounds`, and a change to a variable's bounds. */
  readonly isSparse: boolean;
  /** The MW by which a row may be missed. */
  readonly tolerance: number;
  /** The bound at the first prices, under the first fixings. */
  readonly firstBound: number;
  /** A measure of effort that does not depend on the clock. */
  readonly work: number;

  /** Replaces the fixings. */
  restrict(fixings: Fixings): void;
  solve(goal: Goal): Promise<Relaxed>;

  /** The solution of the last `solve`. It is valid until the next call. */
  mix(): Mix;
  mixedUnits(): MixedUnit[];
  /** The prices that support the mix. */
  mixPrices(): Prices;
  /** The prices that gave the last `solve` its highest bound. */
  boundPrices(): Prices;
  /** The rows that the mix misses, and those that it passes with room to spare. */
  missedRows(): Row[];
  looseRows(): Set<Row>;

  addRow(row: Row): void;
  /** A suspended row does not hold, and has no price. */
  suspend(row: Row, suspended: boolean): void;
  /** Removes those of the rows that can go without disturbing the mix, and returns them. */
  removeLooseRows(among: (row: Row) => boolean): Set<Row>;
  /** Moves the rows' targets, and returns a function that moves them back. */
  shiftTargets(shiftOf: (row: Row) => number): () => void;

  /** Where the search for prices stands, to come back to after a `solve` that led far away. */
  checkpoint(): RowPrices;
  returnTo(checkpoint: RowPrices): void;
}
