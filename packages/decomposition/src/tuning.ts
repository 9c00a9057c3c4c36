/**
 * The constants that steer the search. None can make an answer wrong, only early or late. The
 * tolerances, which forgive rounding, stand beside the sums that they belong to.
 */

/** The first bound. */
export const ROOT = {
  /** Steps without ramps cost a fraction of a round of the master, and this many come close. */
  ascentSteps: 30,
  /** From the better of two guesses fewer will do for the dense master, which matters past so many decisions. */
  fromGuess: { ascentSteps: 8, decisions: 10_000 },
  /** It is solved to this share of the gap, which leaves the rest for rounding to lose. */
  shareOfGap: 0.3,
  /** The sparse master's last rounds are its cheapest, and leave its dive more room. */
  sparse: { shareOfGap: 0.1, loosest: 2e-4 },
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
  /** In a fleet of so many units, one is a small part of the cost. More go at once, and a smaller rise is a mistake. */
  largeFleet: { units: 300, boldness: 0.8, dearestStep: 0.0005 },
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
  /** A mix that would meet the gap is solved this much tighter, for the bound to meet it too. */
  tightening: 0.05,
} as const;

/** The search for a sum of full lines on which a cut holds one mixed unit. */
export const POCKETS = {
  /** The other injections may take this share of what the cut would gain without them. */
  mostLeak: 0.8,
  /** Where the best single line leaks this many times that, no sum is likely to do. */
  hopeless: 4,
  /** So many more rows may be added, each to cancel one of the `tried` largest leaks. */
  steps: 5,
  tried: 6,
  /** A row that stops less than this share of the leak allowed is not worth its entries. */
  leastGain: 0.01,
  /** A smaller weight on the unit would need factors that magnify rounding. */
  leastWeight: 0.01,
  /** An injection within this share of its range of a limit leaks nothing. */
  atLimit: 1e-6,
  /** Before the first dive, they are cut for so many rounds, or until one closes under this share of the gap. */
  rounds: 4,
  leastRise: 0.1,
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
  /** Past the gap, each node is allowed the work of so many sweeps, which also has to pay for the dives. */
  sweepsPerNode: 100,
} as const;

/** Small searches around the best schedule, which find better ones sooner than the tree does. */
export const NEIGHBOURHOODS = {
  /** One that holds a better schedule usually shows it within so many nodes. */
  nodes: 20,
  /** Small gains add up, so each is searched to this share of the gap. */
  shareOfGap: 0.05,
  /** Failures suggest that the bound is what is short. After so many they get half the tree's work. */
  failuresToHalve: 8,
  /** Past the gap a cheaper schedule is worth more than a proof, so they get this many times as much. */
  pastTheGap: 3,
  /** A window must hold a whole short run: it frees this many periods, and up to `windowSpread` more. */
  shortestWindow: 8,
  windowSpread: 16,
  /** A window cannot swap one unit's day for another's, so one turn in so many frees what the root disputes. */
  turnsPerDispute: 4,
  /** Nor can any leave a poor incumbent far behind, so one turn in so many dives from the tree. */
  turnsPerDive: 3,
} as const;

/** Which master a problem gets. */
export const MASTERS = {
  /** A dense pivot costs the square of the rows. From here on that outweighs loading a solver. */
  sparseFrom: 160,
  /** With no more on/off decisions than this it takes few pivots, and can bear this many times the rows. */
  fewDecisions: 1000,
  allowanceForFew: 2,
  /** On a grid, about this share of the units sit behind a full line, which takes a row in each period. */
  bindingShare: 0.1,
  /** The dense basis also takes memory by the square of its rows. */
  mostDenseRows: 3000,
} as const;

/** Rounds of the sparse master. */
export const SPARSE = {
  /** Responses at these multiples of the first prices give it the units and outputs near the margin. */
  firstSpread: [0.98, 1.02],
  /** Unused arcs slow every pivot, and come back in one sweep, so they are kept only so many rounds. */
  memory: 3,
  /** After the root, one trial calls for much the same arcs as another, so a program of few columns keeps them longer. */
  laterMemory: 12,
  fewColumns: 8000,
  /** Prices that gain less than this share of what the master promised are asked again, this far out. */
  cautiousStep: 0.5,
  /** Paths that together could gain less than this share of the open gap are passed over. */
  slop: 0.7,
  /** A round costs far more than a dense one, so the box widens faster, and all round where it was right. */
  rose: { widenings: 2, others: 0.7 },
  exhausted: { widenings: 3, others: 1.5 },
  /** A box this many typical prices wide holds any that a feasible mix is likely to need. */
  wide: 1000,
  /** Its prices can be wild, and would call for every unit, so only the best few answers are kept. */
  pathsAtWidePrices: 30,
  /** A trial's round counts this much where the mix is cheap enough, and only misses a row. */
  hopefulRound: 0.5,
  /** Shedding at a few buses relieves a line, though the prices call for it at thousands. */
  variablesPerPeriod: 10,
  /** A row leaves the program after so many solutions that pass it by this share of the peak load. */
  patience: 3,
  farFromBinding: 1e-4,
  /** One that comes back stays this many times as long, or a few rows could take turns for ever. */
  patienceGrowth: 4,
} as const;

