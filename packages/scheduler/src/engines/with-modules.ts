import { type Bounder, FREE, type Incumbent, Interrupted, type Problem } from '@switchcurve/model';
import { dispatcherFor } from '../modules/built-in';
import { combineBounders } from '../modules/combine-bounders';
import { crossExamined } from '../modules/guard-bounder';
import type { NamedBounder, NamedModules } from '../modules/named';
import { bestOf, isSettled, resumeFrom } from './answers';
import { type Answer, handles, sideContext, type SolveContext, withShareOfTime } from './context';
import { analytic, run, treeSearch } from './runs';
import { searchWithBuiltIns } from './stages';
import { dispatchedBy } from './with-dispatcher';

/** Of the time left, what the steps before a named module may use. */
const SHARE_BEFORE_DISPATCHER = 0.7;
const SHARE_BEFORE_BOUNDER = 0.3;
/** Up to this many on/off decisions, a coupled day goes first to the analytic engine. */
const FEW_DECISIONS = 1000;
/** Past that many, the witness against a user's bounder is solved only to this gap. */
const WITNESS_GAP = 0.01;

/**
 * The analytic engine takes the named modules as its own. Where it is not the whole search, the
 * built-in engines find a schedule, and named bounders prove its bound. A named dispatcher has the
 * last word on either.
 */
export async function searchWithModules(
  context: SolveContext,
  { dispatcher, bounders }: NamedModules,
): Promise<Answer> {
  const { engine = 'auto' } = context.options;
  const { system, coupled } = context;
  const findWitness = witnesses(context);
  const examined = bounders.map((each) => ({
    ...each,
    ...(each.isOwn && crossExamined(each, findWitness)),
  }));
  const bounder = examined.length > 0 ? combineBounders(examined) : undefined;
  const byPeriod = async (each: SolveContext): Promise<Answer> => {
    const swapsLikeUnits = !dispatcher?.hasRefused();
    const parts = { dispatcher, bounder, trustDispatcher: dispatcher?.isExact, swapsLikeUnits };
    const found = await run(analytic(each, parts), each);
    // A dispatcher's own rules may tell units apart that the case does not.
    const isInDoubt = swapsLikeUnits && dispatcher?.hasRefused() && !isSettled(found, 0);
    return isInDoubt && !each.control.shouldStop() ? bestOf(found, await byPeriod(each)) : found;
  };
  const fitsAnalytic = engine === 'auto' && handles(analytic(context), context);
  if (engine === 'analytic' || (fitsAnalytic && !coupled)) {
    const found = await byPeriod(context);
    return dispatcher ? dispatchedBy(dispatcher, found, byPeriod, context) : found;
  }

  const before = dispatcher ? leavingTime(context, SHARE_BEFORE_DISPATCHER) : context;
  const isSmall = system.units.length * system.periods <= FEW_DECISIONS;
  const first =
    fitsAnalytic && (isSmall || bounder)
      ? await byPeriod(leavingTime(before, SHARE_BEFORE_BOUNDER))
      : undefined;
  const found = await searchAndProve(before, examined, first);
  if (!dispatcher) return found;
  return dispatchedBy(dispatcher, found, searchWithBuiltIns, context, first?.incumbent);
}

/** What is found in a share of the time is not yet the answer, so only its bounds are reported. */
function leavingTime(context: SolveContext, share: number, reportsBounds = true): SolveContext {
  const { control } = context;
  const report: typeof control.report = ({ lowerBound }) => {
    if (reportsBounds) control.report({ lowerBound });
  };
  return { ...context, control: { ...withShareOfTime(control, share), report } };
}

async function searchAndProve(
  context: SolveContext,
  bounders: readonly NamedBounder[],
  first: Answer | undefined,
): Promise<Answer> {
  // The engines' own search is the `decomposition` bounder at its strongest, so naming it keeps their bound.
  const others = bounders.filter(({ isOwn, name }) => isOwn || name !== 'decomposition');
  const keepsBound = bounders.length === 0 || others.length < bounders.length;
  const nodeBounder = keepsBound && others.length > 0 ? combineBounders(others) : undefined;
  const own = await searchWithBuiltIns(
    keepsBound ? { ...context, nodeBounder } : leavingTime(context, SHARE_BEFORE_BOUNDER, false),
  );
  if (own.lowerBound === Infinity) return own;
  const counted = keepsBound ? own : { ...own, lowerBound: -Infinity };
  let best = first ? bestOf(counted, first) : counted;
  if (others.length === 0) return best;

  // The engines may have met the gap with no search, and so without a word from the others.
  if (nodeBounder) best = await boundRoot(best, nodeBounder, context);
  const bounder = combineBounders(bounders);
  if (!isSettled(best, context.control.gap) && !context.control.shouldStop()) {
    const { branchingRule } = context.options;
    const tree = treeSearch({ bounder, dispatcher: dispatcherFor(context), branchingRule });
    best = bestOf(best, await run(tree, { ...context, start: resumeFrom(best, context) }));
  }
  return { ...best, modules: { ...best.modules, bounder: bounder.name } };
}

async function boundRoot(from: Answer, bounder: Bounder, context: SolveContext): Promise<Answer> {
  const { problem, system, control, start } = context;
  const free = new Int8Array(system.units.length * system.periods).fill(FREE);
  try {
    const bound = await (await bounder.prepare(problem, control))(start.fixings ?? free);
    const lowerBound = bound === 'infeasible' ? Infinity : bound.lowerBound;
    return { ...from, lowerBound: Math.max(from.lowerBound, lowerBound) };
  } catch (error) {
    if (error instanceof Interrupted) return from;
    throw error;
  }
}

/** A good schedule of each problem that a user's bounder is prepared on, to hold its claims against. */
function witnesses(context: SolveContext): (problem: Problem) => Promise<Incumbent | undefined> {
  const found = new WeakMap<Problem, Promise<Answer>>();
  return async (problem) => {
    const decisions = problem.units.length * problem.demand.length;
    const gap = decisions <= FEW_DECISIONS ? context.options.gap : WITNESS_GAP;
    if (!found.has(problem))
      found.set(
        problem,
        searchWithBuiltIns(sideContext(context, problem, { gap }, SHARE_BEFORE_BOUNDER)),
      );
    return (await found.get(problem))?.incumbent;
  };
}
