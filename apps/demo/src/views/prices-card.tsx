import { priceChart, storageChart } from '@switchcurve/charts';
import type { JSX } from 'preact';
import { selection } from '../state/changes';
import { scheduled } from '../state/solving';
import { ChartBox } from './chart-box';
import { Card } from './controls';
import { pickPeriod } from './dispatch-card';

export function PricesCard(): JSX.Element | null {
  if (!scheduled.value) return null;
  const { result, step } = scheduled.value;
  const period = selection.value.period + 1;
  const shared = { inputs: [result, period], onPick: (x: number) => pickPeriod(step.problem, x) };
  return (
    <>
      <Card
        name="prices"
        heading="Prices"
        hint="What one more MWh would cost, with the same units running."
      >
        <ChartBox
          {...shared}
          draw={(size) => priceChart(step.problem, result.prices, { ...size, height: 170, period })}
        />
      </Card>
      {Boolean(result.storage?.length) && (
        <Card name="storage" heading="Storage">
          <ChartBox
            {...shared}
            draw={(size) => storageChart(step.problem, result, { ...size, period })}
          />
        </Card>
      )}
    </>
  );
}
