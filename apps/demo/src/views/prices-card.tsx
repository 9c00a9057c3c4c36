import { priceChart, storageChart } from '@switchcurve/charts';
import type { JSX } from 'preact';
import { viewed } from '../state/scenarios';
import type { Step } from '../state/session';
import { overTime } from '../state/timeline';
import { ChartBox } from './chart-box';
import { Card } from './controls';
import { pickPeriod } from './dispatch-card';
import { StorageEditor } from './editing/storage-editor';

export function PricesCard({ step: edited }: { step: Step }): JSX.Element | null {
  if (!viewed.value) return null;
  const { problem, result } = viewed.value;
  const view = overTime.value;
  const shared = { inputs: [result, view], onPick: (x: number) => pickPeriod(problem, x) };
  return (
    <>
      <Card
        name="prices"
        heading="Prices"
        hint="What one more MWh would cost, with the same units running."
      >
        <ChartBox
          {...shared}
          draw={(size) => priceChart(problem, result.prices, { ...size, ...view, height: 170 })}
        />
      </Card>
      {Boolean(result.storage?.length) && (
        <Card name="storage" heading="Storage">
          <ChartBox
            {...shared}
            draw={(size) => storageChart(problem, result, { ...size, ...view })}
          />
          <StorageEditor problem={edited.problem} />
        </Card>
      )}
    </>
  );
}
