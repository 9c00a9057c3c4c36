import { InputError, type Problem, scenarioProblems } from '@switchcurve/model';
import { formulate } from '../formulation/formulate';
import { prepareInstance } from '../instance';
import type { HighsOptions } from '../options';
import { addRow, heading } from '../program/program';
import { tiedVariables } from '../scenarios/join-programs';
import { solveInThread } from '../solver/in-thread';
import { encodeMps } from './encode';
import { joinNamed, type NamedProgram } from './join-named';
import { namesOf, plain } from './names';
import { addNetwork, type KeptLimit } from './network';

/** The share of a unit's cost by which its tangents may fall short, if their number allows. */
const ACCURACY = 1e-6;
/** Past this, a file would take a gigabyte. */
const MOST_DECISIONS = 250_000;

/** A program in the MPS format, with warnings about how it differs from the problem. */
export interface MpsFile {
  readonly bytes: Uint8Array;
  /** Where the program is not exactly the problem. */
  readonly warnings: readonly string[];
}

/** Which of a network's limits a written program holds. */
export interface ProgramOptions extends HighsOptions {
  /** The limits of a network to keep. Default none. */
  readonly flowLimits?: readonly KeptLimit[];
}

/** The mixed-integer program that `highsEngine` would solve, in free MPS. The problem must be valid. */
export function programAsMps(problem: Problem, options: ProgramOptions = {}): MpsFile {
  const decisions = problem.units.length * problem.demand.length * (problem.scenarios?.length ?? 1);
  if (decisions > MOST_DECISIONS) {
    throw new InputError(
      `${decisions} on/off decisions are too many to write as MPS, which takes up to ${MOST_DECISIONS}; write fewer periods${problem.scenarios ? ' or scenarios' : ''}`,
    );
  }
  return mpsOfAnySize(problem, options);
}

export function mpsOfAnySize(
  problem: Problem,
  options: ProgramOptions = {},
  accuracy = ACCURACY,
): MpsFile {
  const scenarios = scenarioProblems(problem);
  const parts = (problem.scenarios ? scenarios : [{ problem }]).map((each) =>
    namedProgram(each.problem, options, accuracy),
  );
  const { program, names } = problem.scenarios ? joinNamed(scenarios, parts) : parts[0];
  const bytes = encodeMps(plain(problem.name || 'case'), program, names);
  return { bytes, warnings: [...new Set(parts.flatMap(({ warnings }) => warnings))] };
}

function namedProgram(
  problem: Problem,
  { grid, flowLimits = [] }: ProgramOptions,
  accuracy: number,
): NamedProgram & Pick<MpsFile, 'warnings'> {
  const instance = prepareInstance(problem, solveInThread, grid);
  // Another solver adds nothing as it goes, so each bus has its own shed load from the start.
  for (const period of problem.demand.keys()) instance.watchList.shedPeriods.add(period);
  const formulation = formulate(instance, { accuracy, named: true });
  const { program, tangents } = formulation;
  if (problem.network && flowLimits.length > 0)
    addNetwork(instance.system, problem.network, formulation, flowLimits);
  const warnings: string[] = [];
  if (program.infeasible) {
    heading(program, 'impossible');
    addRow(program, 1, [], Infinity);
    warnings.push(
      'the case has no schedule, and the row "impossible" stands for the rules that clash',
    );
  }
  if (!tangents.isEmpty())
    warnings.push(
      'quadratic curves are written as tangents under them, so the least cost may be a little low',
    );
  return {
    program,
    names: namesOf(instance.system, formulation),
    tied: tiedVariables(formulation),
    warnings,
  };
}
