import type { Highs, HighsCallbackMap, Model } from 'highs';
import type { SolverAnswer, Deadline, IntegerRequest, Listener } from './request';
import { numericalTrouble, run } from './load-model';

export function solveInteger(
  highs: Highs,
  model: Model,
  request: IntegerRequest,
  deadline: Deadline,
  listener: Listener,
): SolverAnswer<IntegerRequest> {
  let best = -Infinity;
  const offerBound = (bound = -Infinity): void => {
    if (bound > best && bound < Infinity) listener({ bound: (best = bound) / request.costScale });
  };
  const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
  const callbacks: HighsCallbackMap = {
    [mipImprovingSolution]({ data }) {
      if (data.mip_solution) listener({ values: data.mip_solution });
    },
    [mipInterrupt](event) {
      offerBound(event.data.mip_dual_bound);
      if (deadline.shouldStop()) event.interrupt();
    },
  };

  model.options.set(request.options);
  if (request.start) completeStart(highs, model, request, deadline);
  if (deadline.shouldStop()) return { status: 'stopped' };
  let ending = run(highs, model, deadline, callbacks);
  if (ending === 'infeasible' || ending === 'failed') {
    // Presolve has been known to call a feasible program infeasible.
    model.clearSolver();
    model.options.set('presolve', 'off');
    ending = run(highs, model, deadline, callbacks);
  }
  if (ending === 'failed') throw numericalTrouble(model);
  if (ending === 'infeasible' || ending === 'stopped') return { status: ending };

  if (model.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible) {
    listener({ values: model.getSolution().colValue });
  }
  // With no integer column, HiGHS solves a linear program and reports no bound.
  const isLinear = !request.program.integer.includes(1);
  offerBound(isLinear ? model.getObjectiveValue() : Number(model.info.get('mip_dual_bound')));
  return ending === 'optimal'
    ? { status: 'searched', nodes: Number(model.info.get('mip_node_count')) }
    : { status: 'stopped' };
}

/**
 * HiGHS can complete a partial start by itself, but the bounds that it would report meanwhile hold
 * only for that start.
 */
function completeStart(
  highs: Highs,
  model: Model,
  request: IntegerRequest,
  deadline: Deadline,
): void {
  const { lower, upper } = request.program;
  const all = { kind: 'range', from: 0, to: lower.length - 1 } as const;
  const fixed = (bounds: number[]): number[] =>
    bounds.map((bound, column) => request.start?.get(column) ?? bound);
  model.changeColsBounds(all, fixed(lower), fixed(upper));
  const solution = run(highs, model, deadline) === 'optimal' && model.getSolution();
  model.changeColsBounds(all, lower, upper);
  model.clearSolver();
  if (solution) model.setSolution({ colValue: solution.colValue });
}
