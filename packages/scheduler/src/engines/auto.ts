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
  if (engine === 'analytic' || (engine === 'auto' && !job.coupled && handles(analytic(job), job))) {
    return run(analytic(job), job);
  }
  const nodes = furtherNodes(job);
  if (engine === 'milp' || !handles(decomposition(job), job)) {
    const answer = await run(milp(job), job);
    return nodes > 0 ? searchOn(answer, milp(job, nodes), job, 0) : answer;
  }
  // Decomposition closes the gap by itself, unless rounding error leaves a node undecided.
  const answer = await run(decomposition(job, nodes), job);
  return searchOn(answer, engine === 'auto' ? milp(job) : plainTree(job), job, job.control.gap);
}

/** How many nodes to search for the optimum once the default gap is met. */
function furtherNodes({ options, system }: Job): number {
  const nodes = Math.floor(FURTHER_WORK / Math.max(1, system.units.length * system.periods));
  return options.gap === undefined && nodes >= FEWEST_NODES ? nodes : 0;
}

/** Takes an answer on to a gap with another engine, if it is not there yet. */
async function searchOn(from: Answer, engine: WiredEngine, job: Job, gap: number): Promise<Answer> {
  if (isSettled(from, gap) || job.control.shouldStop()) return from;
  const next = { ...job, control: { ...job.control, gap }, start: resumeFrom(from, job) };
  return bestOf(from, await run(engine, next));
}

function plainTree(job: Job): WiredEngine {
  const bounder = builtInBounder('decomposition', job);
  return treeSearch({ bounder, dispatcher: builtInDispatcher('ramp-aware', job) });
}
