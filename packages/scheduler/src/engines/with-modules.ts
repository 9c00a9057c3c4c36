import { scheduleCost } from '@switchcurve/cost-models';
import { type Bounder, type Dispatcher, Interrupted } from '@switchcurve/model';
import { dispatcherFor } from '../modules/built-in';
import { bestOf, isSettled, resumeFrom } from './answers';
import { searchWithBuiltIns } from './stages';
import { type Answer, handles, type SolveContext, withShareOfTime } from './context';
import { analytic, type Parts, run, treeSearch } from './runs';

/** Of the time left, what built-in modules may use before a named one takes over. */
const SHARE_BEFORE_DISPATCHER = 0.8;
export const SHARE_BEFORE_BOUNDER = 0.3;

/**
 * The analytic engine takes both modules as its own. After any other engine, a named dispatcher
 * sets the outputs of the commitment found, and a named bounder proves its bound by a tree search.
 */
export async function searchWithModules(
  context: SolveContext,
  parts: Partial<Parts>,
): Promise<Answer> {
  const { engine = 'auto' } = context.options;
  const { bounder, dispatcher } = parts;
  const byPeriod =
    engine === 'auto' && (!context.coupled || bounder) && handles(analytic(context), context);
  if (engine === 'analytic' || byPeriod) {
    const answer = await run(analytic(context, parts), context);
    return engine === 'auto' && context.coupled && bounder
      ? prove(answer, bounder, parts, context)
      : answer;
  }

  const share = bounder ? SHARE_BEFORE_BOUNDER : SHARE_BEFORE_DISPATCHER;
  // The engine's own costs and bounds are not the ones that the named modules will stand by.
  const control = { ...withShareOfTime(context.control, share), report: () => {} };
  const found = await searchWithBuiltIns({ ...context, control });
  if (found.lowerBound === Infinity) return found;

  const dispatched = dispatcher ? await redispatch(found, dispatcher, context) : found;
  if (!bounder) return dispatched;
  const modules = { ...dispatched.modules, bounder: bounder.name };
  return prove({ ...dispatched, lowerBound: -Infinity, modules }, bounder, parts, context);
}

async function prove(
  from: Answer,
  bounder: Bounder,
  { dispatcher, trustDispatcher }: Partial<Parts>,
  context: SolveContext,
): Promise<Answer> {
  if (isSettled(from, context.control.gap) || context.control.shouldStop()) return from;
  const parts = { bounder, dispatcher: dispatcher ?? dispatcherFor(context), trustDispatcher };
  return bestOf(
    from,
    await run(treeSearch(parts), { ...context, start: resumeFrom(from, context) }),
  );
}

async function redispatch(
  found: Answer,
  dispatcher: Dispatcher,
  context: SolveContext,
): Promise<Answer> {
  if (!found.incumbent) return found;
  const { commitment } = found.incumbent;
  try {
    const dispatch = await (await dispatcher.prepare(context.problem, context.control))(commitment);
    if (dispatch === 'infeasible') {
      throw new Error(
        `${dispatcher.name} and ${found.modules.dispatcher} disagree on a commitment`,
      );
    }
    const cost = scheduleCost(context.system, commitment, dispatch);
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
