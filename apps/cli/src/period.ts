import { InputError, periodLabels, type Problem } from '@switchcurve/model';
import { warn } from './terminal/output';

/** The period, from 1, that `--period` names: by its number from 1, or by one of the case's times. */
export function periodNamed(problem: Problem, text: string): number {
  const labels = periodLabels(problem);
  const periods = problem.demand.length;
  const number = /^\d+$/.test(text) ? Number(text) : 0;
  const labelled = labels.find(text);
  if (number >= 1 && number <= Math.max(1, periods)) {
    if (labelled !== undefined && labelled !== number - 1) {
      const other = `For ${labels.name(labelled)}, write --period h${text}`;
      warn([`--period counts from 1, so ${text} is ${labels.name(number - 1)}. ${other}.`]);
    }
    return number;
  }
  if (labelled !== undefined) return labelled + 1;
  const times = problem.times ? `, which are ${labels.name(0, periods - 1)}` : '';
  throw new InputError(
    `--period: there is no period ${text}; they run from 1 to ${Math.max(1, periods)}${times}`,
  );
}
