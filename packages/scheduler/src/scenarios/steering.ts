/** The constants that steer a solve with scenarios. Decisions are counted once for each scenario. */
export const SCENARIO_STEERING = {
  /** Checking and writing the result takes about this long for each decision, up to a share of the time limit. */
  resultSeconds: 3e-6,
  mostResultShare: 0.2,
  /** Up to this many decisions, HiGHS solves the extensive form sooner than prices settle. */
  veryFewDecisions: 300,
  /** Up to this many, it closes a gap that outlasts so many nodes of decomposition. */
  fewDecisions: 2000,
  stubbornNodes: 100,
  /** Up to this many, it is worth keeping time for HiGHS. */
  someDecisions: 10_000,
  /** With more that are on or free, HiGHS overruns its time limit in setting the program up. */
  mostDecisions: 100_000,
  /** With no first schedule, the envelope's is sought once decomposition has had this share of its time. */
  shareBeforeEnvelope: 0.3,
  /** Of the time left, the most that each step may take. */
  shareOfTime: {
    firstSchedule: 0.7,
    /** Where later steps are worth keeping time for. */
    decomposition: 0.5,
    decompositionOfFew: 0.15,
    forecast: 0.25,
    /** Unless it is the last step that can prove a bound. It then has the program's share. */
    foresight: 0.5,
    core: 0.6,
    /** The rest is for dispatching what the program has found. */
    program: 0.9,
    /** The search, where a named dispatcher or the cost of uncertainty follows it. */
    beforeDispatcher: 0.7,
    beforeUncertainty: 0.5,
    /** One trial, in finding the scenarios that clash. */
    trial: 0.25,
  },
} as const;
