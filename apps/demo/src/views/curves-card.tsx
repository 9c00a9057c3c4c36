import { type Chart, curveChart, type CurveView } from '@switchcurve/charts';
import type { Problem } from '@switchcurve/model';
import { analyse, type Analysis, type Point } from '@switchcurve/switching-curves';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { select, selection } from '../state/changes';
import { periodNoun } from '../state/edits';
import type { Step } from '../state/session';
import { answer, scheduled } from '../state/solving';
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
/** The curves of a larger fleet wait for a drag or a run of keys to pause. */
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
  const subject = useSettled({ problem, unit, period });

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
        {subject && <Curves {...subject} view={view} isWhole={isWhole} />}
      </Tabs>
    </Card>
  );
}

interface Subject {
  readonly problem: Problem;
  readonly unit: number;
  readonly period: number;
}

function useSettled(latest: Subject): Subject | undefined {
  const [settled, settle] = useState<Subject>();
  useEffect(() => {
    const wait = latest.problem.units.length > MOST_UNITS_DRAWN_LIVE ? PAUSE_MILLISECONDS : 0;
    const timer = setTimeout(() => settle(latest), wait);
    return () => clearTimeout(timer);
  }, [latest.problem, latest.unit, latest.period]);
  return settled;
}

function Curves(props: Subject & { view: CurveView; isWhole: boolean }): JSX.Element {
  const { problem, unit, period, view, isWhole } = props;
  const [caption, setCaption] = useState('');
  const analysis = useMemo(() => analyse(problem, { period: period + 1 }), [problem, period]);
  const extremes = useMemo(() => troughAndPeak(problem), [problem]);
  const { load = 0, reserve = 0 } = analysis;

  const pick = (lambda: number, alpha: number, chart: Chart): void => {
    const name = nearestCurve(analysis, { lambda, alpha }, chart);
    if (name !== undefined) select({ unit: problem.units.findIndex((each) => each.name === name) });
  };
  return (
    <>
      <ChartBox
        inputs={[analysis, unit, view, isWhole]}
        onPick={view === 'plane' ? pick : undefined}
        draw={(size) => {
          const drawn = curveChart(analysis, {
            ...size,
            height: Math.min(380, size.width ?? Infinity),
            view,
            target: { load, reserve },
            around: isWhole ? undefined : extremes,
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

/** The optima at the least and the most demand. A view that holds both stays still all day. */
function troughAndPeak(problem: Problem): Point[] {
  const { demand } = problem;
  return [Math.min(...demand), Math.max(...demand)]
    .map((extreme) => analyse(problem, { period: demand.indexOf(extreme) + 1 }).relaxedOptimum())
    .filter((optimum) => optimum !== 'infeasible');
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
