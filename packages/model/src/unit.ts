/** One value for every period, or a value for each. */
export type Series = number | readonly number[];

/** `noLoad + linear·P + quadratic·P²` for an hour at P MW. `quadratic` is never negative. */
export interface QuadraticCurve {
  readonly kind: 'quadratic';
  readonly noLoad: number;
  readonly linear: number;
  readonly quadratic: number;
}

/**
 * Straight lines between points, in rising order of output, that cover the unit's limits.
 * A point may be repeated. A single point serves a unit whose limits are equal.
 */
export interface PiecewiseCurve {
  readonly kind: 'piecewise';
  /** `[MW, value of an hour at that output]` */
  readonly points: readonly (readonly [output: number, value: number])[];
}

/** A cost, or an amount of fuel, for an hour at each output. */
export type Curve = QuadraticCurve | PiecewiseCurve;

/** An hour at P MW costs `fuelPrice·fuel(P) + variableCost·P`. */
export interface HeatRateCost {
  readonly kind: 'heat-rate';
  /** Fuel burnt in an hour, in any unit, such as MMBtu. */
  readonly fuel: Curve;
  readonly fuelPrice: Series;
  /** Per MWh. Default 0. */
  readonly variableCost?: number;
}

/** What an hour costs at each output, given outright or through the fuel that is burnt. */
export type RunningCost = Curve | HeatRateCost;

/** The last step whose `afterHours` the time off has reached, or else the first. Costs never fall. */
export interface SteppedStartCost {
  readonly kind: 'stepped';
  readonly steps: readonly { readonly afterHours: number; readonly cost: number }[];
}

/**
 * After t hours off, `fixed + cold·(1 − e^(−t/timeConstantHours))`, or
 * `fixed + bankingPerHour·t` where that is given and cheaper.
 */
export interface CoolingStartCost {
  readonly kind: 'cooling';
  readonly fixed: number;
  readonly cold: number;
  readonly timeConstantHours: number;
  readonly bankingPerHour?: number;
}

/** After t hours off, `fixed + perHour·t`. It has no ceiling, so the unit needs `initialHours`. */
export interface BankingStartCost {
  readonly kind: 'banking';
  readonly fixed: number;
  readonly perHour: number;
}

/** A cost for a start in each period, whatever the time off. */
export type StartCostByPeriod = readonly number[] & { readonly kind?: undefined };

/** What a start costs. It may depend on the time that the unit has been off, or on the period. */
export type StartCost =
  | number
  | SteppedStartCost
  | CoolingStartCost
  | BankingStartCost
  | StartCostByPeriod;

/** Where a resource connects: a bus if the problem has a network, else an area if it has areas. */
export interface Located {
  readonly bus?: string;
  readonly area?: string;
}

/** Anything that supplies power. */
export interface Source extends Located {
  /** A label, such as `gas` or `wind`, by which results and charts group. */
  readonly fuelType?: string;
}

/** A generating unit that is either on or off in each period. Power is in MW. */
export interface Unit extends Source {
  readonly name: string;
  readonly minOutput: Series;
  readonly maxOutput: Series;
  /** One running cost, or a curve for each period. */
  readonly cost: RunningCost | readonly Curve[];
  readonly startCost?: StartCost;
  readonly stopCost?: number;

  /** Rounded up to whole periods. It holds to the end of the horizon and no further. */
  readonly minUpHours?: number;
  readonly minDownHours?: number;

  /**
   * Hours on (+) or off (−) before period 1; never 0. Left out, the unit has long been as
   * `initialOutput` implies or, without that too, as it is in period 1.
   */
  readonly initialHours?: number;
  /** Left out, no ramp and no stop cap ties period 1 to the past. */
  readonly initialOutput?: number;

  /**
   * MW per hour, between two periods on. Where the unit's minimum rises, or its capacity falls,
   * by more than a period's ramp, that period's ramp widens to the size of the change. Before
   * period 1, both limits count as `initialOutput`.
   */
  readonly rampUp?: number;
  readonly rampDown?: number;
  /** The most output, and output plus reserve, in the first period on. */
  readonly startLimit?: number;
  /** The most output in the last period on. */
  readonly stopLimit?: number;
  /** The most output plus reserve in the last period on. Default `stopLimit`, and never less. */
  readonly stopCeiling?: number;

  /**
   * The MW that it makes in each of the periods just before a start, and in each period from a stop
   * on. It counts as off in them, and the start and stop costs pay for what it makes. Its minimum
   * down time is at least the two together. An outage ends a stop trajectory, and bars a start one.
   */
  readonly startTrajectory?: readonly number[];
  readonly stopTrajectory?: readonly number[];
  /** The periods of its start trajectory that lie before period 1. It has to finish that start. */
  readonly initialStartPeriods?: number;

  /**
   * The capacity that outages and deratings leave. Zero, or less than `minOutput`, is an outage:
   * the unit is off, and its stop is free of the minimum up time and the stop caps.
   */
  readonly available?: Series;
  /** On in every period, but for an outage and the minimum down time from that outage's start. */
  readonly mustRun?: boolean;
  /** For each period: on, off, or `null` for free. A clash with another rule is infeasible. */
  readonly status?: readonly (boolean | null)[];
  /** For each period: that output exactly, with no reserve; 0 for off; or `null` for free. */
  readonly fixedOutput?: readonly (number | null)[];

  /** Over the horizon. */
  readonly maxStarts?: number;
  readonly maxStops?: number;
  /** MWh over the horizon. */
  readonly maxEnergy?: number;

  /** Tonnes of each pollutant, by its name, for each MWh of output. */
  readonly emissionRates?: Readonly<Record<string, number>>;
  /** Tonnes for each unit of fuel burnt, with a heat-rate cost. The two kinds of rate add up. */
  readonly fuelEmissionRates?: Readonly<Record<string, number>>;

  /** With scenarios, it is committed in each by itself. Default false. */
  readonly quickStart?: boolean;

  readonly plant?: string;
  /** The unit delivers `output / penaltyFactor`. Its reserve is not scaled. Default 1. */
  readonly penaltyFactor?: number;
}
