import type { Highs, HighsCallbackMap, Model } from 'highs';
import type { Deadline, Failure, SolverRequest } from './request';

/** HiGHS drops smaller coefficients. This is the least that it can be told to keep. */
const SMALLEST_COEFFICIENT = 1e-12;

export function createModel(highs: Highs): Model {
  const model = highs.createModel();
  model.options.set({ output_flag: false, small_matrix_value: SMALLEST_COEFFICIENT });
  return model;
}

export function loadModel(highs: Highs, { kind, program, costScale }: SolverRequest): Model {
  const numCols = program.cost.length;
  const numRows = program.rowLower.length;
  const model = createModel(highs);
  model.passModel({
    numCols,
    numRows,
    colCost: program.cost.map((cost) => cost * costScale),
    colLower: program.lower,
    colUpper: program.upper,
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    matrix: {
      format: 'csr',
      numCols,
      numRows,
      starts: program.starts,
      indices: program.columns,
      values: program.coefficients,
    },
    ...(kind === 'integer' && { integrality: program.integer }),
  });
  return model;
}

/** `failed` is numerical trouble, which other settings may get past. */
export type Ending = 'optimal' | 'node-limit' | 'failed' | Failure['status'];

export function run(
  highs: Highs,
  model: Model,
  deadline: Deadline,
  callbacks?: HighsCallbackMap,
): Ending {
  if (deadline.shouldStop()) return 'stopped';
  const seconds = deadline.secondsLeft();
  if (Number.isFinite(seconds)) model.options.set('time_limit', seconds);
  model.zeroAllClocks();
  try {
    model.run(callbacks);
  } catch (error) {
    if (!(error instanceof highs.errors.HighsError)) throw error;
    return 'failed';
  }
  const status = highs.constants.modelStatus;
  switch (model.getModelStatus()) {
    case status.optimal:
      return 'optimal';
    case status.infeasible:
    case status.unboundedOrInfeasible: // No cost can fall without end.
      return 'infeasible';
    case status.solutionLimit:
      return 'node-limit';
    case status.timeLimit:
    case status.interrupted:
      return 'stopped';
    default:
      return 'failed';
  }
}

export function numericalTrouble(model: Model): Error {
  return new Error(
    `HiGHS met numerical trouble, and gave up with model status ${model.getModelStatus()}`,
  );
}
