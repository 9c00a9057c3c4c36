import type { Control, LinearSolver, SparseProgram, SparseSolution } from '@switchcurve/model';
import type { Highs, Model } from 'highs';
import { createModel, run } from './solver/load-model';
import { withHighs } from './solver/runtime';

/** The programs come scaled, and near their optimum. Exact steepest edges halve the pivots from there. */
const WARM = {
  presolve: 'off',
  simplex_scale_strategy: 0,
  simplex_dual_edge_weight_strategy: 2,
  dual_feasibility_tolerance: 1e-8,
};
/** For a second opinion, after numerical trouble. */
const COLD = { simplex_scale_strategy: 2, dual_feasibility_tolerance: 1e-7 };

/** HiGHS's simplex method, for decomposition's sparse master. It blocks the thread while it runs. */
export function highsLinearSolver(): LinearSolver {
  return async (program, control) => {
    const answer = await withHighs((highs) => {
      const model = createModel(highs);
      const solution = solve(highs, model, program, control);
      model.dispose();
      return { solution };
    });
    return 'solution' in answer ? answer.solution : undefined;
  };
}

function solve(
  highs: Highs,
  model: Model,
  program: SparseProgram,
  control: Control,
): SparseSolution | undefined {
  const { cost, lower, upper, rowLower, rowUpper, starts, rows, entries, basis } = program;
  const size = { numCols: cost.length, numRows: rowLower.length };
  model.options.set(WARM);
  model.passModel({
    ...size,
    colCost: cost,
    colLower: lower,
    colUpper: upper,
    rowLower,
    rowUpper,
    matrix: { format: 'csc', ...size, starts, indices: rows, values: entries },
  });
  model.setBasis({ colStatus: basis.columns, rowStatus: basis.rows });
  let ending = run(highs, model, control);
  if (ending === 'failed') {
    model.clearSolver();
    model.options.set(COLD);
    ending = run(highs, model, control);
  }
  if (ending !== 'optimal') return undefined;
  const { colValue, rowValue, rowDual } = model.getSolution();
  const { colStatus, rowStatus } = model.getBasis();
  return {
    values: colValue,
    rowValues: rowValue,
    duals: rowDual,
    basis: { columns: colStatus, rows: rowStatus },
    pivots: Number(model.info.get('simplex_iteration_count')),
  };
}
