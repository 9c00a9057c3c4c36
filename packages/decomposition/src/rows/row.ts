import type { FlowLimit, GroupLimit } from '@switchcurve/model';

/** A decision that belongs to no unit: curtailment, shedding, a store's level, … */
export class Variable {
  min: number;
  max: number;
  /** Money per MW for one period. */
  readonly cost: number;
  /** A schedule needs it at 0 or 1. The relaxation lets it lie between. */
  readonly whole: boolean;
  /** `cost`, less what the rows pay for it at the prices last evaluated. */
  reducedCost = 0.5;
  /** Its only effect, for as long as it is one of the `Spares`. */
  spare: Injection | undefined = undefined;

  constructor(min: number, max: number, cost: number, whole = false) {
    this.min = min;
    this.max = max;
    this.cost = cost;
    this.whole = whole;
  }
}

/** The MW that each unit of a variable puts into a node. */
export interface Injection {
  readonly variable: Variable;
  readonly period: number;
  readonly node: number;
  readonly weight: number;
  /** Whether the variable has no other injection, and is in none of its block's rows. */
  readonly isAlone: boolean;
}

/** `Σ weights[unit]·path[unit][index]` over the units, and over `from ≤ index < to`. */
export interface Term {
  readonly from: number;
  readonly to: number;
  /** `undefined` for 1 on every unit. */
  readonly weights: Float64Array | undefined;
}

export function term(index: number, weights?: Float64Array, length = 1): Term {
  return { from: index, to: index + length, weights };
}

export type Entry = readonly [variable: Variable, weight: number];

/** Each variable's weight in all its entries together. */
export function summed(entries: readonly Entry[]): Map<Variable, number> {
  const weights = new Map<Variable, number>();
  for (const [variable, weight] of entries)
    weights.set(variable, (weights.get(variable) ?? 0) + weight);
  return weights;
}

export interface RowOptions {
  readonly terms?: readonly Term[];
  /** Without the variables that count by their node, through `injected`. */
  readonly entries?: readonly Entry[];
  readonly target: number;
  /** Default false: the row's sum is at least its target. */
  readonly equality?: boolean;
  /** The weight in the target of a MW of load at each node. */
  readonly load?: { readonly period: number; readonly byNode: Float64Array };
  /** The weight in the sum of a MW that the blocks inject there. Default: the same. */
  readonly injected?: RowOptions['load'];
  /** The requirements that the target is the sum of. */
  readonly reserve?: { readonly period: number; readonly products: readonly number[] };
  /** The limit of the network that it keeps. */
  readonly limit?: FlowLimit;
  /** The group limit that it keeps, and how far the target falls as that limit rises by 1. */
  readonly group?: { readonly limit: GroupLimit; readonly factor: number };
}

/** A rule that couples the units, and so carries a price. Its sum is in MW, or scaled to be like them. */
export class Row {
  readonly terms: readonly Term[];
  readonly entries: readonly Entry[];
  target: number;
  readonly equality: boolean;
  readonly load: RowOptions['load'];
  readonly injected: RowOptions['load'];
  readonly reserve: RowOptions['reserve'];
  readonly limit: RowOptions['limit'];
  readonly group: RowOptions['group'];

  constructor({
    terms = [],
    entries = [],
    target,
    equality = false,
    load,
    injected = load,
    reserve,
    limit,
    group,
  }: RowOptions) {
    this.terms = terms;
    this.entries = entries;
    this.target = target;
    this.equality = equality;
    this.load = load;
    this.injected = injected;
    this.reserve = reserve;
    this.limit = limit;
    this.group = group;
  }

  /** One unit's part of the sum. */
  contribution(unit: number, path: Float64Array): number {
    const { terms } = this;
    let sum = 0;
    for (let each = 0; each < terms.length; each++) {
      const { from, to, weights } = terms[each];
      const weight = weights ? weights[unit] : 1;
      if (weight !== 0) for (let index = from; index < to; index++) sum += weight * path[index];
    }
    return sum;
  }
}

/** A solution of the master: each unit's mix of paths, and each variable's value. */
export interface Mix {
  readonly paths: readonly Float64Array[];
  value(variable: Variable): number;
  /** By period. Where it is given, the variable of any other injection is 0. */
  readonly injections?: readonly (readonly Injection[])[];
}

/** Returns rows that the mix breaks by more than a tolerance in MW, and that it has not returned before. */
export type Separator = (mix: Mix, tolerance: number) => Row[];
