import { availableParallelism } from 'node:os';
import { InputError } from '@switchcurve/model';
import { modulesFingerprint } from './fingerprint';
import { plan } from './folder/plan';
import type { CaseReport } from './folder/summary';
import type { Job, Runner } from './job';
import { isBuiltIn, type ModuleNames, ROLES } from './modules';
import type { BatchOptions } from './options';
import { solveAll } from './solve-all';

/** Solves each case, and writes its result as it finishes. A bad case does not stop the rest. */
export async function runBatch(
  paths: readonly string[],
  options: BatchOptions,
): Promise<CaseReport[]> {
  const { builtIn, own } = splitModules(options);
  if (options.redis !== undefined && Object.keys(own).length > 0) {
    const named = Object.values(own).join(' and ');
    throw new InputError(`a job carries no code, so name ${named} when you start each worker`);
  }
  const modules = modulesFingerprint(own);
  const runner = await openRunner(paths.length, own, options);
  const stop = (): void => void runner.close();
  options.signal?.addEventListener('abort', stop);
  try {
    const cases = await plan(paths, options.out);
    const template = { read: options.read ?? {}, solve: { ...options.solve, ...builtIn } };
    return await solveAll(cases, { runner, template, modules }, options);
  } finally {
    options.signal?.removeEventListener('abort', stop);
    await runner.close();
  }
}

/** A built-in name is data, and travels with the job. A user's module is code, and does not. */
function splitModules(names: ModuleNames): { builtIn: Job['solve']; own: ModuleNames } {
  const builtIn: Record<string, string> = {};
  const own: Record<string, string> = {};
  for (const role of ROLES) {
    const name = names[role];
    if (name !== undefined) (isBuiltIn(role, name) ? builtIn : own)[role] = name;
  }
  return { builtIn, own };
}

async function openRunner(cases: number, own: ModuleNames, options: BatchOptions): Promise<Runner> {
  const { redis, threads = availableParallelism() } = options;
  if (redis === undefined) {
    const { threadRunner } = await import('./threads');
    return threadRunner(Math.max(1, Math.min(threads, cases)), own);
  }
  const { queueRunner } = await import('./redis/queue');
  return queueRunner({ ...options, redis });
}
