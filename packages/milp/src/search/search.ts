import type { Control, Fixings } from '@switchcurve/model';
import { type Candidate, candidateOf } from '../exact-dispatch';
import { addCapacityRows } from '../formulation/capacity';
import { formulate, type Formulation } from '../formulation/formulate';
import { dualBound } from '../program/dual-bound';
import { readDecisions } from '../read-solution';
import { solveRelaxation } from '../relaxation';
import type { Instance } from '../instance';
import type { Failure, SolverOptions } from '../solver/request';
import { addCuts, exclude } from './cuts';
import { dispatchRound, runRound } from './round';
import { type Standing, standingOf } from './standing';

/** The part of the gap that is set aside for what the tangents miss. */
export const TANGENTS_SHARE = 0.2;
/** The largest limit that HiGHS takes. */
const MOST_NODES = 2 ** 31 - 1;

export const USUAL: SolverOptions = {
  mip_abs_gap: 0,
  // It takes longer than a small program's whole solve, and finds little in a large one.
  mip_heuristic_run_feasibility_jump: false,
};
/** For when the usual tolerances leave the gap open, or let through a commitment that has no dispatch. */
export const STRICT: SolverOptions = { mip_feasibility_tolerance: 1e-8, presolve: 'off' };

export interface SearchOptions {
  readonly fixings?: Fixings;
  /** A schedule that keeps the fixings. */
  readonly known?: Candidate;
  readonly maxNodes?: number;
  readonly solverOptions?: SolverOptions;
  /** The clock for dispatching what the search has found. Default: the search's own. */
  readonly overtime?: Control;
}

type Status = 'closed' | Failure['status'];

export interface SearchResult {
  readonly best: Candidate | undefined;
  readonly lowerBound: number;
  readonly status: Status;
}

export async function search(
  instance: Instance,
  control: Control,
  options: SearchOptions,
): Promise<SearchResult> {
  const { fixings, known } = options;
  const formulation = formulate(instance, { fixings, accuracy: TANGENTS_SHARE * control.gap });
  if (!isLinear(formulation))
    addCapacityRows(formulation.program, instance.system, formulation.units);
  const standing = standingOf(control, instance.costScale, known);
  const status =
    (await relaxFirst(instance, formulation, standing)) ??
    (await closeGap(instance, formulation, standing, options));
  return { best: standing.best(), lowerBound: standing.lowerBound(), status };
}

/**
 * Most of the line limits that matter show up in the relaxation, which is far cheaper to repeat.
 * With no binaries and no curves, the relaxation is the whole problem.
 */
async function relaxFirst(
  instance: Instance,
  formulation: Formulation,
  standing: Standing,
): Promise<Status | undefined> {
  const { program } = formulation;
  if (!instance.grid && !isLinear(formulation)) return undefined;
  const relaxed = await solveRelaxation(instance, formulation, standing.control);
  if (relaxed.status === 'infeasible') return undefined;
  if (relaxed.status !== 'solved') return relaxed.status;
  if (isLinear(formulation)) {
    const decisions = readDecisions(formulation, relaxed.values);
    standing.offer(candidateOf(instance, formulation, decisions, relaxed));
  }
  standing.prove(dualBound(program, relaxed.duals).bound);
  return undefined;
}

function isLinear({ program, tangents }: Formulation): boolean {
  return !program.integer.includes(1) && tangents.isEmpty();
}

/**
 * The program is a relaxation: it has only some line limits, and tangents for its quadratics. So
 * solve it, dispatch its commitment exactly, add what it lacked, and repeat until the two agree.
 */
async function closeGap(
  instance: Instance,
  formulation: Formulation,
  standing: Standing,
  { maxNodes = Infinity, solverOptions, overtime = standing.control }: SearchOptions,
): Promise<Status> {
  const { control } = standing;
  const gap = control.gap * (formulation.tangents.isEmpty() ? 1 : 1 - TANGENTS_SHARE);
  let nodesLeft = maxNodes;
  let strict = false;
  let hasExcluded = false;

  while (!standing.isClosed()) {
    if (nodesLeft <= 0 || control.shouldStop()) return 'stopped';
    const options = {
      ...USUAL,
      mip_rel_gap: strict ? gap / 2 : gap,
      mip_max_nodes: Math.min(nodesLeft, MOST_NODES),
      ...solverOptions,
      ...(strict && STRICT),
    };
    const round = await runRound(instance, formulation, control, options, standing.best());
    const dispatched = await dispatchRound(instance, formulation, round, standing.cost(), overtime);
    const candidates = dispatched.filter((each) => each.status === 'feasible');
    candidates.forEach(standing.offer);

    const { answer, last } = round;
    const bound = answer.status === 'infeasible' ? Infinity : round.bound;
    if (!hasExcluded && standing.contradicts(bound)) {
      if (strict) return 'stopped';
      strict = true;
      continue;
    }
    standing.prove(bound);
    if (answer.status === 'infeasible') return standing.best() ? 'closed' : 'infeasible';
    if (answer.status !== 'searched') return answer.status;
    if (dispatched.some((each) => each.status === 'out-of-memory')) return 'out-of-memory';
    if (!last) return 'stopped';
    nodesLeft -= Math.max(1, answer.nodes);

    if (standing.isClosed() || addCuts(formulation, last, candidates) > 0) continue;
    // Only tolerances keep the two apart. Tighten them, and then set each such commitment aside.
    if (strict) exclude(formulation, last);
    hasExcluded = strict;
    strict = true;
  }
  return 'closed';
}
