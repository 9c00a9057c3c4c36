import { type CurveScene, curveScene, type CurveView } from '@switchcurve/charts';
import type { Problem } from '@switchcurve/model';
import { analyse, type Point } from '@switchcurve/switching-curves';

/** One view of one period's switching curves. */
export interface Subject {
  readonly problem: Problem;
  /** An index. */
  readonly period: number;
  readonly view: CurveView;
  readonly isWhole: boolean;
}

export function sceneOf({ problem, period, view, isWhole }: Subject): CurveScene {
  const analysis = analyse(problem, { period: period + 1 });
  const { load = 0, reserve = 0 } = analysis;
  const around = isWhole ? undefined : troughAndPeak(problem);
  return curveScene(analysis, { view, target: { load, reserve }, around });
}

/** The optima at the least and the most demand. A view that holds both stays still all day. */
function troughAndPeak(problem: Problem): Point[] {
  const { demand } = problem;
  return [Math.min(...demand), Math.max(...demand)]
    .map((extreme) => analyse(problem, { period: demand.indexOf(extreme) + 1 }).relaxedOptimum())
    .filter((optimum) => optimum !== 'infeasible');
}
