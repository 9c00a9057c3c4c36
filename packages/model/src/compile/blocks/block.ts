import type { Reserve } from '../../problem';
import type { ResourceSchedule } from '../../schedule';
import type { Located } from '../../unit';
import type { Horizon } from '../unit';

/** The lists of a schedule that blocks fill. */
export type BlockList = Exclude<keyof ResourceSchedule, 'recoveries'>;

/** Each unit of a quantity puts `weight` MW into a node, or takes them out where it is negative. */
export interface Injection {
  readonly node: number;
  readonly weight: Float64Array;
}

/** One variable in each period, with finite bounds. */
export interface Quantity {
  /** Its field in the block's entry of a schedule. */
  readonly name: string;
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** For an hour: a period costs `periodHours·cost·value`. */
  readonly cost: Float64Array;
  /** It is 0 or 1, costs nothing and is left out of schedules. Its bounds fix it where it is not needed. */
  readonly whole: boolean;
  /** At most one for each node. */
  readonly injections: readonly Injection[];
  /** Its value before the first period. Left out, that is its value in the last. */
  readonly initial?: number;
  /** The reserve that it is held for, with that product's index. A schedule lists it under `reserves`. */
  readonly holds?: { readonly product: number; readonly name: string };
}

/** One quantity's part in a row of its block. */
export interface BlockTerm {
  /** An index into the block's quantities. */
  readonly quantity: number;
  readonly weight: Float64Array;
  /** 1 for the quantity's value in the period before. */
  readonly lag: 0 | 1;
}

/** `min ≤ Σ weight·quantity ≤ max` in each period. Either limit may be infinite. */
export interface BlockRow {
  readonly name: string;
  readonly min: Float64Array;
  readonly max: Float64Array;
  readonly terms: readonly BlockTerm[];
}

/** A resource that needs no commitment, as engines see it. Every array is by period, and read-only. */
export interface LinearBlock {
  /** Where a schedule has its entry. */
  readonly list: BlockList;
  readonly name: string;
  readonly quantities: readonly Quantity[];
  readonly rows: readonly BlockRow[];
  /** The cost of an hour that no decision changes. */
  readonly fixedCost: Float64Array;
  /** It stands for load that is not served, and a schedule lists it only where it is used. */
  readonly shortfall: boolean;
}

/** What a resource is compiled against. */
export interface Site extends Horizon {
  readonly nodes: readonly {
    readonly name: string;
    readonly area: string | undefined;
    readonly load: Float64Array;
  }[];
  readonly reserves: readonly Reserve[];
  nodeOf(place: Located): number;
}

type Given<Whole, Needed extends keyof Whole> = Pick<Whole, Needed> & Partial<Whole>;

/** A quantity that is continuous, free of cost, from 0 and connected to nothing, unless it says otherwise. */
export function quantity({ spread }: Horizon, given: Given<Quantity, 'name' | 'max'>): Quantity {
  const none = spread(0);
  const { name, min = none, max, cost = none, whole = false, injections = [], initial } = given;
  return { name, min, max, cost, whole, injections, initial };
}

export function block(
  { spread }: Horizon,
  given: Given<LinearBlock, 'list' | 'name' | 'quantities'>,
): LinearBlock {
  const { list, name, quantities, rows = [], fixedCost = spread(0), shortfall = false } = given;
  return { list, name, quantities, rows, fixedCost, shortfall };
}

export function negated(series: Float64Array): Float64Array {
  return series.map((value) => 0 - value);
}
