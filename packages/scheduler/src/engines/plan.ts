import { type Incumbent, InputError, type Problem } from '@switchcurve/model';
import { namedBounder, namedDispatcher } from '../modules/named';
import { searchWithBuiltIns } from './stages';
import { type Answer, type SolveContext, requireFeatures, sideContext } from './context';
import { analytic, decomposition, milp } from './runs';
import { searchWithModules, SHARE_BEFORE_BOUNDER } from './with-modules';

const ENGINE_NAMED = { analytic, decomposition, milp };

/** Checks that the engine and modules asked for fit the solve, and returns the search that they make. */
export function planSearch(asked: SolveContext): () => Promise<Answer> {
  const context = withEngineImplied(asked);
  const { options } = context;
  if (options.engine && options.engine !== 'auto') {
    requireFeatures('engine', ENGINE_NAMED[options.engine](context), context);
  }
  const dispatcher = namedDispatcher(context);
  const bounder = namedBounder(context, (problem) => findWitness(context, problem));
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
  if (!parts.dispatcher && !parts.bounder) return () => searchWithBuiltIns(context);

  return async () => {
    const answer = await searchWithModules(context, parts);
    const { modules, incumbent, lowerBound } = answer;
    context.control.report({
      cost: incumbent?.cost,
      lowerBound: Math.min(lowerBound, incumbent?.cost ?? -Infinity),
    });
    if (typeof options.bounder !== 'object' || modules.bounder !== bounder?.name) return answer;
    return { ...answer, modules: { ...modules, boundRestsOn: bounder.name } };
  };
}

/** Only the analytic engine has a mode without branching. */
function withEngineImplied(context: SolveContext): SolveContext {
  const { engine = 'auto', branching = true } = context.options;
  if (branching || engine === 'analytic') return context;
  if (engine === 'auto') return { ...context, options: { ...context.options, engine: 'analytic' } };
  throw new InputError(`only the analytic engine has a mode without branching, not ${engine}`);
}

async function findWitness(
  context: SolveContext,
  problem: Problem,
): Promise<Incumbent | undefined> {
  const side = sideContext(context, problem, { gap: context.options.gap }, SHARE_BEFORE_BOUNDER);
  return (await searchWithBuiltIns(side)).incumbent;
}
