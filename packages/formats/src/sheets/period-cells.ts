import { periodLabels, type Problem } from '@switchcurve/model';

/** Each period's label as a cell holds it: a number where it is one, and otherwise a time. */
export function periodCells({
  times,
  demand,
}: Pick<Problem, 'times' | 'demand'>): (string | number)[] {
  const { label } = periodLabels({ times });
  return demand.map((_, period) => {
    const text = label(period);
    return Number.isNaN(Number(text)) ? text : Number(text);
  });
}
