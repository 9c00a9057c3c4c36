import { type Control, Interrupted, type Problem } from '@switchcurve/model';
import { show } from '../words';
import type { Blame } from './module-error';

/** A call that happens to be under way at the time limit gets this long to finish. */
const GRACE_SECONDS = 1;
const MILLISECONDS_BETWEEN_LOOKS = 20;

interface Controls {
  /** The one that the module holds. */
  readonly given: Control;
  /** The one with the time limit that the module's promises must not outlast. */
  readonly solve: Control;
}

/** A module whose answers are not yet known to have any shape. */
interface Untrusted {
  prepare(problem: Problem, control: Control): unknown;
}

/** Prepares a user's module on its own copy of the problem, and returns the way to ask it things. */
export async function prepareModule(
  module: Untrusted,
  problem: Problem,
  blame: Blame,
  controls: Controls,
): Promise<(...input: unknown[]) => Promise<unknown>> {
  // It may not report progress, which nothing has checked.
  const control = { ...controls.given, report: () => {} };
  const prepared = await callModule(
    () => module.prepare(structuredClone(problem), control),
    blame,
    controls,
  );
  if (typeof prepared !== 'function')
    throw blame(`returned ${show(prepared)} from prepare; expected a function`);
  return (...input) => callModule(() => prepared(...input), blame, controls);
}

/** Turns a throw, or a promise that outlasts the time limit, into an error that names the module. */
async function callModule(
  call: () => unknown,
  blame: Blame,
  { given, solve }: Controls,
): Promise<unknown> {
  const rethrow = (error: unknown): never => {
    // By name, since the module may have its own copy of the class, or pass the signal to `fetch`.
    const gaveUp = error instanceof Error && ['Interrupted', 'AbortError'].includes(error.name);
    if (gaveUp && given.shouldStop()) throw new Interrupted();
    const message = error instanceof Error ? error.message : show(error);
    throw blame(`failed: ${message}`, { cause: error });
  };

  let timer: ReturnType<typeof setInterval> | undefined;
  const overdue = new Promise<never>((_, reject) => {
    let lastInTime = performance.now();
    timer = setInterval(() => {
      if (solve.signal?.aborted) reject(new Interrupted());
      else if (!solve.shouldStop()) lastInTime = performance.now();
      else if (performance.now() - lastInTime > 1000 * GRACE_SECONDS) {
        reject(blame('gave no answer within the time limit'));
      }
    }, MILLISECONDS_BETWEEN_LOOKS);
  });
  try {
    return await Promise.race([(async () => call())().catch(rethrow), overdue]);
  } finally {
    clearInterval(timer);
  }
}
