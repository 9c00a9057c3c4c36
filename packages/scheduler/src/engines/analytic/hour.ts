import {
  branchAndBound,
  type BranchAndBoundOptions,
  type SearchOutcome,
} from '@switchcurve/branch-and-bound';
import { scheduleCost } from '@switchcurve/cost-models';
import {
  type BoundFunction,
  type Commitment,
  compile,
  type Control,
  type Fixings,
  FREE,
  type Incumbent,
  type Problem,
  type WarmStart,
} from '@switchcurve/model';

export interface Parts extends Omit<BranchAndBoundOptions, 'maxNodes'> {
  readonly trustDispatcher: boolean;
  readonly branching: boolean;
}

/** One period as a problem of its own, with its modules prepared. Arrays are indexed by unit. */
export interface Hour {
  /** What the period's own rules fix, with any fixings asked for; `undefined` if they clash. */
  withRules(fixings: Fixings): Fixings | undefined;
  readonly bound: BoundFunction;
  dispatch(commitment: Commitment): Promise<Incumbent | undefined>;
  search(start: WarmStart, maxNodes: number, gap: number): Promise<SearchOutcome>;
}

export async function prepareHour(problem: Problem, parts: Parts, control: Control): Promise<Hour> {
  const system = compile(problem);
  // A period's own costs and bounds are no news about the whole problem.
  const quiet = { ...control, report: () => {} };
  const bound = await parts.bounder.prepare(problem, quiet);
  const dispatchOf = await parts.dispatcher.prepare(problem, quiet);
  const prepared = {
    ...parts,
    bounder: { name: parts.bounder.name, features: [], prepare: () => bound },
    dispatcher: {
      name: parts.dispatcher.name,
      features: parts.dispatcher.features,
      prepare: () => dispatchOf,
    },
  };

  return {
    bound,
    withRules(asked) {
      const fixings = asked.slice();
      const agrees = system.units.every(({ mustBeOn, mustBeOff }, unit) => {
        if (fixings[unit] === FREE && mustBeOn[0] !== mustBeOff[0]) fixings[unit] = mustBeOn[0];
        return !(mustBeOn[0] && fixings[unit] !== 1) && !(mustBeOff[0] && fixings[unit] !== 0);
      });
      return agrees ? fixings : undefined;
    },
    async dispatch(commitment) {
      const dispatch = await dispatchOf(commitment);
      if (dispatch === 'infeasible') return undefined;
      return {
        commitment,
        // Copied, since a dispatcher may use its buffer again.
        dispatch: { ...dispatch, output: new Float64Array(dispatch.output) },
        cost: scheduleCost(system, commitment, dispatch),
      };
    },
    search: (start, maxNodes, gap) =>
      branchAndBound({ ...prepared, maxNodes }).solve(problem, { ...quiet, gap }, start),
  };
}
