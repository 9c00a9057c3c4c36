import { type Chart, curveChart, type CurveScene, type CurveView } from '@switchcurve/charts';
import { analyse, type Analysis, type Point } from '@switchcurve/switching-curves';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { select, selection } from '../state/changes';
import { periodNoun } from '../state/edits';
import type { Step } from '../state/session';
import { answer, scheduled } from '../state/solving';
import { latestOnly } from '../worker/latest-only';
import { inWorker } from '../worker/pool';
import { sceneOf, type Subject } from '../worker/scene';
import { ChartBox, toPixel } from './chart-box';
import { Card, Check, Slider, Tabs } from './controls';
import { capitalised } from './words';

const VIEWS: Record<CurveView, string> = {
  plane: 'Plane',
  lambda: 'Against λ',
  alpha: 'Against α',
  trajectory: 'Trajectory',
  cost: 'Cost',
};
const PICKING_PIXELS = 12;
/** A larger fleet waits for a drag or a run of keys to pause, and a worker works out its scene. */
const MOST_UNITS_DRAWN_LIVE = 150;
const PAUSE_MILLISECONDS = 150;

export function CurvesCard({ step }: { step: Step }): JSX.Element {
  const [view, setView] = useState<CurveView>('plane');
  const [isWhole, setWhole] = useState(false);
  const { unit, period } = selection.value;
  const edited = step.problem;
  const noun = periodNoun(edited);
  // Only a problem that the reader or the scheduler has accepted is known to be valid.
  const isValid = answer.value !== undefined && 'status' in answer.value;
  const problem = isValid ? edited : (scheduled.value?.step ?? step.source).problem;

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
        <Slider
          label={capitalised(noun)}
          min={1}
          max={edited.demand.length}
          value={period + 1}
          text={`${period + 1} of ${edited.demand.length}`}
          onInput={(value) => select({ period: value - 1 })}
        />
        <LatestCurves {...{ problem, period, view, isWhole, unit }} />
      </Tabs>
    </Card>
  );
}

interface Staged extends Subject {
  readonly scene: CurveScene;
}

const queueScene = latestOnly();

/** Keeps the last view until the next is ready. */
function LatestCurves({ unit, ...subject }: Subject & { unit: number }): JSX.Element | null {
  const { problem, period, view, isWhole } = subject;
  const isLive = problem.units.length <= MOST_UNITS_DRAWN_LIVE;
  const [staged, setStaged] = useState<Staged | Error>();
  const [highlighted, setHighlighted] = useState(unit);

  const stage = async (signal: AbortSignal): Promise<void> => {
    try {
      const scene = isLive
        ? sceneOf(subject)
        : await inWorker((service) => service.sceneOf(subject), signal);
      setStaged({ ...subject, scene });
    } catch (error) {
      if (!signal.aborted) setStaged(error as Error);
    }
  };
  const wait = isLive ? 0 : PAUSE_MILLISECONDS;
  usePause(wait, () => queueScene(stage), [problem, period, view, isWhole]);
  usePause(wait, () => setHighlighted(unit), [unit]);

  if (staged instanceof Error) throw staged;
  return staged ? <Curves {...staged} unit={highlighted} /> : null;
}

/** Acts once the inputs have kept still for so many milliseconds. */
function usePause(milliseconds: number, act: () => void, inputs: readonly unknown[]): void {
  useEffect(() => {
    const timer = setTimeout(act, milliseconds);
    return () => clearTimeout(timer);
  }, inputs);
}

function Curves({ problem, period, scene, unit }: Staged & { unit: number }): JSX.Element {
  const [caption, setCaption] = useState('');
  const analysis = useMemo(() => analyse(problem, { period: period + 1 }), [problem, period]);

  const pick = (lambda: number, alpha: number, chart: Chart): void => {
    const name = nearestCurve(analysis, { lambda, alpha }, chart);
    if (name !== undefined) select({ unit: problem.units.findIndex((each) => each.name === name) });
  };
  return (
    <>
      <ChartBox
        inputs={[scene, unit]}
        onPick={scene.view === 'plane' ? pick : undefined}
        draw={(size) => {
          const drawn = curveChart(analysis, {
            ...size,
            height: Math.min(380, size.width ?? Infinity),
            scene,
            highlight: problem.units[unit]?.name,
          });
          setCaption(drawn.caption);
          return drawn.chart;
        }}
      />
      <p class="caption">
        {caption} The curves see one {periodNoun(problem)} alone, so the grid may differ from them.
      </p>
    </>
  );
}

function nearestCurve(
  { curves }: Analysis,
  { lambda, alpha }: Point,
  chart: Chart,
): string | undefined {
  const distances = curves.map((curve) =>
    Math.abs(toPixel(chart, 'y', curve.alphaAt(lambda)) - toPixel(chart, 'y', alpha)),
  );
  const least = Math.min(...distances);
  return least <= PICKING_PIXELS ? curves[distances.indexOf(least)].name : undefined;
}
