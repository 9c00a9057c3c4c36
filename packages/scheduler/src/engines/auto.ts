import { type Feature, OPTIMAL_GAP, relativeGap } from '@switchcurve/model';
import { builtInBounder, builtInDispatcher } from '../modules/built-in';
import { bestOf, isSettled, resumeFrom } from './answers';
import { type Answer, handles, type Job } from './job';
import { periodByPeriod } from './period-by-period';
import { analytic, decomposition, milp, run, treeSearch, type WiredEngine } from './runs';

/** The further work past the default gap, in nodes times the on/off decisions in each. */
const FURTHER_WORK = 20_000;
/** A problem too large for this many nodes gets no further work. */
const FEWEST_NODES = 20;

/** These let a mix slip round decomposition's cuts, which see one period's capacity at a time. */
const BLUNTING: readonly Feature[] = [
  'network',
  'areas',
  'storage',
  'reserve-products',
  'largest-unit-reserve',
  'energy-limits',
  'start-limits',
];
/** Up to this many on/off decisions, HiGHS closes such a problem's gap sooner. */
const FEW_DECISIONS = 2000;
/** Up to this many, it takes over any problem that has not yielded to `STUBBORN_NODES`. */
const VERY_FEW_DECISIONS = 500;
const STUBBORN_NODES = 300;

/** Which built-in engines run, and in which order. An engine that the user named fits the job. */
export async function searchWithBuiltIns(job: Job): Promise<Answer> {
  const { engine = 'auto' } = job.options;
  if (engine === 'analytic') return run(analytic(job), job);
  if (!job.coupled) return run(periodsApart(job), job);
  if (engine === 'milp' || !handles(decomposition(job), job)) {
    return searchFurther(await run(milp(job), job), job);
  }
  if (engine === 'auto') return auto(job);

  // Decomposition closes the gap by itself, unless rounding error leaves a node undecided.
  const answer = await run(decomposition(job, { furtherNodes: furtherNodes(job) }), job);
  const bounder = builtInBounder('decomposition', job);
  return searchOn(
    answer,
    treeSearch({ bounder, dispatcher: builtInDispatcher('ramp-aware', job) }),
    job,
  );
}

function periodsApart(job: Job): WiredEngine {
  const { engine = 'auto' } = job.options;
  // The trajectory walk cannot follow penalty factors, which leaves `analytic` slow to prove them.
  const walkable = job.problem.units.every(({ penaltyFactor = 1 }) => penaltyFactor === 1);
  if (engine === 'auto' && walkable && handles(analytic(job), job)) return analytic(job);
  return periodByPeriod(engine === 'decomposition' ? decomposition(job) : milp(job));
}

async function auto(job: Job): Promise<Answer> {
  const decisions = decisionsOf(job);
  if (decisions <= FEW_DECISIONS && job.features.some((feature) => BLUNTING.includes(feature))) {
    const rounded = await run(decomposition(job, { maxNodes: 0 }), job);
    return searchFurther(await searchOn(rounded, milp(job), job), job);
  }
  const nodes = furtherNodes(job);
  const maxNodes = decisions <= VERY_FEW_DECISIONS ? STUBBORN_NODES : undefined;
  const engine = decomposition(job, { maxNodes, furtherNodes: nodes });
  // On a small day without ramps, the thesis's heuristic often finds the optimum itself.
  const answer =
    nodes > 0 && handles(analytic(job), job)
      ? await searchOn(await run(analytic(job), job), engine, job, 0, job.control.gap)
      : await run(engine, job);
  return searchOn(answer, milp(job), job);
}

function decisionsOf({ system }: Job): number {
  return Math.max(1, system.units.length * system.periods);
}

/** How many nodes to search for the optimum once the default gap is met. */
function furtherNodes(job: Job): number {
  const nodes = Math.floor(FURTHER_WORK / decisionsOf(job));
  return job.options.gap === undefined && nodes >= FEWEST_NODES ? nodes : 0;
}

async function searchFurther(from: Answer, job: Job): Promise<Answer> {
  const nodes = furtherNodes(job);
  return nodes > 0 ? searchOn(from, milp(job, nodes), job, 0) : from;
}

/** Gives an answer that is not yet within `enough` to another engine, which aims at `gap`. */
async function searchOn(
  from: Answer,
  engine: WiredEngine,
  job: Job,
  enough = job.control.gap,
  gap = enough,
): Promise<Answer> {
  if (isSettled(from, enough) || job.control.shouldStop()) return from;
  const next = { ...job, control: { ...job.control, gap }, start: resumeFrom(from, job) };
  const found = await run(engine, next);
  const best = bestOf(from, found);
  // The result names the engine that the user named, or else the one that found its schedule.
  const gain = relativeGap(from.incumbent?.cost ?? Infinity, found.incumbent?.cost ?? Infinity);
  const tookOver =
    (job.options.engine ?? 'auto') === 'auto' && found.incumbent && gain > OPTIMAL_GAP;
  return tookOver ? { ...best, modules: { ...best.modules, engine: engine.name } } : best;
}
