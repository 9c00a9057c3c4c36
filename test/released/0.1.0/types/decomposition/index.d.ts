import { GridBuilder, Dispatcher, Bounder, Engine, Problem, Prices } from '@switchcurve/model';

interface DecompositionOptions {
    /** Needed for a problem with a network. */
    readonly grid?: GridBuilder;
    /** A dispatcher that ignores ramps. It is tried first, and its answer kept where it breaks none. */
    readonly hourly?: Dispatcher;
}

/** The convex-hull bound. Its prices are the convex-hull prices. */
declare function decompositionBounder(options?: DecompositionOptions): Bounder;

/** Least-cost dispatch over the whole horizon, under ramps and every other coupling. */
declare function rampDispatcher(options?: DecompositionOptions): Dispatcher;

interface Effort {
    /** Nodes after which to settle for any schedule. Default no limit. */
    readonly maxNodes?: number;
    /** Nodes to search for the optimum once the gap is met. Default 0. */
    readonly furtherNodes?: number;
}

interface EngineOptions extends DecompositionOptions, Effort {
    /** The most threads to use, under Node. The schedule is the same for any count. Default 1. */
    readonly threads?: number;
}
/** Schedules the whole horizon at once, and searches until the gap is met. */
declare function decompositionEngine(options?: EngineOptions): Engine;

/**
 * The most that each unit could earn over the horizon at these prices, within its own limits,
 * ramps and minimum times. It sells its headroom as the dearest product open to it. Limits on
 * starts and energy are left out, so for a unit that has them this is an upper bound.
 */
declare function bestProfits(problem: Problem, prices: Prices): Float64Array;

export { type DecompositionOptions, type EngineOptions, bestProfits, decompositionBounder, decompositionEngine, rampDispatcher };
