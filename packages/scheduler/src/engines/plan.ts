import { type Incumbent, InputError, type Problem } from '@switchcurve/model';
import { namedBounder, namedDispatcher } from '../modules/named';
import { searchWithBuiltIns } from './auto';
import { type Answer, type Job, requireFeatures, sideJob } from './job';
import { analytic, decomposition, milp } from './runs';
import { searchWithModules, SHARE_BEFORE_BOUNDER } from './with-modules';

const ENGINE_NAMED = { analytic, decomposition, milp };

/** Checks that the engine and modules asked for fit the job, and returns the search that they make. */
export function planSearch(asked: Job): () => Promise<Answer> {
  const job = withEngineImplied(asked);
  const { options } = job;
  if (options.engine && options.engine !== 'auto') {
    requireFeatures('engine', ENGINE_NAMED[options.engine](job), job);
  }
  const dispatcher = namedDispatcher(job);
  const bounder = namedBounder(job, (problem) => findWitness(job, problem));
  if (options.engine === 'milp' && bounder && options.bounder !== 'highs') {
    throw new InputError(
      `the milp engine proves its own bounds, and cannot use the bounder "${bounder.name}"; choose another engine`,
    );
  }
  const parts = {
    dispatcher,
    bounder: options.engine === 'milp' ? undefined : bounder,
    trustDispatcher: typeof options.dispatcher !== 'object',
  };
  if (!parts.dispatcher && !parts.bounder) return () => searchWithBuiltIns(job);

  return async () => {
    const answer = await searchWithModules(job, parts);
    const { modules, incumbent, lowerBound } = answer;
    job.control.report({
      cost: incumbent?.cost,
      lowerBound: Math.min(lowerBound, incumbent?.cost ?? -Infinity),
    });
    if (typeof options.bounder !== 'object' || modules.bounder !== bounder?.name) return answer;
    return { ...answer, modules: { ...modules, boundRestsOn: bounder.name } };
  };
}

/** Only the analytic engine has a mode without branching. */
function withEngineImplied(job: Job): Job {
  const { engine = 'auto', branching = true } = job.options;
  if (branching || engine === 'analytic') return job;
  if (engine === 'auto') return { ...job, options: { ...job.options, engine: 'analytic' } };
  throw new InputError(`only the analytic engine has a mode without branching, not ${engine}`);
}

async function findWitness(job: Job, problem: Problem): Promise<Incumbent | undefined> {
  const side = sideJob(job, problem, { gap: job.options.gap }, SHARE_BEFORE_BOUNDER);
  return (await searchWithBuiltIns(side)).incumbent;
}
