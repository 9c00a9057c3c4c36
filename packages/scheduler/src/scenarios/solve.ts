import type { Problem, Result } from '@switchcurve/model';
import { withShareOfTime } from '../engines/context';
import type { SolveOptions } from '../options';
import type { Platform } from '../platform';
import { finiteOrNull } from '../result';
import { diagnoseScenarios, directScenarioCauses } from './causes';
import { checkScenarioOptions, createScenarioContext, type ScenarioContext } from './context';
import { namedDispatch } from './named-dispatcher';
import { SCENARIO_MODULES as modules, verifiedScenarios } from './result';
import { searchScenarios } from './search';
import { SCENARIO_STEERING } from './steering';
import { uncertaintyOf } from './uncertainty';

/** The one commitment of least expected cost, for a valid problem with scenarios. */
export async function solveScenarios(
  platform: Platform,
  problem: Problem,
  options: SolveOptions,
  known: readonly string[],
): Promise<Result> {
  const began = performance.now();
  checkScenarioOptions(options);
  const pool = platform.scenarioThreads(problem, options.threads ?? 1);
  try {
    const { warnings: found = [], ...result } = await resultOf({
      ...createScenarioContext(platform, problem, options),
      pool,
    });
    const warnings = [...known, ...found];
    return {
      ...result,
      ...(problem.times && { times: problem.times }),
      seconds: (performance.now() - began) / 1000,
      ...(warnings.length > 0 && { warnings }),
    };
  } finally {
    pool?.close();
  }
}

type Untimed<Each = Result> = Each extends Result ? Omit<Each, 'seconds'> : never;

async function resultOf(context: ScenarioContext): Promise<Untimed> {
  const { options, control } = context;
  const redispatch = namedDispatch(context);
  const direct = directScenarioCauses(context);
  if (direct.length > 0) return { status: 'infeasible', causes: direct, modules };

  const { beforeDispatcher, beforeUncertainty } = SCENARIO_STEERING.shareOfTime;
  const share =
    (options.dispatcher ? beforeDispatcher : 1) * (options.uncertainty ? beforeUncertainty : 1);
  const { best, lowerBound, stages, warnings } = await searchScenarios({
    ...context,
    control: withShareOfTime(control, share),
  });
  if (!best && lowerBound === Infinity)
    return { status: 'infeasible', causes: [await diagnoseScenarios(context)], modules };
  if (!best)
    return {
      status: 'unknown',
      lowerBound: finiteOrNull(lowerBound),
      modules,
      warnings: [...warnings],
    };

  const named = await redispatch(best);
  const solved = verifiedScenarios(context, named.incumbents, lowerBound);
  return {
    ...solved,
    ...(options.uncertainty && {
      uncertainty: await uncertaintyOf(context, solved.scenarios ?? []),
    }),
    stages,
    modules: { ...modules, ...named.modules },
    warnings: [...warnings, ...named.warnings, ...(solved.warnings ?? [])],
  };
}
