import { firstFew, type Problem, refuseScenarios, type Result, validate } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { directCauses } from './causes/direct';
import { withDetails } from './details/details';
import { createContext, type SolveContext } from './engines/context';
import { planSearch } from './engines/plan';
import { checkOptions, type SolveOptions } from './options';
import type { Platform } from './platform';
import { finiteOrNull, verified } from './result';
import { withShortfallPrices } from './shortfall-prices';

/** The modules of a problem that was proved infeasible before any engine ran. */
export const DIRECT_CHECKS = { engine: 'direct-checks', dispatcher: 'none', bounder: 'none' };

export async function solveOn(
  platform: Platform,
  input: Problem,
  options: SolveOptions = {},
): Promise<Result> {
  if (input?.scenarios !== undefined) {
    checkOptions(options);
    const { problem, warnings } = validate(input);
    const known = [...warnings, ...skippedContingencies({ ...problem, scenarios: undefined })];
    // Loaded on first use, so that a page with one forecast does not download it.
    const { solveScenarios } = await import('./scenarios/solve');
    return solveScenarios(platform, withShortfallPrices(problem, options), options, known);
  }
  const began = performance.now();
  const { context, warnings } = acceptInput(platform, input, options);
  const finish = (
    more: readonly string[] = [],
  ): Pick<Result, 'times' | 'seconds' | 'warnings'> => ({
    ...(input.times && { times: input.times }),
    seconds: (performance.now() - began) / 1000,
    ...(warnings.length + more.length > 0 && { warnings: [...warnings, ...more] }),
  });
  if (options.uncertainty)
    warnings.push('the cost of uncertainty is left out, since the problem has no scenarios');
  const search = planSearch(context);

  const direct = directCauses(context.system);
  if (direct.length > 0) {
    return { status: 'infeasible', causes: direct, modules: DIRECT_CHECKS, ...finish() };
  }
  const answer = await search();
  const { incumbent, lowerBound, modules } = answer;
  if (incumbent) {
    const solved = { ...verified(context, answer, incumbent), ...finish(answer.warnings) };
    return withDetails(context.problem, solved);
  }
  if (lowerBound === Infinity) {
    const { diagnose } = await import('./causes/diagnose');
    return { status: 'infeasible', causes: [await diagnose(context)], modules, ...finish() };
  }
  return {
    status: 'unknown',
    lowerBound: finiteOrNull(lowerBound),
    modules,
    ...finish(answer.warnings),
  };
}

/** Checks a user's problem and options, and starts the clock. */
export function acceptInput(
  platform: Platform,
  input: Problem,
  options: SolveOptions,
  who = 'this function',
): { context: SolveContext; warnings: string[] } {
  checkOptions(options);
  const { problem, warnings } = validate(input);
  refuseScenarios(problem, who);
  const context = createContext(platform, withShortfallPrices(problem, options), options);
  return { context, warnings: [...warnings, ...skippedContingencies(problem)] };
}

function skippedContingencies(problem: Problem): string[] {
  const { contingencies = [] } = problem.network ?? {};
  if (contingencies.length === 0) return [];
  const names = dcGrid(problem).splitting.map((index) => contingencies[index].name);
  return names.length > 1
    ? [`${names.length} contingencies split the network, and are skipped: ${firstFew(names, ', ')}`]
    : names.map((name) => `contingency ${name} splits the network, and is skipped`);
}
