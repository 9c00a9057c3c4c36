import { Bounder, CostModel, Dispatcher, Problem, Feature } from '@switchcurve/model';
import { Arbitrary } from 'fast-check';

interface CheckOptions {
    /** How many generated problems to try. Default 100. */
    readonly problems?: number;
    /** The same seed gives the same problems. Default 1. */
    readonly seed?: number;
    /** How far a cost or a bound may be off, relative to its size. Default 1e-6. */
    readonly tolerance?: number;
}

/**
 * Resolves if a bounder's claims are true on generated problems with the features that it
 * declares, and otherwise rejects with a `ConformanceError` that shows a small one. A weak bound
 * passes: it makes a search slow, but never wrong.
 */
declare function checkBounder(bounder: Bounder, options?: CheckOptions): Promise<void>;

/**
 * Throws a `ConformanceError` unless a cost model is finite between its limits, and no output
 * earns more than `bestOutput` does, at prices under, among and over its incremental costs.
 */
declare function checkCostModel(model: CostModel, { tolerance }?: Pick<CheckOptions, 'tolerance'>): void;

/**
 * Resolves if a dispatcher keeps its contract on generated problems with the features that it
 * declares, and otherwise rejects with a `ConformanceError` that shows a small one.
 */
declare function checkDispatcher(dispatcher: Dispatcher, options?: CheckOptions): Promise<void>;

/** A module broke its contract. The message says how, and shows the problem in JSON. */
declare class ConformanceError extends Error {
    readonly name = "ConformanceError";
    /** The smallest problem found that shows the fault. A cost model has none. */
    readonly problem: Problem | undefined;
    constructor(message: string, details?: {
        problem?: Problem;
        cause?: unknown;
    });
}

interface SmallProblemOptions {
    /** Each problem has some of these. A refinement, such as `storage-modes`, brings what it refines. */
    readonly features: readonly Feature[];
    /** Default 4. */
    readonly maxUnits?: number;
    /** Default 4. */
    readonly maxPeriods?: number;
}
/**
 * A fast-check arbitrary of small, awkward and mostly feasible problems: twin units, ties, zero
 * and equal limits, negative costs. It shrinks by dropping periods, units and fields.
 */
declare function smallProblems(options: SmallProblemOptions): Arbitrary<Problem>;

export { type CheckOptions, ConformanceError, type SmallProblemOptions, checkBounder, checkCostModel, checkDispatcher, smallProblems };
