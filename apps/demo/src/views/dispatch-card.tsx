import { type Chart, dispatchChart, formatNumber } from '@switchcurve/charts';
import { type Problem, valueAt } from '@switchcurve/model';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { select, selection } from '../state/changes';
import { reserveShare, withReserveShare } from '../state/edits';
import { forecastInView, viewed, withDemandInView } from '../state/scenarios';
import { edit, type Step } from '../state/session';
import { accepted } from '../state/solving';
import { inView, overTime } from '../state/timeline';
import { ChartBox, toPixel, toValue } from './chart-box';
import { Card, Check, Slider } from './controls';
import { during } from './words';

/** The axis reaches this far above the peak of the case as opened, which leaves room to drag. */
const ROOM = 1.4;
const MOST_HANDLES = 96;
const MOST_RESERVE_PERCENT = 50;

export function DispatchCard({ step }: { step: Step }): JSX.Element {
  const { problem, source } = step;
  const [isByFuel, setByFuel] = useState(true);
  const { first, end } = inView.value;
  const view = overTime.value;
  const [forecast, valid] = [problem, accepted(step)].map(forecastInView);
  const result = viewed.value?.result;
  const { period } = selection.value;
  const reach = ROOM * Math.max(...forecastInView(source.problem).demand) || 1;
  const percent = Number((100 * reserveShare(problem)).toFixed(1));
  const reserve = (
    <Slider
      label="Reserve"
      min={0}
      max={Math.max(MOST_RESERVE_PERCENT, Math.ceil(100 * reserveShare(source.problem)))}
      value={percent}
      text={`${percent}%`}
      onInput={(value) =>
        edit(
          `Reserve set to ${value}% of demand`,
          { problem: withReserveShare(problem, value / 100) },
          'reserve',
        )
      }
    />
  );
  return (
    <Card
      name="dispatch"
      heading="Dispatch"
      hint="Drag a dot to change the demand."
      tools={
        <>
          {problem.units.some(({ fuelType }) => fuelType) && (
            <Check label="By fuel" checked={isByFuel} onChange={setByFuel} />
          )}
          {reserve}
        </>
      }
    >
      <ChartBox
        draw={(size) =>
          dispatchChart(withDemandOf(forecast, valid), result, {
            ...size,
            ...view,
            height: 280,
            reach,
            stack: isByFuel ? 'fuel' : 'unit',
          })
        }
        inputs={[forecast, valid, result, view, isByFuel]}
        onPick={(x) => pickPeriod(problem, x)}
        overlay={(chart) =>
          (end - first > MOST_HANDLES
            ? [period]
            : [...problem.demand.keys()].slice(first, end)
          ).map((at) => (
            <DemandHandle
              key={at}
              {...{ chart, problem, reach }}
              period={at}
              isSelected={at === period}
            />
          ))
        }
      />
    </Card>
  );
}

/** The demand follows a drag at once, while the rest waits until the scheduler has accepted it. */
function withDemandOf({ demand }: Problem, valid: Problem): Problem {
  return { ...valid, demand };
}

/** Selects the period at this place on a chart over time. */
export function pickPeriod({ demand }: Problem, x: number): void {
  select({ period: Math.max(0, Math.min(demand.length, Math.round(x)) - 1) });
}

interface HandleProps {
  readonly chart: Chart;
  readonly problem: Problem;
  readonly reach: number;
  readonly period: number;
  readonly isSelected: boolean;
}

/** In hundredths of the axis. */
const KEY_STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
/** A press that moves less than this is a click, not a drag. */
const DRAG_PIXELS = 3;
const drag = { count: 0, startY: 0, hasMoved: false };

function DemandHandle({ chart, problem, reach, period, isSelected }: HandleProps): JSX.Element {
  const demand = forecastInView(problem).demand[period];
  const withLosses = 1 + valueAt(problem.lossShare ?? 0, period);
  const when = during(problem, period);
  const grain = 10 ** Math.floor(Math.log10(reach / 1000));

  const set = (wanted: number, gesture: string): void => {
    const rounded = Math.round(Math.max(0, Math.min(0.97 * reach, wanted)) / grain) * grain;
    const megawatts = Number(rounded.toPrecision(12));
    if (megawatts === demand) return;
    const label = `Demand ${when} set to ${formatNumber(megawatts)} MW`;
    edit(label, { problem: withDemandInView(problem, period, megawatts) }, gesture);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const sideways = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (sideways) {
      pickPeriod(problem, period + 1 + sideways);
      requestAnimationFrame(() =>
        document.querySelector<HTMLElement>('.handle[tabindex="0"]')?.focus(),
      );
    } else if (event.key in KEY_STEPS) {
      set(demand + (KEY_STEPS[event.key] * reach) / 100, `keys ${period}`);
    } else return;
    event.preventDefault();
  };

  return (
    <div
      class="handle"
      role="slider"
      tabIndex={isSelected ? 0 : -1}
      aria-label={`Demand ${when}`}
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={Math.ceil(reach)}
      aria-valuenow={demand}
      aria-valuetext={`${formatNumber(demand)} MW`}
      style={{
        left: `${toPixel(chart, 'x', period + 1)}px`,
        top: `${toPixel(chart, 'y', demand * withLosses)}px`,
        width: `${Math.max(8, toPixel(chart, 'x', 1) - toPixel(chart, 'x', 0))}px`,
      }}
      onKeyDown={onKeyDown}
      onPointerDown={({ currentTarget, pointerId, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        Object.assign(drag, { count: drag.count + 1, startY: clientY, hasMoved: false });
        select({ period });
      }}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        if (!currentTarget.hasPointerCapture(pointerId)) return;
        drag.hasMoved ||= Math.abs(clientY - drag.startY) >= DRAG_PIXELS;
        const load = toValue(chart, 'y', clientY - chart.getBoundingClientRect().top);
        if (drag.hasMoved) set(load / withLosses, `drag ${performance.timeOrigin} ${drag.count}`);
      }}
    />
  );
}
