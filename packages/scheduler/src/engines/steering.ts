/** The constants that steer a solve from stage to stage. None of them bears on what is true. */
export const STEERING = {
  /** Past the default gap, the search goes on for this many nodes times on/off decisions. */
  furtherWork: 20_000,
  /** A problem that is too large for this many further nodes gets none. */
  fewestFurtherNodes: 20,
  /** Up to this many on/off decisions, HiGHS closes a gap that the cuts cannot reach sooner. */
  fewDecisions: 2000,
  /** Up to this many, HiGHS takes over any problem whose gap outlasts `stubbornNodes`. */
  veryFewDecisions: 500,
  stubbornNodes: 300,
} as const;
