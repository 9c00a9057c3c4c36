import type { Problem } from './problem';

/** A limit on the flow over one line, before or after a contingency, or over one tie or interface. */
export interface FlowLimit {
  /** The same for the same limit in every period. */
  readonly id: number;
  /** Such as `line L1 after contingency C3`. */
  readonly name: string;
  /**
   * The index of the line, whose one overflow in a period serves all its limits. It is −1 for a
   * tie, and each interface has a number of its own under that.
   */
  readonly line: number;
  /** The index of the contingency, or −1. */
  readonly contingency: number;
  /** `flow = offset + Σ shiftFactors[bus]·injection[bus]`, while each island balances. */
  readonly shiftFactors: Float64Array;
  readonly offset: number;
  /** MW by period. An interface's may be infinite. */
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** Per MWh by period, or `undefined` for a firm limit. */
  readonly overflowPrice: Float64Array | undefined;
}

/** A limit, and the MW that would flow against it. */
export interface Overload {
  readonly limit: FlowLimit;
  readonly flow: number;
}

/** A network's physics, as engines use it to add a limit only once it is violated. */
export interface Grid {
  readonly islands: number;
  readonly islandOfBus: Int32Array;
  /** The indices of the contingencies that split an island, and are skipped. */
  readonly splitting: readonly number[];
  /**
   * For each line, tie or interface over a limit at these MW by bus, the limit that it exceeds most, from
   * those before a contingency and those after one that loses only lines.
   */
  overloads(injection: Float64Array, period: number): Overload[];
  /** The same after one contingency that loses units, at the injections that follow the pickup. */
  overloadsAfter(contingency: number, injection: Float64Array, period: number): Overload[];
  /** MW on each line at these MW by bus, before any contingency. */
  flows?(injection: Float64Array): Float64Array;
  /** `Σ weight·shiftFactors` by bus over some of this grid's limits, at the cost of one row. */
  sumOfShiftFactors?(terms: readonly (readonly [limit: FlowLimit, weight: number])[]): Float64Array;
}

/** Builds the grid of a problem that has a network. */
export type GridBuilder = (problem: Problem) => Grid;
