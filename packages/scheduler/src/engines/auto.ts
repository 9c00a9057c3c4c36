import { builtInBounder, builtInDispatcher } from '../modules/built-in';
import { bestOf, isSettled, resumeFrom } from './answers';
import { type Answer, handles, type Job } from './job';
import { analytic, decomposition, milp, run, treeSearch, type WiredEngine } from './runs';

/** The further work past the default gap, in nodes times the on/off decisions in each. */
const FURTHER_WORK = 20_000;
/** A problem too large for this many nodes gets no further work. */
const FEWEST_NODES = 20;

/** Which built-in engines run, and in which order. An engine that the user named fits the job. */
export async function searchWithBuiltIns(job: Job): Promise<Answer> {
  const { engine = 'auto' } = job.options;
  if (engine === 'analytic') return run(analytic(job), job);
  if (engine === 'milp') return decideThenSearch(job, milp(job));
  if (engine === 'auto' && !job.coupled && handles(analytic(job), job)) {
    return run(analytic(job), job);
  }
  return decideThenSearch(job, handles(decomposition(job), job) ? decomposition(job) : milp(job));
}

/** Runs an engine, then an exact search: to the gap where that is not met, else for a few nodes. */
async function decideThenSearch(job: Job, engine: WiredEngine): Promise<Answer> {
  const { control, options, system } = job;
  const searchOn = async (from: Answer, gap: number, maxNodes?: number): Promise<Answer> => {
    if (isSettled(from, gap) || control.shouldStop()) return from;
    const next = { ...job, control: { ...control, gap }, start: resumeFrom(from, job) };
    return bestOf(from, await run(exactSearch(job, maxNodes), next));
  };

  const first = await run(engine, job);
  const answer = engine.name === 'milp' ? first : await searchOn(first, control.gap);
  const nodes = Math.floor(FURTHER_WORK / (system.units.length * system.periods));
  return options.gap === undefined && nodes >= FEWEST_NODES ? searchOn(answer, 0, nodes) : answer;
}

function exactSearch(job: Job, maxNodes?: number): WiredEngine {
  if (job.options.engine !== 'decomposition') return milp(job, maxNodes);
  const bounder = builtInBounder('decomposition', job);
  return treeSearch({ bounder, dispatcher: builtInDispatcher('ramp-aware', job) }, maxNodes);
}
