import type { Highs } from 'highs';
import type { SolverAnswer, Deadline, SolverRequest, Listener } from './request';
import { loadModel } from './load-model';
import { solveInteger } from './solve-integer';
import { solveLinear } from './solve-linear';

let runtime: Promise<Highs> | undefined;

async function loadHighs(): Promise<Highs> {
  try {
    const { default: load } = await import('highs');
    return await load();
  } catch (cause) {
    runtime = undefined;
    throw new Error(`HiGHS could not be loaded: ${(cause as Error).message}`, { cause });
  }
}

/** Blocks the thread while HiGHS runs. */
export async function solveInThread<Asked extends SolverRequest>(
  request: Asked,
  deadline: Deadline,
  listener: Listener = () => undefined,
): Promise<SolverAnswer<Asked>> {
  if (request.program.infeasible) return { status: 'infeasible' };
  const loading = (runtime ??= loadHighs());
  const highs = await loading;
  if (loading !== runtime) return solveInThread(request, deadline, listener);
  try {
    const model = loadModel(highs, request);
    const answer =
      request.kind === 'linear'
        ? solveLinear(highs, model, request, deadline)
        : solveInteger(highs, model, request, deadline, listener);
    model.dispose();
    return answer as SolverAnswer<Asked>;
  } catch (error) {
    // Whatever was thrown left HiGHS halfway, so the next request gets a new one, with an empty heap.
    runtime = undefined;
    if (isOutOfMemory(error)) return { status: 'out-of-memory' };
    throw error;
  }
}

/** A failed allocation aborts the WebAssembly instance. */
function isOutOfMemory(error: unknown): boolean {
  return error instanceof Error && /^Aborted\(|allocat|out of memory/i.test(error.message);
}
