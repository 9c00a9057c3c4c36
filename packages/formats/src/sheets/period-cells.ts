import { periodLabels, type Problem } from '@switchcurve/model';

/** Each period's label as a cell holds it: a number where it is one, and otherwise a time. */
export function periodCells(periods: number, times: Problem['times']): (string | number)[] {
  const { label } = periodLabels({ times });
  return Array.from({ length: periods }, (_, period) => {
    const text = label(period);
    return Number.isNaN(Number(text)) ? text : Number(text);
  });
}
