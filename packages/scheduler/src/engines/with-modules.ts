import { scheduleCost } from '@switchcurve/cost-models';
import { type Bounder, type Dispatcher, Interrupted } from '@switchcurve/model';
import { dispatcherFor } from '../modules/built-in';
import { bestOf, isSettled, resumeFrom } from './answers';
import { searchWithBuiltIns } from './auto';
import { type Answer, handles, type Job, withShareOfTime } from './job';
import { analytic, type Parts, run, treeSearch } from './runs';

/** Of the time left, what built-in modules may use before a named one takes over. */
const SHARE_BEFORE_DISPATCHER = 0.8;
export const SHARE_BEFORE_BOUNDER = 0.3;

/**
 * The analytic engine takes both modules as its own. After any other engine, a named dispatcher
 * sets the outputs of the commitment found, and a named bounder proves its bound by a tree search.
 */
export async function searchWithModules(job: Job, parts: Partial<Parts>): Promise<Answer> {
  const { engine = 'auto' } = job.options;
  const { bounder, dispatcher } = parts;
  const byPeriod = engine === 'auto' && (!job.coupled || bounder) && handles(analytic(job), job);
  if (engine === 'analytic' || byPeriod) {
    const answer = await run(analytic(job, parts), job);
    return engine === 'auto' && job.coupled && bounder
      ? prove(answer, bounder, parts, job)
      : answer;
  }

  const share = bounder ? SHARE_BEFORE_BOUNDER : SHARE_BEFORE_DISPATCHER;
  // The engine's own costs and bounds are not the ones that the named modules will stand by.
  const control = { ...withShareOfTime(job.control, share), report: () => {} };
  const found = await searchWithBuiltIns({ ...job, control });
  if (found.lowerBound === Infinity) return found;

  const dispatched = dispatcher ? await redispatch(found, dispatcher, job) : found;
  if (!bounder) return dispatched;
  const modules = { ...dispatched.modules, bounder: bounder.name };
  return prove({ ...dispatched, lowerBound: -Infinity, modules }, bounder, parts, job);
}

async function prove(
  from: Answer,
  bounder: Bounder,
  { dispatcher, trustDispatcher }: Partial<Parts>,
  job: Job,
): Promise<Answer> {
  if (isSettled(from, job.control.gap) || job.control.shouldStop()) return from;
  const parts = { bounder, dispatcher: dispatcher ?? dispatcherFor(job), trustDispatcher };
  return bestOf(from, await run(treeSearch(parts), { ...job, start: resumeFrom(from, job) }));
}

async function redispatch(found: Answer, dispatcher: Dispatcher, job: Job): Promise<Answer> {
  if (!found.incumbent) return found;
  const { commitment } = found.incumbent;
  try {
    const dispatch = await (await dispatcher.prepare(job.problem, job.control))(commitment);
    if (dispatch === 'infeasible') {
      throw new Error(
        `${dispatcher.name} and ${found.modules.dispatcher} disagree on a commitment`,
      );
    }
    const cost = scheduleCost(job.system, commitment, dispatch);
    return {
      ...found,
      incumbent: { commitment, dispatch, cost },
      stages: [...(found.stages ?? []), { name: 'dispatch', cost }],
      modules: { ...found.modules, dispatcher: dispatcher.name },
    };
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    const warning = `the solve stopped before the dispatcher "${dispatcher.name}" answered, so the outputs are the engine's own`;
    return { ...found, warnings: [...(found.warnings ?? []), warning] };
  }
}
