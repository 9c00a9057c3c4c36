import { Prices, Fixings, Awaitable, Commitment, Control, Problem } from '@switchcurve/model';

/** One period's running cost, and its prices as a problem of one period would give them. */
interface PeriodCost {
    readonly cost: number;
    readonly prices: Prices;
}
/** Solves periods one at a time. Periods count from 0, and the arrays are indexed by unit. */
interface PeriodSolver {
    /** A good commitment that keeps the fixings, or `undefined` where none is found. */
    commit(period: number, fixings: Fixings): Awaitable<Commitment | undefined>;
    dispatch(period: number, commitment: Commitment): Awaitable<PeriodCost | 'infeasible'>;
}

interface MinUpDownOptions {
    /** Default: no time limit. When it says to stop, the best day so far is returned. */
    readonly control?: Control;
    /** Decisions to keep, over the whole horizon. Default none. */
    readonly fixings?: Fixings;
}
interface FeasibleDay {
    readonly commitment: Commitment;
    /** With start and stop costs. */
    readonly cost: number;
}
/**
 * Joins single periods into a day that keeps minimum times and fixed status, and pays for its
 * starts and stops. It knows nothing of ramps or of limits on starts and energy. It is a
 * heuristic: `undefined` means that it found no day, not that there is none.
 */
declare function minUpDown(problem: Problem, solver: PeriodSolver, { control, fixings }?: MinUpDownOptions): Promise<FeasibleDay | undefined>;

export { type FeasibleDay, type MinUpDownOptions, type PeriodCost, type PeriodSolver, minUpDown };
