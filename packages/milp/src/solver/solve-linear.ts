import type { Highs, HighsCallbackMap, Model } from 'highs';
import type { Answer, Basis, Deadline, LinearJob } from './job';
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
  job: LinearJob,
  deadline: Deadline,
): Answer<LinearJob> {
  const callbacks: HighsCallbackMap | undefined = deadline.signal && {
    [highs.constants.callbackType.simplexInterrupt](event) {
      if (deadline.shouldStop()) event.interrupt();
    },
  };
  model.options.set(PRECISE);
  if (job.basis) model.setBasis(grown(highs, job.basis, job));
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
  const duals = job.pricedRows ? marginalCosts(highs, model, job, deadline) : rowDual;
  return {
    status: 'solved',
    values: colValue,
    duals: duals.map((dual) => dual / job.costScale),
    basis,
  };
}

/** New rows start slack, and new columns at their lower bounds. */
function grown(highs: Highs, basis: Basis, { program }: LinearJob): Basis {
  const { lower, basic } = highs.constants.basisStatus;
  const colStatus = new Int32Array(program.cost.length).fill(lower);
  const rowStatus = new Int32Array(program.rowLower.length).fill(basic);
  colStatus.set(basis.colStatus);
  rowStatus.set(basis.rowStatus);
  return { colStatus, rowStatus };
}
