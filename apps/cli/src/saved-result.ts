import { readResult } from '@switchcurve/formats';
import {
  hasSchedule,
  InputError,
  periodLabels,
  type Problem,
  type Result,
  resultSchema,
  verify,
} from '@switchcurve/model';
import { withDetails } from '@switchcurve/scheduler/node';
import { falseClaims } from './claims';
import { loadOneFile } from './files';
import { SAME_SHORTFALL_PRICES } from './views/phrases';

/** A whole result from a file, of any case. */
export async function openAnyResult(path: string): Promise<{ name: string; result: Result }> {
  const file = await loadOneFile(path);
  const saved = await readResult(file);
  const [lack] = resultSchema.safeParse(saved).error?.issues ?? [];
  if (lack) {
    throw new InputError(
      `${file.name}: this needs a result as solve writes it, but its "${lack.path.join('.')}" is missing or unreadable`,
    );
  }
  return { name: file.name, result: saved as Result };
}

/** The same, where one with a schedule must pass `verify` against this problem. */
export async function openResult(path: string, problem: Problem): Promise<Result> {
  const { name, result } = await openAnyResult(path);
  const refuse = (why: string, advice = ''): InputError =>
    new InputError(`${name} is not a result of this case: ${why}.${advice}`);

  const periods = hasSchedule(result) ? result.prices.energy.length : result.times?.length;
  const [theirs, ours] = [
    periodLabels({ ...problem, times: result.times ?? problem.times }).name(
      0,
      (periods ?? problem.demand.length) - 1,
    ),
    periodLabels(problem).name(0, problem.demand.length - 1),
  ];
  if (theirs !== ours) {
    throw refuse(
      `it covers ${theirs}, and the case covers ${ours}`,
      ' If it was solved with --from or --hours, give the same here.',
    );
  }
  if (!hasSchedule(result)) return result;

  const { cost, violations, shortfalls } = verify(problem, result);
  const [fault] = [...violations, ...falseClaims(result, cost)];
  if (!fault) return result.costs ? result : withDetails(problem, result);
  const wasRelaxed = (result.shortfalls?.length ?? 0) > shortfalls.length;
  throw refuse(fault.message, wasRelaxed ? ` ${SAME_SHORTFALL_PRICES}` : '');
}
