import * as Plot from '@observablehq/plot';
import type { Problem } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import {
  type Axis,
  type ChartOptions,
  DEFAULT_WIDTH,
  MARGINS,
  type Polyline,
} from '../frame/frame';

export interface TimeChartOptions extends ChartOptions {
  /** A period to mark, counted from 1. */
  readonly period?: number;
}

const PIXELS_PER_LABEL = 26;
const TICK_STEPS = [1, 2, 3, 4, 6, 12, 24, 48, 168, 336, 720, 2160];
/** Past this, steps are thinner than a pixel, and neighbouring periods are drawn as their mean. */
const MOST_STEPS = 732;

export function periodNoun({ periodMinutes = 60 }: Problem): 'hour' | 'period' {
  return periodMinutes === 60 ? 'hour' : 'period';
}

export function periodHeading(problem: Problem): string {
  return periodNoun(problem) === 'hour' ? 'Hour' : 'Period';
}

/** Period p is the span from p − ½ to p + ½. */
export function timeAxis(problem: Problem, { width = DEFAULT_WIDTH }: ChartOptions): Axis {
  const periods = problem.demand.length;
  const labelWidth = Math.max(PIXELS_PER_LABEL, 14 * String(periods).length - 2);
  const least = (periods * labelWidth) / (width - MARGINS.left - MARGINS.right);
  const step = TICK_STEPS.find((each) => each >= least) ?? Math.ceil(least);
  return {
    label: periodNoun(problem) === 'hour' ? 'Hour' : `Period (${problem.periodMinutes} minutes)`,
    domain: [0.5, periods + 0.5],
    tickFormat: String,
    ticks: Array.from({ length: Math.floor(periods / step) }, (_, tick) => (tick + 1) * step),
  };
}

/** A value in each period, as the corners of a staircase. */
export function steps(values: readonly number[]): Polyline {
  const span = Math.ceil(values.length / MOST_STEPS);
  const corners: [number, number][] = [];
  for (let first = 0; first < values.length; first += span) {
    const spanned = values.slice(first, first + span);
    const mean = sum(spanned) / spanned.length;
    corners.push([first + 0.5, mean], [first + spanned.length + 0.5, mean]);
  }
  return corners;
}

export function markPeriod({ period }: TimeChartOptions): Plot.Markish {
  if (period === undefined) return null;
  const span = { x1: period - 0.5, x2: period + 0.5 };
  return Plot.rect([period], { ...span, fill: COLOURS.ink, fillOpacity: 0.09 });
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The sum of several series, period by period. */
export function sumByPeriod(series: readonly (readonly number[])[], periods: number): number[] {
  return Array.from({ length: periods }, (_, period) =>
    series.reduce((total, values) => total + values[period], 0),
  );
}
