import { progressChart } from '@switchcurve/charts';
import type { JSX } from 'preact';
import type { Running } from '../state/solving';
import { ChartBox } from './chart-box';

export function Progress({ engine, progress, isStopping, stop }: Running): JSX.Element {
  const hasCost = progress.some(({ cost }) => Number.isFinite(cost));
  const hasFigures = hasCost || progress.some(({ lowerBound }) => Number.isFinite(lowerBound));
  return (
    <section class="notice" aria-label="Progress">
      <h2>
        {isStopping
          ? 'Stopping at the next safe point…'
          : hasCost
            ? 'Closing the gap…'
            : 'Looking for a schedule…'}
      </h2>
      <p class="caption">Engine: {engine}. An edit starts the solve afresh.</p>
      {hasFigures && (
        <ChartBox draw={(size) => progressChart(progress, size)} inputs={[progress]} />
      )}
      <div class="buttons">
        <button class="primary" onClick={stop}>
          {isStopping ? 'Abandon it now' : hasCost ? 'Stop with the best schedule' : 'Stop'}
        </button>
      </div>
    </section>
  );
}
