import type { Highs, HighsCallbackMap, Model } from 'highs';
import type { SolverAnswer, Basis, Deadline, LinearRequest } from './request';
import { numericalTrouble, run } from './load-model';
import { marginalCosts } from './marginal-costs';

const PRECISE = { primal_feasibility_tolerance: 1e-8, dual_feasibility_tolerance: 1e-9 };
/** For a second opinion, before a program is called infeasible. */
const CAUTIOUS = {
  presolve: 'off',
  primal_feasibility_tolerance: 1e-7,
  dual_feasibility_tolerance: 1e-7,
};

export function solveLinear(
  highs: Highs,
  model: Model,
  request: LinearRequest,
  deadline: Deadline,
): SolverAnswer<LinearRequest> {
  const callbacks: HighsCallbackMap | undefined = deadline.signal && {
    [highs.constants.callbackType.simplexInterrupt](event) {
      if (deadline.shouldStop()) event.interrupt();
    },
  };
  model.options.set(PRECISE);
  if (request.basis) model.setBasis(grown(highs, request.basis, request));
  let ending = run(highs, model, deadline, callbacks);
  if (ending === 'infeasible' || ending === 'failed') {
    model.clearSolver();
    model.options.set(CAUTIOUS);
    ending = run(highs, model, deadline, callbacks);
  }
  if (ending === 'failed' || ending === 'node-limit') throw numericalTrouble(model);
  if (ending !== 'optimal') return { status: ending };

  const { colValue, rowDual } = model.getSolution();
  const basis = model.getBasis();
  const inMoney = (dual: number): number => dual / request.costScale;
  return {
    status: 'solved',
    values: colValue,
    duals: rowDual.map(inMoney),
    marginals: request.shifts && marginalCosts(highs, model, request, deadline).map(inMoney),
    basis,
  };
}

/** New rows start slack, and new columns at their lower bounds. */
function grown(highs: Highs, basis: Basis, { program }: LinearRequest): Basis {
  const { lower, basic } = highs.constants.basisStatus;
  const colStatus = new Int32Array(program.cost.length).fill(lower);
  const rowStatus = new Int32Array(program.rowLower.length).fill(basic);
  colStatus.set(basis.colStatus);
  rowStatus.set(basis.rowStatus);
  return { colStatus, rowStatus };
}
