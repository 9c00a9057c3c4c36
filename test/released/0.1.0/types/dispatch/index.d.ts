import { Dispatcher, CostModel } from '@switchcurve/model';

/** Dispatches each period by itself, exactly: every unit between its limits has one incremental cost. */
declare function equalIncrementalCost(): Dispatcher;

interface SharedLoad {
    /** MW, in the order of the units. */
    readonly outputs: number[];
    /** The cost of one more MWh or, where no unit can rise, of the last. */
    readonly price: number;
    /** For an hour. */
    readonly cost: number;
}
/**
 * Shares a load among running units at equal incremental cost. It asks only for each unit's best
 * output at a price, so any convex cost model will do.
 */
declare function shareLoad(units: readonly CostModel[], load: number): SharedLoad | 'infeasible';

export { type SharedLoad, equalIncrementalCost, shareLoad };
