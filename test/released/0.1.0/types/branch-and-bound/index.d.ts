import { Bounder, Dispatcher, BranchingRule, Engine, Problem, Control, WarmStart, Outcome } from '@switchcurve/model';

interface BranchAndBoundOptions {
    readonly bounder: Bounder;
    readonly dispatcher: Dispatcher;
    /** Default: the decision with the most MW in doubt. */
    readonly branchingRule?: BranchingRule;
    /** The most calls to the bounder. Default none. */
    readonly maxNodes?: number;
    /**
     * Whether the dispatcher's cost, or its "infeasible", is proof about a commitment. If not, the
     * lower bound rests on the bounder alone. Default true.
     */
    readonly trustDispatcher?: boolean;
}
interface SearchOutcome extends Outcome {
    /** The calls made to the bounder. */
    readonly nodes: number;
    /** False where a limit on nodes or time ended the search. */
    readonly finished: boolean;
}
interface SearchEngine extends Engine {
    solve(problem: Problem, control: Control, start?: WarmStart): Promise<SearchOutcome>;
}
/** A best-first search over the on/off decisions. It handles what both of its modules do. */
declare function branchAndBound(options: BranchAndBoundOptions): SearchEngine;

export { type BranchAndBoundOptions, type SearchEngine, type SearchOutcome, branchAndBound };
