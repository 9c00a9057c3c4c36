import { Dispatcher, Bounder, Prices, Progress, Result, Schedule, Solved, Infeasible, Unknown, Problem } from '@switchcurve/model';

declare const ENGINES: readonly ["auto", "analytic", "decomposition", "milp"];
declare const DISPATCHERS: readonly ["equal-incremental-cost", "ramp-aware", "highs"];
declare const BOUNDERS: readonly ["switching-curves", "decomposition", "highs"];
type EngineName = (typeof ENGINES)[number];
type DispatcherName = (typeof DISPATCHERS)[number];
type BounderName = (typeof BOUNDERS)[number];
interface ShortfallPrices {
    /** Lets load go unserved, at this price per MWh. Default: as the problem says. */
    readonly shedPrice?: number;
    /** Lets every reserve fall short, at this price per MW for an hour. Default: as the problem says. */
    readonly reserveShortfallPrice?: number;
}
interface SolveOptions extends ShortfallPrices {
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
    /** Sets the outputs and prices of the schedule. Default: the engine's own. */
    readonly dispatcher?: Dispatcher | DispatcherName;
    /** Guides the search and proves the bound. Default: the engine's own. */
    readonly bounder?: Bounder | BounderName;
    /** `false` rounds the analytic engine's relaxation, with no search. Default true. */
    readonly branching?: boolean;
    /** A guess at the prices of the first periods, such as those of an earlier result. */
    readonly startPrices?: Prices;
    /** Ends the solve with the best schedule so far. */
    readonly signal?: AbortSignal;
    readonly onProgress?: (progress: Progress) => void;
}

/** Whether one unit runs in one period. */
interface Decision {
    readonly unit: string;
    /** Counted from 1. */
    readonly period: number;
}
interface Reason {
    readonly kind: 'outage' | 'must-run' | 'fixed-status' | 'minimum-up' | 'minimum-down' | 'ramp' | 'capacity' | 'reserve' | 'minimum-output' | 'contingency' | 'line' | 'crew' | 'energy-limit' | 'start-limit' | 'pays' | 'does-not-pay' | 'cheaper-to-stay-on' | 'cheaper-to-stop' | 'start-cost' | 'redispatch' | 'whole-schedule';
    readonly text: string;
}

/** What came of solving again with one decision reversed. */
interface Flip {
    readonly flipStatus: Result['status'];
    /**
     * The whole schedule's least cost, or the least found unless `flipStatus` is `optimal`.
     * `null` where the reverse is proved infeasible. Left out where the solve stopped with no schedule.
     */
    readonly costIfFlipped?: number | null;
    /** No schedule with the decision reversed costs less. `null` where no bound is proved. */
    readonly lowerBoundIfFlipped?: number | null;
    /** Says that the re-solve stopped short or, where simple sums show it, why the reverse is infeasible. */
    readonly note?: string;
}
interface Explanation extends Decision, Flip {
    readonly on: boolean;
    /** MW. */
    readonly output: number;
    /** Strongest first. */
    readonly reasons: readonly Reason[];
    /** Of the schedule that is explained. */
    readonly cost: number;
}

/** `gap` is the tolerance to aim for, and defaults to 1e-6. The options of the search are not used. */
type HullOptions = SolveOptions;
interface HullPrices {
    /** Per MWh of demand, as in a result. */
    readonly prices: Prices;
    /** What these prices prove that every schedule costs. */
    readonly lowerBound: number;
    /** No prices prove a bound that is higher by more than this share. Infinite if stopped too soon to say. */
    readonly tolerance: number;
}

/** The schedule of the first `periods` periods. */
interface PartlySolved extends Schedule {
    readonly periods: number;
    readonly prices: Prices;
}

interface RollProgress extends Progress {
    /** How many of the horizon's `periods` are kept so far. */
    readonly periodsSolved?: number;
    readonly periods?: number;
}
/** The time limit and the gap apply to each window. */
interface RollOptions extends SolveOptions {
    /** How far each solve looks ahead. A whole number of periods. */
    readonly windowHours: number;
    /** How much of each window is kept. A whole number of periods, and no more than the window. */
    readonly stepHours: number;
    /** Called after each window. The whole horizon has no cost or bound before the end. */
    readonly onProgress?: (progress: RollProgress) => void;
}
/** A roll that ends early keeps the periods that it had solved. */
type RollResult = Solved | ((Infeasible | Unknown) & {
    readonly solved?: PartlySolved;
});

/**
 * Why a unit is on or off in a period, strongest reason first. Each is a fact about this schedule
 * and its prices, with every other decision held. Nothing is solved again.
 */
declare function reasonsFor(problem: Problem, result: Solved, decision: Decision): Reason[];

type Role = 'dispatcher' | 'bounder';
/** A user's dispatcher or bounder broke its contract. Whatever it threw is the `cause`. */
declare class ModuleError extends Error {
    readonly name = "ModuleError";
    readonly role: Role;
    /** The module's own name. */
    readonly module: string;
    constructor(role: Role, module: string, fault: string, options?: ErrorOptions);
}

/** One unit's money over the horizon. */
interface Settlement {
    readonly name: string;
    /** For its output at its own bus or area, and for its headroom at the reserve price. */
    readonly revenue: number;
    /** Running, start and stop costs. */
    readonly cost: number;
    /** What it needs to break even. */
    readonly makeWhole: number;
    /** What more it could have made by scheduling itself at these prices. */
    readonly lostOpportunity: number;
}
/** Settles each unit at some prices per MWh of demand: by default, the result's marginal prices. */
declare function settle(problem: Problem, result: Solved, prices?: Prices): Settlement[];

/**
 * The problem that `solve` is given by these two options. A schedule that falls short is verified,
 * explained and settled against this problem.
 */
declare function withShortfallPrices(problem: Problem, prices: ShortfallPrices): Problem;

/**
 * The least-cost schedule that can be found within the options' limits, checked by `verify`, with
 * a lower bound; or the causes of there being none. Throws an `InputError` for a bad problem or
 * option, and a `ModuleError` for a faulty dispatcher or bounder.
 */
declare function solve(problem: Problem, options?: SolveOptions): Promise<Result>;
/**
 * Why a unit is on or off in a period, and what the reverse would cost, from a second solve.
 * Give it the options that the result was solved with.
 */
declare function explain(problem: Problem, result: Solved, decision: Decision, options?: SolveOptions): Promise<Explanation>;
/** The prices that prove the highest bound, and so leave the least lost opportunity in all. */
declare function convexHullPrices(problem: Problem, options?: HullOptions): Promise<HullPrices>;
/**
 * Schedules a long horizon window by window: solves one, keeps its first step, and hands the state
 * over to the next. The stitched schedule passes `verify` as a whole, but has no bound where
 * periods are coupled. `infeasible` is proved only of one window, from the state that it was given.
 */
declare function roll(problem: Problem, options: RollOptions): Promise<RollResult>;

export { BOUNDERS, type BounderName, DISPATCHERS, type Decision, type DispatcherName, ENGINES, type EngineName, type Explanation, type HullOptions, type HullPrices, ModuleError, type PartlySolved, type Reason, type RollOptions, type RollProgress, type RollResult, type Settlement, type ShortfallPrices, type SolveOptions, convexHullPrices, explain, reasonsFor, roll, settle, solve, withShortfallPrices };
