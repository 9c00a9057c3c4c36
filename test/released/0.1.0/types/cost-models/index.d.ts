import { Curve, CompiledUnit, Unit, System, Commitment, Dispatch, StartCost, CostModel, PiecewiseCurve, Fixings } from '@switchcurve/model';

/**
 * The convex hull of a running cost between a unit's limits, which is all that prices can see.
 * Between breakpoints a and b, an hour costs `chord(P) + quadratic·(P − a)(P − b)`.
 */
interface ConvexCost {
    /** Rising, from the minimum output to the maximum. Just one where those are equal. */
    readonly outputs: readonly number[];
    /** At each of `outputs`. */
    readonly costs: readonly number[];
    readonly quadratic: number;
}
declare function convexCost(curve: Curve, minOutput: number, maxOutput: number): ConvexCost;
/** One for each period. Successive periods with the same cost and limits share one object. */
declare function convexCosts({ source, minOutput, maxOutput }: CompiledUnit): ConvexCost[];
/** The cost of an hour at an output between the limits. */
declare function costAt({ outputs, costs, quadratic }: ConvexCost, output: number): number;
/** The least output that minimises `cost − price·output`. */
declare function bestOutput({ outputs, costs, quadratic }: ConvexCost, price: number): number;

/** The value of a curve as given. The end pieces of a piecewise curve run on past its points. */
declare function curveValue(curve: Curve, output: number): number;
/** A unit's running cost in one period, in money for an hour, whichever way it was given. */
declare function runningCurve(cost: Unit['cost'], period: number): Curve;

/** One unit's start and stop costs, given whether it is on in each period. */
declare function switchingCost(unit: CompiledUnit, on: ArrayLike<number>, periodHours: number): number;
/** The whole cost of a dispatched commitment, on the cost curves as given. */
declare function scheduleCost(system: System, commitment: Commitment, dispatch: Dispatch): number;

/** The cost of a start after so many hours off, which may be infinite. It never falls with time. */
declare function startCostAfter(startCost: StartCost | undefined, hoursOff: number): number;

type Limits = Pick<CostModel, 'minOutput' | 'maxOutput'>;
/** `noLoad + linear·P + quadratic·P²`. Each coefficient defaults to 0. */
declare function quadraticCost(options: Limits & {
    noLoad?: number;
    linear?: number;
    quadratic?: number;
}): CostModel;
/** Straight lines between `[MW, cost]` points, convex or not. The limits default to their ends. */
declare function piecewiseCost(options: Partial<Limits> & Pick<PiecewiseCurve, 'points'>): CostModel;
/** `fuelPrice·fuel(P) + variableCost·P`. `variableCost` defaults to 0. */
declare function heatRateCost(options: Limits & {
    fuel: Curve;
    fuelPrice: number;
    variableCost?: number;
}): CostModel;

/**
 * Whether a commitment keeps every rule that needs no outputs: minimum times, fixed status,
 * outages, and the limits on starts and stops. Only such a commitment may be dispatched.
 */
declare function keepsOnOffRules(system: System, commitment: Commitment): boolean;

interface TabulateOptions {
    /** How far the lines may stray from the cost, as a share of its largest value. Default 1e-5. */
    readonly tolerance?: number;
    /** It is an error to need more points than this. Default 200. */
    readonly maxPoints?: number;
}
/**
 * A cost model as plain data, which any engine can solve and `verify` can check. It adds the
 * point that the lines miss by most, until they miss none by more than the tolerance.
 */
declare function tabulate(model: Omit<CostModel, 'bestOutput'>, options?: TabulateOptions): PiecewiseCurve;

/**
 * Fixes, in place, each of one unit's decisions that its minimum times, fixed status and other
 * fixings leave no choice in. Either value of a decision left free can be completed to a whole
 * legal day. Returns false where there is no such day.
 */
declare function narrowFixings(unit: CompiledUnit, row: Fixings): boolean;

export { type ConvexCost, type TabulateOptions, bestOutput, convexCost, convexCosts, costAt, curveValue, heatRateCost, keepsOnOffRules, narrowFixings, piecewiseCost, quadraticCost, runningCurve, scheduleCost, startCostAfter, switchingCost, tabulate };
