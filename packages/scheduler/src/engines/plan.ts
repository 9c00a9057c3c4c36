import { InputError } from '@switchcurve/model';
import { guardBranchingRule } from '../modules/guard-branching-rule';
import { namedModules } from '../modules/named';
import { type Answer, requireFeatures, type SolveContext } from './context';
import { measure } from './measures';
import { analytic, decomposition, milp } from './runs';
import { searchWithBuiltIns } from './stages';

const ENGINE_NAMED = { analytic, decomposition, milp };

/** Checks that the engine and modules asked for fit the solve, and returns the search that they make. */
export function planSearch(asked: SolveContext): () => Promise<Answer> {
  const context = withRuleInUse(withEngineImplied(asked));
  const { options } = context;
  if (options.engine && options.engine !== 'auto') {
    requireFeatures('engine', ENGINE_NAMED[options.engine](context), context);
  }
  const named = namedModules(context);
  // That engine is the `highs` bounder and a search of its own.
  const isMilp = options.engine === 'milp';
  const unusable = named.bounders.find(({ isOwn, name }) => isOwn || name !== 'highs');
  if (isMilp && unusable) {
    throw new InputError(
      `the milp engine proves its own bounds, and cannot use the bounder "${unusable.name}"; choose another engine`,
    );
  }
  const modules = isMilp ? { ...named, bounders: [] } : named;
  if (!modules.dispatcher && modules.bounders.length === 0)
    return () => searchWithBuiltIns(context);

  return async () => {
    // Loaded on first use, so that a page with no modules of its own does not download it.
    const { searchWithModules } = await import('./with-modules');
    const answer = await searchWithModules(context, modules);
    const { incumbent, lowerBound } = answer;
    context.control.report({
      cost: incumbent?.cost,
      lowerBound: Math.min(lowerBound, incumbent?.cost ?? -Infinity),
    });
    return named.account(answer);
  };
}

/** Only the analytic engine has a mode without branching. */
function withEngineImplied(context: SolveContext): SolveContext {
  const { engine = 'auto', branching = true } = context.options;
  if (branching || engine === 'analytic') return context;
  if (engine === 'auto') return { ...context, options: { ...context.options, engine: 'analytic' } };
  throw new InputError(`only the analytic engine has a mode without branching, not ${engine}`);
}

/** HiGHS branches by itself, so a user's rule keeps the search in our own tree. */
function withRuleInUse(context: SolveContext): SolveContext {
  const { options, coupled } = context;
  const { engine = 'auto', branchingRule } = options;
  if (!branchingRule) return context;
  if (engine === 'milp') {
    throw new InputError(
      'the milp engine branches by itself, and cannot use a branching rule; choose another engine',
    );
  }
  const measures = measure(context);
  const decomposes = engine === 'auto' && measures.decomposable && (coupled || !measures.analytic);
  const rule = guardBranchingRule(branchingRule);
  return {
    ...context,
    options: { ...options, engine: decomposes ? 'decomposition' : engine, branchingRule: rule },
  };
}
