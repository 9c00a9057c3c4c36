import type { Located, Series, Source } from './unit';

/** A source that needs no commitment. It holds only a reserve that names it. */
export interface Renewable extends Source {
  readonly name: string;
  /** Default 0. */
  readonly minOutput?: Series;
  readonly maxOutput: Series;
  /** Per MWh produced. Default 0. */
  readonly cost?: Series;
  /** Per MWh under `maxOutput`. Default 0. */
  readonly curtailmentCost?: Series;
}

/** Load on top of the demand, served where it is worth its cost. Its value counts as a negative cost. */
export interface FlexibleLoad extends Located {
  readonly name: string;
  readonly maxDemand: Series;
  /** Per MWh served. */
  readonly value: Series;
}

/** Trade at a given price, which no amount of it moves. Sales count as a negative cost. */
export interface Market extends Located {
  readonly name: string;
  /** Per MWh, bought or sold. */
  readonly price: Series;
  /** MW. Default 0. */
  readonly maxSale?: Series;
  readonly maxPurchase?: Series;
}

/**
 * A store of energy, which holds only a reserve that names it. After a period of h hours,
 * `level = before·(1 − lossPerHour)^h + h·(charge·chargeEfficiency − discharge/dischargeEfficiency + inflow − spill)`.
 */
export interface Storage extends Source {
  readonly name: string;
  /** MWh at the end of each period. `minLevel` defaults to 0. */
  readonly minLevel?: Series;
  readonly maxLevel: Series;
  /** MWh before period 1. Default 0. */
  readonly initialLevel?: number;
  /** In place of `initialLevel`: the level before period 1 is free, and equals the last. */
  readonly cyclic?: boolean;
  /** Further limits on the last period's level. */
  readonly minFinalLevel?: number;
  readonly maxFinalLevel?: number;
  /** MW. A store that cannot charge has a `maxCharge` of 0. */
  readonly maxCharge: Series;
  readonly maxDischarge: Series;
  /** A rate is either zero or at least this. Default 0. */
  readonly minCharge?: Series;
  readonly minDischarge?: Series;
  /** Forbids charging and discharging in the same period. Default false. */
  readonly exclusive?: boolean | readonly boolean[];
  /** Default 1. */
  readonly chargeEfficiency?: Series;
  readonly dischargeEfficiency?: Series;
  /** The share of the level lost in an hour. Default 0. */
  readonly lossPerHour?: Series;
  /** Per MWh at the connection. Default 0. */
  readonly chargeCost?: Series;
  readonly dischargeCost?: Series;
  /** MW that arrive by themselves, any part of which may be spilt. Default 0. */
  readonly inflow?: Series;
  /** Per MWh spilt. Default 0. */
  readonly spillCost?: Series;
  /** The worth of a MWh of the last period's level, which counts as a negative cost. Default 0. */
  readonly finalValue?: number;
}
