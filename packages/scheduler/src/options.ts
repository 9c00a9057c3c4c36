import {
  type Bounder,
  type BranchingRule,
  type Dispatcher,
  InputError,
  type Prices,
  type Progress,
  type Result,
} from '@switchcurve/model';
import { isResult } from './start';
import { show } from './words';

/** The names that the option `engine` takes. */
export const ENGINES = ['auto', 'analytic', 'decomposition', 'milp'] as const;
/** The names of the built-in dispatchers. */
export const DISPATCHERS = ['equal-incremental-cost', 'ramp-aware', 'highs'] as const;
/** The names of the built-in bounders. */
export const BOUNDERS = ['switching-curves', 'decomposition', 'highs'] as const;

/** One of {@link ENGINES}. */
export type EngineName = (typeof ENGINES)[number];
/** One of {@link DISPATCHERS}. */
export type DispatcherName = (typeof DISPATCHERS)[number];
/** One of {@link BOUNDERS}. */
export type BounderName = (typeof BOUNDERS)[number];

/** Prices that let a firm requirement fall short, which gives the nearest schedule to an infeasible case. */
export interface ShortfallPrices {
  /** Lets load go unserved, at this price per MWh. Default: as the problem says. */
  readonly shedPrice?: number;
  /** Lets every reserve fall short, at this price per MW for an hour. Default: as the problem says. */
  readonly reserveShortfallPrice?: number;
}

/** How to solve. Every option has a default. */
export interface SolveOptions extends ShortfallPrices {
  /** Default `auto`: the quickest that handles the problem. */
  readonly engine?: EngineName;
  /**
   * The relative gap at which to stop, such as 0.001. Left out, periods that nothing couples are
   * solved to a proven optimum, and other problems to 0.1% and then a little further.
   */
  readonly gap?: number;
  /** Default 60. */
  readonly timeLimitSeconds?: number;
  /** The most threads to use, under Node. The schedule is the same for any count. Default 1. */
  readonly threads?: number;
  /** Sets the outputs of the schedule, and may refuse a commitment. Default: the engine's own. */
  readonly dispatcher?: Dispatcher | DispatcherName;
  /** Guides the search and proves the bound. Of a list, the strongest counts. Default: the engine's own. */
  readonly bounder?: Bounder | BounderName | readonly (Bounder | BounderName)[];
  /** Chooses the decision that the search splits on. Default: the engine's own. */
  readonly branchingRule?: BranchingRule;
  /** `false` rounds the analytic engine's relaxation, with no search. Default true. */
  readonly branching?: boolean;
  /** An earlier result, whose schedule and prices are tried first. One that is stale costs only time. */
  readonly start?: Result;
  /**
   * A guess at the prices of the first periods. It is used only if it beats the engine's own.
   * @deprecated Give the whole result as `start`.
   */
  readonly startPrices?: Prices;
  /** With scenarios: also work out what the uncertainty costs, in half of the time limit. Default false. */
  readonly uncertainty?: boolean;
  /** Ends the solve with the best schedule so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

type Expectation = readonly [description: string, holds: (value: unknown) => boolean];

const number = (description: string, holds: (value: number) => boolean): Expectation => [
  description,
  (value) => typeof value === 'number' && holds(value),
];
const oneOf = (names: readonly unknown[]): Expectation => [
  `one of ${names.join(', ')}`,
  (value) => names.includes(value),
];
const moduleOr = (names: readonly unknown[]): Expectation => [
  `a module, or one of ${names.join(', ')}`,
  (value) => typeof value !== 'string' || names.includes(value),
];
const oneOrList = ([description, holds]: Expectation): Expectation => [
  `${description}, or a list of those`,
  (value) => (Array.isArray(value) ? value.length > 0 && value.every(holds) : holds(value)),
];
const aFunction: Expectation = ['a function', (value) => typeof value === 'function'];
const price = number('a price of 0 or more', (value) => value >= 0 && value < Infinity);
const isSeries = (value: unknown): boolean => Array.isArray(value) && value.every(Number.isFinite);

const EXPECTED: Record<keyof SolveOptions, Expectation> = {
  engine: oneOf(ENGINES),
  gap: number('a fraction from 0 to 1, such as 0.001 for 0.1%', (gap) => gap >= 0 && gap <= 1),
  timeLimitSeconds: number('a number of seconds, 0 or more', (seconds) => seconds >= 0),
  threads: number('a whole number, 1 or more', (count) => Number.isInteger(count) && count >= 1),
  dispatcher: moduleOr(DISPATCHERS),
  bounder: oneOrList(moduleOr(BOUNDERS)),
  branchingRule: aFunction,
  branching: oneOf([true, false]),
  uncertainty: oneOf([true, false]),
  shedPrice: price,
  reserveShortfallPrice: price,
  start: ['a result, as `solve` returns it', isResult],
  startPrices: ['prices, as in a result', (value) => isSeries((value as Prices | null)?.energy)],
  signal: [
    'an AbortSignal',
    (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean',
  ],
  onProgress: aFunction,
};

/** Throws an `InputError` that lists every option that is unknown or out of range. */
export function checkOptions(options: SolveOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw new InputError(`options: expected an object, but got ${show(options)}`);
  }
  const faults = Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (!Object.hasOwn(EXPECTED, name)) {
      return `unknown option ${show(name)}; the options are ${Object.keys(EXPECTED).join(', ')}`;
    }
    const [description, holds] = EXPECTED[name as keyof SolveOptions];
    return holds(value) ? [] : `option ${name}: expected ${description}, but got ${show(value)}`;
  });
  if (faults.length > 0) throw new InputError(faults);
}
