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
  /** Past this many periods, the time is better spent on a horizon's windows than on the whole. */
  mostPeriodsWhole: 400,
} as const;
