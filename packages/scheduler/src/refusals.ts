import { InputError, type Problem, validate } from '@switchcurve/model';
import { planSearch } from './engines/plan';
import { checkOptions, type SolveOptions } from './options';
import { PORTABLE } from './platform';
import { checkScenarioOptions } from './scenarios/context';
import { acceptInput } from './solve';

/**
 * For a form that should offer only what fits: a function that says why `solve` would refuse some
 * options for this problem, or gives `undefined` if it would take them. It solves nothing.
 */
export function refusalsFor(problem: Problem): (options: SolveOptions) => string | undefined {
  const hasScenarios = problem?.scenarios !== undefined;
  if (hasScenarios) validate(problem);
  const context = hasScenarios ? undefined : acceptInput(PORTABLE, problem, {}).context;
  return (options) => {
    try {
      checkOptions(options);
      if (context) planSearch({ ...context, options });
      else checkScenarioOptions(options);
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  };
}
