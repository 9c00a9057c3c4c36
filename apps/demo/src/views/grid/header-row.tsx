import { periodHeading, periodTicks } from '@switchcurve/charts';
import { periodLabels, type Problem } from '@switchcurve/model';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RowProps } from './grid-row';

type HeaderProps = Pick<RowProps, 'first' | 'end' | 'cellWidth' | 'selected'> & {
  readonly problem: Problem;
};

/** Labels the periods that the charts label. */
export function HeaderRow({ problem, first, end, cellWidth, selected }: HeaderProps): JSX.Element {
  const ticks = useMemo(() => periodTicks(problem, cellWidth), [problem, cellWidth]);
  const { label } = periodLabels(problem);
  return (
    <div role="row" aria-rowindex={1} class="hours">
      <div role="columnheader">
        {/* The first date or time is wider than its column, and would run into the heading. */}
        <span class={typeof problem.times?.[0] === 'string' ? 'hidden' : undefined}>
          {periodHeading(problem)}
        </span>
      </div>
      {Array.from({ length: end - first }, (_, offset) => first + offset).map((period) => (
        <div
          key={period}
          role="columnheader"
          aria-colindex={period + 2}
          class={period === selected ? 'current' : undefined}
        >
          {ticks.get(period) ?? <span class="hidden">{label(period)}</span>}
        </div>
      ))}
    </div>
  );
}
