/** The constants that steer a solve from stage to stage. None of them bears on what is true. */
export const STEERING = {
  /** The first schedule mends its commitment at most so many times, asking for more each time. */
  reliefRounds: 12,
  reliefGrowth: 1.3,
  /** A strain chooses among at least so many units, which offer so many times the MW needed. */
  fewestReliefs: 4,
  reliefsOverNeed: 2,
  /** A few nodes find a cover that wastes little, and later stages do better anyway. */
  coverNodes: 12,
  /** The shares of the load that the safe schedule adds to the units on, one after each refusal. */
  safetyMargins: [0.05, 0.2, 0.5],
  /** With no first schedule, the safe one is sought after this share of the time, for this share of the rest. */
  shareBeforeSafeSchedule: 0.1,
  safeShareOfTime: 0.5,

  /** A search has stalled once this share of its time has not closed this share of its gap. */
  stallShare: 0.25,
  leastProgress: 0.05,
  /** A first dive reports nothing until it ends, so it gets longer. */
  stallShareWithNoSchedule: 0.6,

  /** The core moves the prices by each of these shares in turn, until no more decisions are in doubt than this. */
  coreMargins: [0.04, 0.01, 0.002, 0],
  mostInCore: 2000,
  /** It only looks for a schedule, so it aims inside the gap, and leaves most of the time for proof. */
  coreShareOfGap: 0.3,
  coreShareOfTime: 0.4,
  coreNodes: 500,
  /** Writing and loading the MILP cannot be cut short. It needs about this long for each decision. */
  secondsPerDecision: 1e-4,

  /** Past the default gap, the search goes on for this many nodes times on/off decisions. */
  furtherWork: 20_000,
  /** It does not begin within this gap for each decision, since a larger proof costs more and gains as little. */
  furtherGapPerDecision: 2e-7,
  /** A problem that is too large for this many further nodes gets none. */
  fewestFurtherNodes: 20,
  /** Up to this many on/off decisions, HiGHS closes a gap that the cuts cannot reach sooner. */
  fewDecisions: 2000,
  /** With this many coupling rows for each of them, it does better than prices from the start. */
  entangledRows: 0.7,
  /** Up to this many, HiGHS takes over any problem whose gap outlasts `stubbornNodes`. */
  veryFewDecisions: 500,
  stubbornNodes: 300,
  /** Where a mix can slip round the cuts, it takes over sooner, and up to `fewDecisions`. */
  stubbornNodesWithBluntCuts: 100,
  /** Past this many periods, the time is better spent on a horizon's windows than on the whole. */
  mostPeriodsWhole: 400,
} as const;
