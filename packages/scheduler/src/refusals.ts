import { InputError, type Problem } from '@switchcurve/model';
import { planSearch } from './engines/plan';
import { checkOptions, type SolveOptions } from './options';
import { PORTABLE } from './platform';
import { acceptInput } from './solve';

/**
 * For a form that should offer only what fits: a function that says why `solve` would refuse some
 * options for this problem, or gives `undefined` if it would take them. It solves nothing.
 */
export function refusalsFor(problem: Problem): (options: SolveOptions) => string | undefined {
  const { context } = acceptInput(PORTABLE, problem, {});
  return (options) => {
    try {
      checkOptions(options);
      planSearch({ ...context, options });
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  };
}
