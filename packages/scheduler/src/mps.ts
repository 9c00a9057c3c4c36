import { type MpsFile, programAsMps } from '@switchcurve/milp';
import {
  compile,
  type FlowLimit,
  InputError,
  type Problem,
  meanScenario,
  scenarioProblems,
  type Schedule,
  type Solved,
  validate,
} from '@switchcurve/model';
import { type DcGrid, dcGrid } from '@switchcurve/network';
import { loadingAt } from './details/lines';
import { operationsOf } from './details/operations';
import { runsOf } from './fitting-result';

/** What the written program holds. */
export interface MpsOptions {
  /**
   * The limits of a network to write: `all`, which is the default; those of the `intact` network;
   * `none`; or those of the intact network, with any other that a schedule reaches or breaks.
   */
  readonly lineLimits?: 'all' | 'intact' | 'none' | Schedule;
}

/** Past this many limits times periods, a file would take a gigabyte. */
const MOST_FLOW_LIMITS = 2_000_000;

/** A problem's mixed-integer program, as a file of free MPS with readable names, for any other solver. With scenarios, it is their extensive form. */
export function writeMps(input: Problem, { lineLimits = 'all' }: MpsOptions = {}): MpsFile {
  if (typeof lineLimits !== 'object' && !['all', 'intact', 'none'].includes(lineLimits))
    throw new InputError('lineLimits must be "all", "intact", "none" or a result');
  const { problem } = validate(input);
  if (!problem.network) return programAsMps(problem);

  const grid = dcGrid(meanScenario(problem));
  const limits = new Set(lineLimits === 'none' ? [] : grid.limits());
  const others =
    lineLimits === 'all'
      ? afterContingencies(problem, grid)
      : typeof lineLimits === 'object'
        ? reachedBy(lineLimits, problem, grid)
        : [];
  for (const limit of others) {
    if (limits.add(limit).size * problem.demand.length <= MOST_FLOW_LIMITS) continue;
    throw new InputError(
      'this network has too many line limits to write as MPS; keep those of the intact network, or those that a result reaches',
    );
  }
  const flowLimits = Array.from(limits, (limit) => ({ limit, lines: grid.linesOf(limit) }));
  const { bytes, warnings } = programAsMps(problem, { grid: () => grid, flowLimits });
  const relaxed = 'some line limits are left out, so the least cost is only a lower bound';
  return { bytes, warnings: lineLimits === 'all' ? warnings : [...warnings, relaxed] };
}

function* afterContingencies({ network }: Problem, grid: DcGrid): Generator<FlowLimit> {
  for (const contingency of network?.contingencies?.keys() ?? []) yield* grid.limits(contingency);
}

function reachedBy(result: Schedule, problem: Problem, grid: DcGrid): FlowLimit[] {
  if (problem.scenarios) {
    const { scenarios } = result as Partial<Solved>;
    return scenarioProblems(problem).flatMap(({ name, problem: own }) =>
      reachedBy(scenarios?.find((each) => each.name === name) ?? result, own, grid),
    );
  }
  const system = compile(problem);
  const [runs, operations] = [runsOf(problem, result), operationsOf(system, result)];
  return problem.demand.flatMap((_, period) =>
    loadingAt(system, grid, result, runs, operations, period).reached.map(({ limit }) => limit),
  );
}
