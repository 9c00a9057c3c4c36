import { loadModel } from './load-model';
import type { SolverAnswer, Deadline, SolverRequest, Listener } from './request';
import { withHighs } from './runtime';
import { solveInteger } from './solve-integer';
import { solveLinear } from './solve-linear';

/** Blocks the thread while HiGHS runs. */
export async function solveInThread<Asked extends SolverRequest>(
  request: Asked,
  deadline: Deadline,
  listener: Listener = () => undefined,
): Promise<SolverAnswer<Asked>> {
  if (request.program.infeasible) return { status: 'infeasible' };
  return withHighs((highs) => {
    const model = loadModel(highs, request);
    const answer =
      request.kind === 'linear'
        ? solveLinear(highs, model, request, deadline)
        : solveInteger(highs, model, request, deadline, listener);
    model.dispose();
    return answer as SolverAnswer<Asked>;
  });
}
