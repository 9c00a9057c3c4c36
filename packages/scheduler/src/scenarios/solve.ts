import type { Problem, Result } from '@switchcurve/model';
import type { SolveOptions } from '../options';
import type { Platform } from '../platform';
import { finiteOrNull } from '../result';
import { diagnoseClash, diagnoseScenario, directScenarioCauses } from './causes';
import { checkScenarioOptions, createScenarioContext } from './context';
import { SCENARIO_MODULES as modules, verifiedScenarios } from './result';
import { searchScenarios } from './search';

/** The one commitment of least expected cost, for a valid problem with scenarios. */
export async function solveScenarios(
  platform: Platform,
  problem: Problem,
  options: SolveOptions,
  known: readonly string[],
): Promise<Result> {
  const began = performance.now();
  checkScenarioOptions(options);
  const context = createScenarioContext(platform, problem, options);
  const finish = (...more: string[]): Pick<Result, 'times' | 'seconds' | 'warnings'> => ({
    ...(problem.times && { times: problem.times }),
    seconds: (performance.now() - began) / 1000,
    ...(known.length + more.length > 0 && { warnings: [...known, ...more] }),
  });

  const direct = directScenarioCauses(context);
  if (direct.length > 0) return { status: 'infeasible', causes: direct, modules, ...finish() };
  const { best, lowerBound, infeasible, stages, warnings } = await searchScenarios(context);
  if (best) {
    const { warnings: more = [], ...solved } = verifiedScenarios(context, best, lowerBound);
    return { ...solved, stages, ...finish(...warnings, ...more) };
  }
  if (lowerBound < Infinity)
    return {
      status: 'unknown',
      lowerBound: finiteOrNull(lowerBound),
      modules,
      ...finish(...warnings),
    };
  const cause = await (infeasible === undefined
    ? diagnoseClash(context)
    : diagnoseScenario(context, infeasible));
  return { status: 'infeasible', causes: [cause], modules, ...finish() };
}
