import {
  type CaptionedChart,
  curveChart,
  type CurveChartOptions,
  type CurveScene,
  type CurveView,
} from '@switchcurve/charts';
import type { Problem, Solved } from '@switchcurve/model';
import { analyse } from '@switchcurve/switching-curves';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { select, selection } from '../state/changes';
import { forecastInView, viewed } from '../state/scenarios';
import type { Step } from '../state/session';
import { accepted } from '../state/solving';
import { latestOnly } from '../worker/latest-only';
import { inWorker } from '../worker/pool';
import { sceneOf, type Subject } from '../worker/scene';
import { ChartBox } from './chart-box';
import { Card, Check, Tabs } from './controls';
import { PeriodSlider } from './period-slider';
import { useLatest } from './use-latest';

const VIEWS: Record<CurveView, string> = {
  plane: 'Plane',
  lambda: 'Against λ',
  alpha: 'Against α',
  trajectory: 'Trajectory',
  cost: 'Cost',
};
/** A larger fleet waits for a drag or a run of keys to pause, and a worker works out its scene. */
const MOST_UNITS_DRAWN_LIVE = 150;
const PAUSE_MILLISECONDS = 150;

export function CurvesCard({ step }: { step: Step }): JSX.Element {
  const [view, setView] = useState<CurveView>('plane');
  const [isWhole, setWhole] = useState(false);
  const { unit, period } = selection.value;
  const problem = forecastInView(accepted(step));

  return (
    <Card
      name="curves"
      heading="Switching curves"
      tools={
        <Check
          label="Whole plane"
          checked={isWhole}
          onChange={setWhole}
          disabled={view === 'trajectory' || view === 'cost'}
        />
      }
    >
      <Tabs label="Views of the switching curves" tabs={VIEWS} current={view} onChange={setView}>
        <PeriodSlider problem={step.problem} />
        <LatestCurves {...{ problem, period, view, isWhole, unit }} />
      </Tabs>
    </Card>
  );
}

const [queueScene, queueHighlight] = [latestOnly(), latestOnly()];

/** Keeps the last view until the next is ready. */
function LatestCurves({ unit, ...subject }: Subject & { unit: number }): JSX.Element | null {
  const { problem, period, view, isWhole } = subject;
  const isLive = problem.units.length <= MOST_UNITS_DRAWN_LIVE;
  const pause = isLive ? 0 : PAUSE_MILLISECONDS;
  const result = viewed.value?.result;
  const isLocal = view === 'plane' && Boolean(result?.prices.buses ?? result?.prices.areas);

  const staged = useLatest(
    queueScene,
    async (signal) => {
      if (isLocal) return subject;
      const scene = isLive
        ? sceneOf(subject)
        : await inWorker((service) => service.sceneOf(subject), signal);
      return { ...subject, scene };
    },
    [problem, period, view, isWhole, isLocal],
    pause,
  );
  const highlighted = useLatest(queueHighlight, async () => unit, [unit], pause) ?? unit;
  return staged ? <Curves {...staged} unit={highlighted} result={result} /> : null;
}

interface CurvesProps extends Subject {
  /** Left out where the plane is of the result's local prices. */
  readonly scene?: CurveScene;
  readonly result?: Solved;
  readonly unit: number;
}

function Curves({ problem, period, isWhole, scene, result, unit }: CurvesProps): JSX.Element {
  const [drawn, setDrawn] = useState<Omit<CaptionedChart, 'chart'>>();
  const analysis = useMemo(() => analyse(problem, { period: period + 1 }), [problem, period]);

  const pick = (lambda: number, alpha: number): void => {
    const name = drawn?.unitAt?.({ lambda, alpha });
    if (name !== undefined) select({ unit: problem.units.findIndex((each) => each.name === name) });
  };
  return (
    <>
      <ChartBox
        inputs={[analysis, scene, isWhole, unit, !scene && result]}
        onPick={drawn?.unitAt && pick}
        draw={(size) => {
          const { chart, ...words } = curveChart(analysis, {
            ...size,
            height: Math.min(380, size.width ?? Infinity),
            highlight: problem.units[unit]?.name,
            ...(scene
              ? { scene }
              : {
                  prices: result && localPrices(problem, result, unit, period),
                  around: isWhole ? undefined : [],
                }),
          });
          setDrawn(words);
          return chart;
        }}
      />
      <p class="caption">
        {drawn?.caption} The curves see one period alone
        {scene && problem.network && ', and no network'}, so the grid may differ from them.
      </p>
    </>
  );
}

/** α is the dearest reserve's price. */
function localPrices(
  problem: Problem,
  { prices }: Solved,
  unit: number,
  period: number,
): CurveChartOptions['prices'] {
  const priceAt = new Map(
    (prices.buses ?? prices.areas)?.map(({ name, energy }) => [name, energy[period]]),
  );
  const places = problem.units.map(({ bus = '', area = '' }) => (problem.network ? bus : area));
  const paid = places.map((place) => priceAt.get(place) ?? prices.energy[period]);
  return {
    place: places[unit] ?? 'the system',
    lambda: paid[unit] ?? prices.energy[period],
    alpha: Math.max(0, ...(prices.reserves ?? []).map(({ price }) => price[period])),
    paid: new Map(problem.units.map(({ name }, index) => [name, paid[index]])),
  };
}
