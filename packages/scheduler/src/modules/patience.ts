import { type Awaitable, type Control, Interrupted } from '@switchcurve/model';
import { show } from '../words';
import { ModuleError, type Role } from './module-error';

/** A call that happens to be under way at the time limit gets this long to finish. */
const GRACE_SECONDS = 1;
const MILLISECONDS_BETWEEN_LOOKS = 20;

/** Makes the error for one module's fault. */
export type Blame = (fault: string, options?: ErrorOptions) => ModuleError;

export function blaming(role: Role, name: string): Blame {
  return (fault, options) => new ModuleError(role, name, fault, options);
}

/** What a module may see of a control. It cannot report progress, which nothing has checked. */
export function controlForModule(control: Control): Control {
  return { ...control, report: () => {} };
}

/**
 * Calls into a user's module. `given` is the control that the module holds, and `solve` has the
 * time limit that its promise must not outlast.
 */
export async function callModule(
  call: () => Awaitable<unknown>,
  blame: Blame,
  { given, solve }: { readonly given: Control; readonly solve: Control },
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
