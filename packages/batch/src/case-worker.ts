import { Console } from 'node:console';
import { readCase } from '@switchcurve/formats';
import { solve } from '@switchcurve/scheduler/node';
import { type Failure, failureOf, type Job, type JobOutcome } from './job';
import { loadModules, type ModuleNames, type Modules } from './modules';

// Standard output is for results, so what a plug-in logs goes to standard error.
Object.assign(console, new Console(process.stderr));

/** A thread serves one pool, and so one pair of modules. */
let loaded: Promise<Modules> | undefined;

export async function checkModules(modules: ModuleNames): Promise<Failure | undefined> {
  return (loaded ??= loadModules(modules)).then(() => undefined, failureOf);
}

export async function solveJob(task: { job: Job; modules: ModuleNames }): Promise<JobOutcome> {
  const { job, modules } = task;
  try {
    const { problem, warnings } = await readCase(job.files, job.read);
    const result = await solve(problem, {
      ...(await (loaded ??= loadModules(modules))),
      ...job.solve,
    });
    const all = [...new Set([...warnings, ...(result.warnings ?? [])])];
    return { result: all.length > 0 ? { ...result, warnings: all } : result };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
