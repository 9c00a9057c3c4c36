import { type Control, type Fixings, OPTIMAL_GAP, relativeGap } from '@switchcurve/model';
import type { Candidate } from '../exact-dispatch';
import { formulate } from '../formulation/formulate';
import { dualBound } from '../program/dual-bound';
import { solveRelaxation } from '../relaxation';
import type { Setting } from '../setting';
import type { Failure, SolverOptions } from '../solver/job';
import { addCuts, exclude } from './cuts';
import { dispatchRound, runRound } from './round';

/** The part of the gap that is set aside for what the tangents miss. */
const TANGENTS_SHARE = 0.2;
/** A cost, as HiGHS sees it, that is within its tolerance of nothing. */
const NEGLIGIBLE_COST = 1e-6;
/** A bound this far above a known schedule's cost, relatively, shows that HiGHS has erred. */
const CONTRADICTION = 1e-6;

const USUAL: SolverOptions = {
  mip_abs_gap: 0,
  // It takes longer than a small program's whole solve, and finds little in a large one.
  mip_heuristic_run_feasibility_jump: false,
};
/** For when the usual tolerances leave the gap open, or let through a commitment that has no dispatch. */
const STRICT: SolverOptions = { mip_feasibility_tolerance: 1e-8, presolve: 'off' };

export interface SearchOptions {
  readonly fixings?: Fixings;
  /** A schedule that keeps the fixings. */
  readonly known?: Candidate;
  readonly maxNodes?: number;
  readonly solverOptions?: SolverOptions;
}

export interface SearchResult {
  readonly best: Candidate | undefined;
  readonly lowerBound: number;
  readonly status: 'closed' | Failure['status'];
}

/**
 * The program is a relaxation: it has only some line limits, and tangents for its quadratics. So
 * solve it, dispatch its commitment exactly, add what it lacked, and repeat until the two agree.
 */
export async function search(
  setting: Setting,
  control: Control,
  { fixings, known, maxNodes = Infinity, solverOptions }: SearchOptions,
): Promise<SearchResult> {
  const formulation = formulate(setting, { fixings, accuracy: TANGENTS_SHARE * control.gap });
  const gap = control.gap * (formulation.tangents.isEmpty() ? 1 : 1 - TANGENTS_SHARE);
  let best = known;
  let bound = -Infinity;
  let nodesLeft = maxNodes;
  let strict = false;
  let hasExcluded = false;
  const cost = (): number => best?.cost ?? Infinity;
  const lowerBound = (): number =>
    cost() - bound > NEGLIGIBLE_COST / setting.costScale ? bound : cost();
  const result = (status: SearchResult['status']): SearchResult => ({
    best,
    lowerBound: lowerBound(),
    status,
  });
  // Once a commitment is ruled out, the program's bound holds only for the others.
  const capped: Control = {
    ...control,
    report: (found) =>
      control.report({ ...found, lowerBound: Math.min(found.lowerBound ?? -Infinity, cost()) }),
  };

  if (setting.grid) {
    // Most of the limits that matter show up in the relaxation, which is far cheaper to repeat.
    const relaxed = await solveRelaxation(setting, formulation, control);
    if (relaxed.status === 'solved') bound = dualBound(formulation.program, relaxed.duals).bound;
    else if (relaxed.status !== 'infeasible') return result(relaxed.status);
    capped.report({ lowerBound: bound });
  }

  while (relativeGap(cost(), lowerBound()) > Math.max(control.gap, OPTIMAL_GAP)) {
    if (nodesLeft <= 0 || control.shouldStop()) return result('stopped');
    const options = {
      ...USUAL,
      mip_rel_gap: strict ? gap / 2 : gap,
      ...(nodesLeft < Infinity && { mip_max_nodes: nodesLeft }),
      ...solverOptions,
      ...(strict && STRICT),
    };
    const round = await runRound(setting, formulation, capped, options, best);
    const { answer, last } = round;
    const dispatched = await dispatchRound(setting, formulation, round, cost());
    const candidates = dispatched.filter((each) => each.status === 'feasible');
    for (const candidate of candidates) if (candidate.cost < cost()) best = candidate;

    const proved = answer.status === 'infeasible' ? Infinity : round.bound;
    if (
      !hasExcluded &&
      proved > cost() + CONTRADICTION * (Math.abs(cost()) + 1 / setting.costScale)
    ) {
      if (strict) return result('stopped');
      strict = true;
      continue;
    }
    bound = Math.max(bound, proved);
    control.report({
      cost: cost(),
      lowerBound: bound < Infinity || best ? lowerBound() : undefined,
    });
    if (answer.status === 'infeasible') return result(best ? 'closed' : 'infeasible');
    if (answer.status !== 'searched') return result(answer.status);
    if (dispatched.some((each) => each.status === 'out-of-memory')) return result('out-of-memory');
    nodesLeft -= Math.max(1, answer.nodes);

    if (!last || addCuts(formulation, last, candidates) > 0) continue;
    if (strict) {
      exclude(formulation, last);
      hasExcluded = true;
    }
    strict = true;
  }
  return result('closed');
}