/** The dive of the sparse master, whose rounds are too dear to take many small steps. */
export const BUDGETED_DIVE = {
  /** The step that ends the dive may use nearly all that the gap has left. */
  lastShare: 0.95,
  /** That step usually fails while a large unit is mixed, so it waits for the MW in doubt to fall to this share. */
  finishWithin: 0.5,
  /** The least that any step may add grows by this factor with each that leaves no fewer in doubt. */
  relenting: 1.3,
  /** A step that has no mix after so many is given up, as a dive needs no proof that there is none. */
  mostRounds: 40,
  /** A unit of this share of a doubt's size, or more, could take over its fraction. */
  likeSize: 0.6,
  /** A step is dear if it adds this share of the dive's budget, which counts as at least `leastBudget` of the cost. */
  dearShare: 0.5,
  leastBudget: 2e-4,
  /** A dear step has the periods within `reach` of it freed, so many times in a dive. */
  reach: 2,
  secondThoughts: 6,
} as const;

/** The order in which that dive decides, and how much at once. */
export const DOUBTS = {
  /** Periods whose shares lie within this of each other are decided together. */
  plateau: 0.1,
  /** A unit that is all but whole still counts for this share of one that is evenly mixed. */
  leastEvenness: 0.3,
  /** A store's mode bears on several periods, so it counts for this many times its MW. */
  blockStake: 3,
} as const;

/** What differs from one such dive to another. */
export interface DiveStyle {
  /** Each step is solved to this share of the gap, to tell the cheaper of two ways. */
  readonly shareOfGap: number;
  /** Whether a unit is decided a stretch and a share at a time, and not by a whole path. */
  readonly byStretch: boolean;
  /** A step may use this share of what the gap has left, and may always add `leastStep` of the cost. */
  readonly stepShare: number;
  readonly leastStep: number;
  /** A bold step that is not cheap within so many rounds seldom becomes so. */
  readonly trialRounds: number;
  /** The share of the cost by which a bold step that has settled may pass what it was allowed. */
  readonly leeway: number;
  /** Rounding a share down risks a shortage, so it counts this many times as much as rounding up. */
  readonly caution: number;
  /** Which decisions hold the like units where they are. */
  readonly holds: 'always' | 'once-passed' | 'never';
  /**
   * The ways to decide everything at once, which it tries by turns, at least once in so many steps.
   * Rounding up never leaves a shortage, but at low load it can leave too much that must run.
   */
  readonly finishes: readonly ('whole' | 'safest')[];
  readonly stepsPerFinish: number;
  /** Among more doubts than this, one or another is sure to spoil it. */
  readonly finishAmong: number;
}

const CAREFUL: DiveStyle = {
  shareOfGap: 0.05,
  byStretch: true,
  stepShare: 0.3,
  leastStep: 2e-5,
  trialRounds: 3,
  leeway: 0,
  caution: 2,
  holds: 'once-passed',
  finishes: ['whole', 'safest'],
  stepsPerFinish: 4,
  finishAmong: 20,
};

/** Running for a short period costs little, and its ramps need the freedom that holds would take. */
const IN_SHORT_PERIODS: DiveStyle = {
  ...CAREFUL,
  shareOfGap: 0.2,
  byStretch: false,
  caution: 6,
  holds: 'never',
  finishes: ['safest', 'whole'],
};

/** No one style suits every problem, so each dive that misses the gap is followed by one in the next. */
export function diveStyles(periodHours: number): DiveStyle[] {
  const first = periodHours < 1 ? IN_SHORT_PERIODS : CAREFUL;
  return [
    first,
    { ...first, holds: 'always' },
    { ...first, holds: first.holds === 'never' ? 'once-passed' : 'never' },
    { ...first, holds: 'always', caution: first.caution / 3, stepShare: 0.1 },
  ];
}

/** The schedule that is secured when the sparse master is slow. */
export const SAFEGUARD = {
  /** Its dispatch takes about as many rounds as the root, so it must begin well before half time. */
  shareOfTime: 0.35,
  /** It looks no further within this share of the cost, and solves each step to the next. */
  gap: 0.01,
  tolerance: 3e-3,
  /** A bold step is far from the paths in hand, and needs more rounds than a careful one. */
  haste: {
    leastStep: 3e-3,
    trialRounds: 15,
    leeway: 0.25,
    stepsPerFinish: 1,
    finishAmong: Infinity,
  } satisfies Partial<DiveStyle>,
} as const;
