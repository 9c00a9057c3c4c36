import type { WeightedProblem } from '@switchcurve/model';
import { ONE, type Program, type Variable } from '../program/program';
import { joinPrograms } from '../scenarios/join-programs';
import { type Names, numbered, plain } from './names';

/** With a name's own parts, this stays within the 255 characters that solvers take. */
const LONGEST_PREFIX = 30;

export interface NamedProgram {
  readonly program: Program;
  readonly names: Names;
  /** The variables that every scenario shares. */
  readonly tied: readonly Variable[];
}

/** The extensive form, with names such as `cold:on(G1,3)`. The rows that tie the scenarios come last. */
export function joinNamed(
  scenarios: readonly WeightedProblem[],
  parts: readonly NamedProgram[],
): Omit<NamedProgram, 'tied'> {
  const { program, offsets } = joinPrograms(
    parts.map((part) => part.program),
    scenarios.map(({ weight }) => weight),
    parts.map(({ tied }) => tied),
  );
  const prefixes = numbered(scenarios.map(({ name }) => plain(name).slice(0, LONGEST_PREFIX)));
  const prefixed = (axis: keyof Names): string[] =>
    parts.flatMap(({ names }, at) => names[axis].map((name) => `${prefixes[at]}:${name}`));
  const rows = prefixed('rows');
  for (let tie = 1; rows.length < program.rowLower.length; tie++) rows.push(`shared#${tie}`);
  const constants = Array.from({ length: offsets[0] }, (_, at): string =>
    at === ONE ? 'constant' : 'zero',
  );
  return { program, names: { rows, columns: constants.concat(prefixed('columns')) } };
}
