import type { Control } from './control';
import type { Feature } from './features';
import type { Problem } from './problem';
import type { Stage } from './result';
import type { Prices, ResourceSchedule } from './schedule';

/** A value, or a promise of one. */
export type Awaitable<T> = T | Promise<T>;

/** 1 for on and 0 for off, at index `unit * periods + period`. */
export type Commitment = Uint8Array;

/** The decisions made so far, indexed as a commitment: 1 for on, 0 for off, or `FREE`. */
export type Fixings = Int8Array;
/** Marks a decision that is fixed neither on nor off. */
export const FREE = -1;

/** One unit's running cost in one period, between its limits. */
export interface CostModel {
  readonly minOutput: number;
  readonly maxOutput: number;
  /** The cost of an hour at this output. */
  cost(output: number): number;
  /** An output that minimises `cost(output) − price·output`. */
  bestOutput(price: number): number;
}

/** The cheapest way to run one commitment. */
export interface Dispatch extends ResourceSchedule {
  /** MW, indexed as a commitment. */
  readonly output: ArrayLike<number>;
  /** Per MWh of load, which is demand plus its share of losses. */
  readonly prices: Prices;
  /** The cost of reserve shortfalls and line overflows. Default 0. */
  readonly penalties?: number;
}

/** What every dispatcher, bounder and engine has. */
export interface Module {
  readonly name: string;
  /** It is never given a problem with a feature that is not listed here. */
  readonly features: readonly Feature[];
}

/**
 * Is only asked about commitments that keep the on/off rules: minimum times, fixed status,
 * outages and limits on starts. `'infeasible'` means that no outputs can go with the commitment.
 */
export type DispatchFunction = (commitment: Commitment) => Awaitable<Dispatch | 'infeasible'>;

/** Finds the cheapest outputs, and their prices, for a given commitment. */
export interface Dispatcher extends Module {
  /** Once `control` says to stop, a dispatch in progress may give up by throwing `Interrupted`. */
  prepare(problem: Problem, control: Control): Awaitable<DispatchFunction>;
}

/** What a bounder proves of the schedules that keep some fixed decisions. */
export interface Bound {
  /** No schedule that keeps the fixings costs less. */
  readonly lowerBound: number;
  /** How much of each unit is on, from 0 to 1, indexed as a commitment. */
  readonly share: ArrayLike<number>;
  /** No schedule that reverses the rounded share at an index costs less than `lowerBound` plus this. */
  readonly flipCost?: ArrayLike<number>;
  /** The prices that prove the bound, per MWh of load. */
  readonly prices?: Prices;
  /** The cost of the shares as a solution of the relaxation, which no prices can prove more than. */
  readonly relaxedCost?: number;
}

/** May return early with any bound at or above `cutoff`. `'infeasible'` must be proved. */
export type BoundFunction = (fixings: Fixings, cutoff?: number) => Awaitable<Bound | 'infeasible'>;

/** Lists among its features those that it relaxes, since its bound stays valid. */
export interface Bounder extends Module {
  prepare(problem: Problem, control: Control): Awaitable<BoundFunction>;
}

/** The index of the free decision to split on. It is only asked while there is one. */
export type BranchingRule = (bound: Bound, fixings: Fixings, problem: Problem) => number;

/** A feasible schedule, as engines hold it. */
export interface Incumbent {
  readonly commitment: Commitment;
  readonly dispatch: Dispatch;
  readonly cost: number;
}

/** What an engine found and what it proved. */
export interface Outcome {
  readonly incumbent?: Incumbent;
  /** `Infinity` proves the problem infeasible, and `-Infinity` proves nothing. */
  readonly lowerBound: number;
  /** The prices of the bound with nothing fixed, per MWh of load. */
  readonly boundPrices?: Prices;
  readonly stages?: readonly Stage[];
  /** For the result, such as why the engine stopped early. */
  readonly warnings?: readonly string[];
}

/** What is known before an engine starts. */
export interface WarmStart {
  readonly incumbent?: Incumbent;
  /** Search only the schedules that keep these. The outcome's bound then holds only for them. */
  readonly fixings?: Fixings;
  /** A guess at the prices, which may cover only the first periods. */
  readonly prices?: Prices;
  /** The decisions of an earlier schedule, `FREE` where it has none. They may break any rule. */
  readonly earlier?: Fixings;
}

/** A whole method of finding a schedule and a bound. */
export interface Engine extends Module {
  solve(problem: Problem, control: Control, start?: WarmStart): Promise<Outcome>;
}
