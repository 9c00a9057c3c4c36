import * as Plot from '@observablehq/plot';
import { periodLabels, type Problem } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import {
  type Axis,
  type ChartOptions,
  DEFAULT_WIDTH,
  MARGINS,
  type Polyline,
} from '../frame/frame';
import { textWidth } from '../frame/text';

/** What every chart over time takes. */
export interface TimeChartOptions extends ChartOptions {
  /** A period to mark, counted from 1. */
  readonly period?: number;
  /** The first and the last period to show, counted from 1. Default: the whole horizon. */
  readonly span?: readonly [first: number, last: number];
}

const PIXELS_BETWEEN_LABELS = 11;
const TICK_HOURS = [0.25, 0.5, 1, 2, 3, 4, 6, 12, 24, 48, 168, 336, 720, 2160];
/** Past this, steps are thinner than a pixel, and neighbouring periods are drawn as their mean. */
const MOST_STEPS = 732;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const CLOCK_TIME = /^(?:\d{4}-(\d\d)-(\d\d))? ?(\d\d:\d\d)?/;

export function hoursPerPeriod({ periodMinutes = 60 }: Problem): number {
  return periodMinutes / 60;
}

/** `Time`, `Hour` or `Period`: what a column of the periods' labels is headed. */
export function periodHeading(problem: Problem): string {
  if (!problem.times) return hoursPerPeriod(problem) === 1 ? 'Hour' : 'Period';
  const [noun] = /^[a-z]+/.exec(periodLabels(problem).name(0)) ?? ['time'];
  return noun[0].toUpperCase() + noun.slice(1);
}

/**
 * The periods to label where each is so many pixels wide, as indices, each with a short label:
 * its number, its time of day, or its date at midnight.
 */
export function periodTicks(problem: Problem, pixels: number): Map<number, string> {
  const { label } = periodLabels(problem);
  const labels = problem.demand.map((_, period) => shortLabel(label(period)));
  const isDate = (text: string): boolean => /[A-Z]/.test(text);
  const widest = labels.reduce((most, text) => Math.max(most, textWidth(text)), 0);
  const least = (widest + PIXELS_BETWEEN_LABELS) / pixels;
  const step =
    TICK_HOURS.map((hours) => hours / hoursPerPeriod(problem)).find(
      (periods) => Number.isInteger(periods) && periods >= least,
    ) ?? Math.ceil(least);
  // Ticks fall on midnight where there is one, and periods from 1 on the multiples of the step.
  const anchor = problem.times ? Math.max(0, labels.findIndex(isDate)) : -1;
  return new Map([...labels.entries()].filter(([period]) => (period - anchor) % step === 0));
}

function shortLabel(label: string): string {
  const [, month, day, clock] = CLOCK_TIME.exec(label) ?? [];
  if (!month) return clock ?? label;
  return clock && clock !== '00:00' ? clock : `${Number(day)} ${MONTHS[Number(month) - 1]}`;
}

/** Period p is the span from p − ½ to p + ½. */
export function timeAxis(problem: Problem, options: TimeChartOptions): Axis {
  const { width = DEFAULT_WIDTH, marginLeft = MARGINS.left } = options;
  const [first, last] = options.span ?? [1, problem.demand.length];
  const ticks = periodTicks(problem, (width - marginLeft - MARGINS.right) / (last - first + 1));
  return {
    label: axisLabel(problem, first - 1),
    domain: [first - 0.5, last + 0.5],
    ticks: [...ticks.keys()].map((index) => index + 1).filter((at) => at >= first && at <= last),
    tickFormat: (at) => ticks.get(at - 1) ?? '',
  };
}

function axisLabel(problem: Problem, first: number): string {
  const heading = periodHeading(problem);
  if (heading === 'Time') return `Time, from ${periodLabels(problem).label(first)}`;
  return heading === 'Hour' ? heading : `${heading} (${problem.periodMinutes} minutes)`;
}

/** A value in each period of the span, as the corners of a staircase. */
export function steps(values: readonly number[], { span }: TimeChartOptions): Polyline {
  const [first, last] = span ?? [1, values.length];
  const stride = Math.ceil((last - first + 1) / MOST_STEPS);
  const corners: [number, number][] = [];
  for (let from = first - 1; from < last; from += stride) {
    const spanned = values.slice(from, Math.min(last, from + stride));
    const mean = sum(spanned) / spanned.length;
    corners.push([from + 0.5, mean], [from + spanned.length + 0.5, mean]);
  }
  return corners;
}

/** Fills the space between two staircases. */
export function between(lower: Polyline, upper: Polyline, look: Plot.AreaYOptions): Plot.Markish {
  return Plot.areaY(upper, {
    x: ([x]) => x,
    y1: (_, corner) => lower[corner][1],
    y2: ([, y]) => y,
    z: null,
    ...look,
  });
}

export function markPeriod({ period, span = [1, Infinity] }: TimeChartOptions): Plot.Markish {
  if (period === undefined || period < span[0] || period > span[1]) return null;
  const edges = { x1: period - 0.5, x2: period + 0.5 };
  return Plot.rect([period], { ...edges, fill: COLOURS.ink, fillOpacity: 0.09 });
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}

/** The sum of several series, period by period. */
export function sumByPeriod(series: readonly (readonly number[])[], periods: number): number[] {
  return Array.from({ length: periods }, (_, period) =>
    series.reduce((total, values) => total + values[period], 0),
  );
}

/** The least and the most of several series, period by period. */
export function rangeByPeriod(series: readonly (readonly number[])[]): [number[], number[]] {
  const extreme = (pick: (a: number, b: number) => number): number[] =>
    series[0].map((first, period) => series.reduce((a, values) => pick(a, values[period]), first));
  return [extreme(Math.min), extreme(Math.max)];
}
