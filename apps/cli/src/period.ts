import { InputError, periodLabels, type Problem } from '@switchcurve/model';
import { warn } from './terminal/output';

/**
 * The period, from 1, that `--period` names: by its number from 1, or by one of the case's times.
 * @param faults Of the other flags, which are thrown together with any of its own.
 */
export function periodNamed(
  problem: Problem,
  text: string,
  faults: readonly string[] = [],
): number {
  const { find, name } = periodLabels(problem);
  const periods = Math.max(1, problem.demand.length);
  const number = /^\d+$/.test(text) ? Number(text) : 0;
  const labelled = (find(text) ?? -1) + 1;
  const period = number >= 1 && number <= periods ? number : labelled;
  if (period === 0) {
    const times = problem.times ? `, which are ${name(0, periods - 1)}` : '';
    throw new InputError([
      ...faults,
      `--period: there is no period ${text}; they run from 1 to ${periods}${times}`,
    ]);
  }
  if (faults.length > 0) throw new InputError(faults);
  if (labelled > 0 && labelled !== period) {
    const other = `For ${name(labelled - 1)}, write --period h${text}`;
    warn([`--period counts from 1, so ${text} is ${name(period - 1)}. ${other}.`]);
  }
  return period;
}
