/**
 * The constants that steer the search. None can make an answer wrong, only early or late. The
 * tolerances, which forgive rounding, stand beside the sums that they belong to.
 */

/** The first bound. */
export const ROOT = {
  /** Steps without ramps cost a fraction of a round of the master, and this many come close. */
  ascentSteps: 30,
  /** It is solved to this share of the gap, which leaves the rest for rounding to lose. */
  shareOfGap: 0.3,
  /** A looser mix rounds badly, and a tighter bound is better left to the tree. */
  loosest: 1e-3,
  tightest: 1e-6,
} as const;

/** The box around the best prices. Its reach is a share of the price, or of the typical price. */
export const BOX = {
  /** About the error that the ascent leaves. */
  firstReach: 0.03,
  /** A narrower box would take many rounds to follow a change of fixings. */
  leastReach: 0.01,
  /** A row that is added later has no price yet, so it starts wider. */
  newcomerReach: 0.12,
  /** Past this, the columns in hand say little, so it widens only after the units have answered. */
  widestUnasked: 0.5,
  /** It widens faster than it narrows, since a box that binds costs whole rounds. */
  widening: 2,
  narrowing: 0.7,
} as const;

/** Rounds of column generation. */
export const ROUNDS = {
  /** The master's prices overshoot, so the units are asked only this share of the way to them. */
  cautiousStep: 0.3,
  /** After the bound has risen on a feasible mix, they deserve more trust. */
  stepAfterRise: 0.7,
  /** Pivots that together could gain less than this share of the open gap are passed over. */
  slop: 0.15,
  /**
   * An unused column is kept for this many rounds over the number of units. In a small fleet old
   * paths come back, and in a large one they only slow each pivot.
   */
  unitRoundsRemembered: 4000,
  shortestMemory: 2,
  longestMemory: 20,
} as const;

/** Rounding the mixed units a few at a time. */
export const DIVE = {
  /** Its relaxations only choose the next step, so they are solved loosely. */
  shareOfGap: 0.6,
  loosest: 1e-3,
  tightest: 1e-5,
  /** The first dive hurries to any schedule, and later ones take more care, to beat it. */
  first: { boldness: 0.5, idleSteps: 3 },
  second: { boldness: 0.3, idleSteps: 6 },
  fromNode: { boldness: 0.2, idleSteps: 15, roughness: 0.2 },
  /** A step that adds more than this share to the cost is usually a mistake, so others go first. */
  dearestStep: 0.002,
  /** Some rises cannot be avoided, so each step that is refused raises that share by this factor. */
  relenting: 1.2,
  /** Rounding a share down risks a shortage, so it counts this many times as much as rounding up. */
  caution: 3,
} as const;

/** Solving again, from an earlier schedule and its prices. */
export const RESUME = {
  /** Before the root is solved, a schedule is sought only within so many gaps of the first bound. */
  gaps: 2,
  /** Around a period that it no longer serves, so many are freed on each side, for a start or a ramp. */
  reach: 3,
  /** Such a period shows by a price that moves over this share of the furthest that any does. */
  strained: 0.5,
} as const;

/** Rounds of cuts at the root. */
export const CUTS = {
  /** Their gains dwindle, so they end here, or at one that closes less than `leastGain` of the gap left. */
  mostRounds: 12,
  leastGain: 0.01,
  /** With no schedule yet, the gap left is taken to be this. */
  assumedGap: 0.01,
  /** A round is solved to this share of its distance from the incumbent, as the next will move it. */
  roughness: 0.02,
  /** Every row makes each pivot dearer, so a cut goes once it has been loose so many times running. */
  looseChecks: 3,
} as const;

export const TREE = {
  /** Nodes are solved to this share of the gap, so that their error hardly shows in the bound. */
  shareOfGap: 0.05,
  /** One that cannot be pruned needs only enough to be split well: this share of its way to the cutoff. */
  roughness: 0.1,
  /** A child starts from its parent's basis, so it is preferred until this share of the way to the cutoff. */
  plunge: 0.5,
  /** More units on is seldom infeasible, so above this fraction that side goes first. */
  upFirst: 0.3,
  /** Units within this factor in size can stand in for each other, so they are counted together. */
  bandWidth: 1.7,
} as const;

/** Small searches around the best schedule, which find better ones sooner than the tree does. */
export const NEIGHBOURHOODS = {
  /** One that holds a better schedule usually shows it within so many nodes. */
  nodes: 20,
  /** Small gains add up, so each is searched to this share of the gap. */
  shareOfGap: 0.05,
  /** Failures suggest that the bound is what is short. After so many they get half the tree's work. */
  failuresToHalve: 8,
  /** A window must hold a whole short run: it frees this many periods, and up to `windowSpread` more. */
  shortestWindow: 8,
  windowSpread: 16,
  /** A window cannot swap one unit's day for another's, so one turn in so many frees what the root disputes. */
  turnsPerDispute: 4,
  /** Nor can any leave a poor incumbent far behind, so one turn in so many dives from the tree. */
  turnsPerDive: 3,
} as const;
