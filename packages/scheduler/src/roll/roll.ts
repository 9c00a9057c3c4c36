import type { Infeasible, Problem, Progress, Result, Solved, Unknown } from '@switchcurve/model';
import { rollHorizon, type RollingOptions } from '@switchcurve/rolling';
import { directCauses } from '../causes/direct';
import { withDetails } from '../details/details';
import { createContext } from '../engines/context';
import { planSearch } from '../engines/plan';
import { checkOptions, type SolveOptions } from '../options';
import type { Platform } from '../platform';
import { verified } from '../result';
import { acceptInput, DIRECT_CHECKS, solveOn } from '../solve';
import { causesOf } from './causes';
import { type PartlySolved, partlySolved, partToResume } from './partly-solved';
import { Tally } from './tally';
import { rollingTools } from './tools';
import { countPeriods } from './windows';

/** A solve's progress, with how much of the horizon is done. */
export interface RollProgress extends Progress {
  /** How many of the horizon's `periods` are kept so far. */
  readonly periodsSolved?: number;
  readonly periods?: number;
}

/** The time limit and the gap apply to each window. */
export interface RollOptions extends SolveOptions {
  /** How far each solve looks ahead. A whole number of periods. */
  readonly windowHours: number;
  /** How much of each window is kept. A whole number of periods, and no more than the window. */
  readonly stepHours: number;
  /** The `solved` of an earlier roll of this problem, which this one takes up from. */
  readonly resume?: PartlySolved;
  /** Called after each window. The whole horizon has no cost or bound before the end. */
  readonly onProgress?: (progress: RollProgress) => void;
}

/** A roll that ends early keeps the periods that it had solved. */
export type RollResult = Solved | ((Infeasible | Unknown) & { readonly solved?: PartlySolved });

export async function rollOn(
  platform: Platform,
  input: Problem,
  rollOptions: RollOptions,
): Promise<RollResult> {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const { windowHours, stepHours, resume, ...options } = { ...rollOptions };
  checkOptions(options);
  const { timeLimitSeconds, onProgress } = options;
  const untimed = { ...options, timeLimitSeconds: Infinity, onProgress: undefined };
  const { context, warnings } = acceptInput(platform, input, untimed, 'roll');
  const { problem, system, control } = context;
  const windows = countPeriods(problem, { windowHours, stepHours });
  if (windows.step + windows.lookAhead >= system.periods && resume === undefined)
    return solveOn(platform, input, options);

  const tally = new Tally();
  const solveWindow: RollingOptions['solveWindow'] = async (window, _, start) => {
    const own = {
      ...createContext(platform, window, { ...untimed, timeLimitSeconds, start: undefined }),
      start,
    };
    const search = planSearch(own);
    const isHopeless = directCauses(own.system).length > 0;
    const answer = isHopeless ? { lowerBound: Infinity, modules: DIRECT_CHECKS } : await search();
    tally.add(answer, own.control.gap);
    return answer;
  };
  const direct = directCauses(system);
  const rolled = await rollHorizon(
    problem,
    {
      ...windows,
      ...rollingTools(problem),
      solveWindow,
      resume: resume === undefined ? undefined : partToResume(problem, resume),
      backsUp: direct.length === 0,
      onKept: (periodsSolved) =>
        onProgress?.({
          cost: Infinity,
          lowerBound: -Infinity,
          seconds: seconds(),
          periodsSolved,
          periods: system.periods,
        }),
    },
    control,
    context.start,
  );

  const { incumbent, solved, proof } = rolled;
  const summary = tally.summary(warnings, !context.coupled);
  const finish = (): Pick<Result, 'times' | 'seconds' | 'modules' | 'warnings'> => ({
    ...(problem.times && { times: problem.times }),
    ...summary,
    seconds: seconds(),
  });
  if (incumbent) {
    const answer = { ...rolled, modules: summary.modules };
    return withDetails(problem, { ...verified(context, answer, incumbent), ...finish() });
  }
  const kept = solved && { solved: partlySolved(problem, solved) };
  const causes = proof ? await causesOf(proof, context, timeLimitSeconds) : direct;
  return causes.length > 0
    ? { status: 'infeasible', causes, ...kept, ...finish() }
    : { status: 'unknown', lowerBound: null, ...kept, ...finish() };
}
