/** λ per MWh, and α per MW of capacity for an hour. One more MWh at the same reserve costs λ + α. */
export interface Point {
  readonly lambda: number;
  readonly alpha: number;
}

/** The prices at which a unit breaks even. It runs above the curve, and to the right of it. */
export interface SwitchingCurve {
  readonly name: string;
  /** The λ at α = 0: its least average cost. */
  readonly lambdaIntercept: number;
  /** The α at λ = 0. */
  readonly alphaIntercept: number;
  alphaAt(lambda: number): number;
  /** `-Infinity` where α alone pays for the unit to idle at 0 MW. */
  lambdaAt(alpha: number): number;
  /** Its best MW while on. */
  outputAt(lambda: number): number;
  /** A polyline between the two intercepts. Empty where the unit is on at every positive price. */
  points(): Point[];
}

/** Where two units' curves cross, so that their priority order changes. */
export interface Crossing extends Point {
  readonly units: [string, string];
}

/** The prices at which one set of units is on. */
export interface Region {
  readonly on: string[];
  readonly inside: Point;
}

/** What the fleet does at a pair of prices. */
export interface Sample extends Point {
  readonly load: number;
  readonly reserve: number;
  /** For an hour. */
  readonly cost: number;
  readonly partlyOn: string[];
}

/** The prices that meet a load and a reserve at least cost, where units may be partly on. */
export interface RelaxedOptimum extends Point {
  /** For an hour. No commitment costs less. */
  readonly cost: number;
  /** Of the units that are at least partly on. */
  readonly shares: { name: string; share: number }[];
}

/**
 * One period in the plane of λ and α, with ramps, minimum times and the network set aside.
 * Curves, regions and orders show prices alone. The views with a load also count must-run units,
 * renewables and the like. A unit with a penalty factor is seen by the MW that it delivers.
 */
export interface Analysis {
  /** The period's MW, with losses. `undefined` for a problem with no demand. */
  readonly load: number | undefined;
  readonly reserve: number | undefined;
  /** In the problem's order. A unit that cannot run in the period has none. */
  readonly curves: SwitchingCurve[];
  /** A box from the origin that holds every intercept, with a margin. */
  readonly window: { readonly maxLambda: number; readonly maxAlpha: number };
  /** The units whose curves lie under a point. */
  commitmentAt(point: Point): string[];
  /** For λ ≥ 0 and α ≥ 0, in rising order of λ. Their number grows with the square of the fleet. */
  crossings(): Crossing[];
  /** For λ ≥ 0 and α ≥ 0. Their number grows with the square of the fleet. */
  regions(): Region[];
  /** The units by the λ at which each switches on. Default α: 0. */
  priorityOrder(alpha?: number): { name: string; lambda: number }[];
  /** The cheapest mix, with units allowed to be partly on. Defaults: the period's own MW. */
  relaxedOptimum(target?: { load?: number; reserve?: number }): RelaxedOptimum | 'infeasible';
  /** The points that serve one load, from α = 0 upward. Empty where none does. Default: the period's. */
  trajectory(load?: number): Sample[];
  /** The least cost of each reserve along the trajectory. `whole`: no unit is partly on. */
  costAgainstReserve(load?: number): { reserve: number; cost: number; whole: boolean }[];
  /** Across the window at one α, with two samples at each jump. Default α: 0. */
  sweepLambda(alpha?: number): Sample[];
  /** Up the window at one λ, with two samples at each jump. */
  sweepAlpha(lambda: number): Sample[];
}
