import { periodHeading } from '@switchcurve/charts';
import { periodLabels, type Problem } from '@switchcurve/model';
import type { JSX } from 'preact';
import { select, selection } from '../state/changes';
import { Slider } from './controls';

/** Moves the selected period, which every card follows. */
export function PeriodSlider({ problem }: { problem: Problem }): JSX.Element {
  const { period } = selection.value;
  const label = periodLabels(problem).label(period);
  return (
    <Slider
      label={periodHeading(problem)}
      min={1}
      max={problem.demand.length}
      value={period + 1}
      text={problem.times ? label : `${label} of ${problem.demand.length}`}
      onInput={(value) => select({ period: value - 1 })}
    />
  );
}
