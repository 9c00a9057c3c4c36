import type { Series } from './unit';

/** A point of the network, at which load and resources connect. */
export interface Bus {
  readonly name: string;
  /** MW. The buses' demands add up to the problem's. Default 0. */
  readonly demand?: Series;
  readonly area?: string;
  /** Where a map draws it, east and north: longitude and latitude, or any one unit of length. */
  readonly x?: number;
  readonly y?: number;
}

/** Carries `baseMva·(θ_from − θ_to − phaseShift) / (reactance·tapRatio)` MW, with θ in radians. */
export interface Line {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  /** Per unit. Negative for series compensation. Lines of 0, such as breakers, must form no loop. */
  readonly reactance: number;
  /** Default 1. */
  readonly tapRatio?: number;
  readonly phaseShiftDegrees?: number;
  /** MW, either way. Left out, there is none. */
  readonly limit?: Series;
  /** MW after a contingency. Default `limit`; `null` for none. */
  readonly emergencyLimit?: Series | null;
  /** Per MWh of a period's worst excess over either limit. Left out, the limits are firm. */
  readonly overflowPrice?: Series;
}

/**
 * Lines and units lost together, after which the other lines must keep their emergency limits.
 * Other running units in the same island make up the delivered output of lost units, each
 * within its headroom. A contingency that splits an island is skipped, with a warning.
 */
export interface Contingency {
  readonly name: string;
  readonly lines?: readonly string[];
  readonly units?: readonly string[];
}

/** A limit on a weighted sum of line flows, before any contingency: a corridor, or a nomogram. */
export interface LineInterface {
  /** No line may have it too. */
  readonly name: string;
  /** A flow counts from its line's `from` to its `to`. The default weight is 1. */
  readonly lines: readonly { readonly name: string; readonly weight?: number }[];
  /** MW. Left out, there is none. */
  readonly min?: Series;
  readonly max?: Series;
  /** Per MWh outside the limits. Left out, they are firm. */
  readonly overflowPrice?: Series;
}

/** A DC network. Each island balances by itself. */
export interface Network {
  /** Default 100. Only phase shifters depend on it. */
  readonly baseMva?: number;
  readonly buses: readonly Bus[];
  readonly lines: readonly Line[];
  readonly contingencies?: readonly Contingency[];
  readonly interfaces?: readonly LineInterface[];
}

/** Without a network, an area balances by itself and trades over ties. With one, it groups buses. */
export interface Area {
  readonly name: string;
  /** MW, without a network only. The areas' demands add up to the problem's. Default 0. */
  readonly demand?: Series;
}

/**
 * Without a network, a path whose flow the schedule chooses. With one, a firm limit on the net
 * flow over the lines that join the two areas, before any contingency.
 */
export interface Tie {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  /** MW from `from` to `to`. */
  readonly limit: Series;
  /** MW the other way. Default `limit`. */
  readonly reverseLimit?: Series;
}

/**
 * A path whose flow the schedule chooses, such as a DC line or a converter. It joins buses or,
 * without a network, areas. Its limits and its cost apply to the MW sent.
 */
export interface Link {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  /** MW sent at `from`. */
  readonly limit: Series;
  /** MW sent at `to`. Default `limit`; but a link with `minFlow` or `outputs` runs one way only. */
  readonly reverseLimit?: Series;
  /** The least MW sent at `from`. */
  readonly minFlow?: Series;
  /** MW that arrive for each MW sent, either way. Default 1, and more only on a one-way link. */
  readonly efficiency?: Series;
  /** Per MWh sent, either way. Default 0, and less only on a one-way link. */
  readonly cost?: Series;
  /** What arrives at other places too, for each MW sent. A negative efficiency draws power there. */
  readonly outputs?: readonly { readonly to: string; readonly efficiency: Series }[];
}
