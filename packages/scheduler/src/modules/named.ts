import type { Bounder, Dispatcher, Incumbent, Problem } from '@switchcurve/model';
import { type Job, requireFeatures } from '../engines/job';
import { builtInBounder, builtInDispatcher } from './built-in';
import { guardBounder } from './guard-bounder';
import { guardDispatcher } from './guard-dispatcher';
import { checkModule } from './shapes';

/** The dispatcher that the options name, if any. A user's own is guarded. */
export function namedDispatcher(job: Job): Dispatcher | undefined {
  const named = job.options.dispatcher;
  if (named === undefined) return undefined;
  if (typeof named !== 'string') checkModule('dispatcher', named);
  const dispatcher =
    typeof named === 'string' ? builtInDispatcher(named, job) : guardDispatcher(named, job);
  requireFeatures('dispatcher', dispatcher, job);
  return dispatcher;
}

/** The bounder that the options name, if any. A user's own is guarded. */
export function namedBounder(
  job: Job,
  findWitness: (problem: Problem) => Promise<Incumbent | undefined>,
): Bounder | undefined {
  const named = job.options.bounder;
  if (named === undefined) return undefined;
  if (typeof named !== 'string') checkModule('bounder', named);
  const bounder =
    typeof named === 'string' ? builtInBounder(named, job) : guardBounder(named, job, findWitness);
  requireFeatures('bounder', bounder, job);
  return bounder;
}
