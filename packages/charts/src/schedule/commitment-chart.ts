import * as Plot from '@observablehq/plot';
import type { Problem, Schedule, UnitSchedule } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import { type Chart, frame, lines, MARGINS, type Polyline } from '../frame/frame';
import { shortNames, textWidth, visible } from '../frame/text';
import { markPeriod, sum, timeAxis, type TimeChartOptions } from './time';

const MOST_NAMED_ROWS = 40;
const MOST_RULED_PERIODS = 96;
const LONGEST_NAME = 26;
const ROW_HEIGHT = 18;
const TALLEST = 480;

/**
 * A row for each unit, filled while it is on. A fleet too large to name is sorted by time on, so
 * that base load, cycling units and idle units each form a block.
 */
export function commitmentChart(
  problem: Problem,
  schedule: Schedule,
  options: TimeChartOptions,
): Chart {
  const isNamed = schedule.units.length <= MOST_NAMED_ROWS;
  const rows = isNamed ? schedule.units : byTimeOn(schedule.units);
  const names = shortNames(isNamed ? rows.map(({ name }) => name) : [], LONGEST_NAME);
  const margins = MARGINS.top + MARGINS.bottom;
  const { height = margins + (isNamed ? ROW_HEIGHT * Math.max(1, rows.length) : TALLEST) } =
    options;
  const rowHeight = (height - margins) / rows.length;
  // Rows too thin to part overlap a little, since a line under a pixel wide is drawn faint.
  const bar = {
    strokeWidth: rowHeight > 4 ? 0.82 * rowHeight : rowHeight + 0.6,
    strokeLinecap: 'butt',
    clip: options.span !== undefined,
  };
  const periods = problem.demand.map((_, period) => period + 0.5);
  const labels = {
    label: 'Unit',
    ticks: rows.map((_, row) => row + 1),
    tickFormat: (row: number) => names[row - 1],
  };

  const { marginLeft = Math.max(MARGINS.left, ...names.map((name) => 10 + textWidth(name))) } =
    options;

  return frame(options, {
    description: 'The periods in which each unit is on',
    height,
    marginLeft,
    x: timeAxis(problem, { ...options, marginLeft }),
    y: {
      domain: [rows.length + 0.5, 0.5],
      ...(isNamed ? labels : { label: 'Units (count, from most time on to least)' }),
    },
    ruled: false,
    keys: [
      { label: 'On', colour: COLOURS.blue, shape: 'area' },
      { label: 'Off', colour: OFF, shape: 'area' },
    ],
    marks: [
      lines(spells(rows, 0), { ...bar, stroke: OFF }),
      lines(spells(rows, 1), { ...bar, stroke: COLOURS.blue }),
      periods.length <= MOST_RULED_PERIODS
        ? Plot.ruleX(periods.slice(1), {
            stroke: COLOURS.paper,
            strokeOpacity: 0.6,
            clip: bar.clip,
          })
        : null,
      markPeriod(options),
      isNamed ? tooltips(rows) : null,
    ],
  });
}

const OFF = `${COLOURS.grey}2e`;

function byTimeOn(units: readonly UnitSchedule[]): UnitSchedule[] {
  return units
    .map((unit) => ({ unit, periodsOn: sum(unit.on), first: unit.on.indexOf(1) }))
    .sort((a, b) => b.periodsOn - a.periodsOn || a.first - b.first)
    .map(({ unit }) => unit);
}

/** A line along its row for each unbroken spell in this state. */
function spells(rows: readonly UnitSchedule[], state: 0 | 1): Polyline[] {
  return rows.flatMap(({ on }, row) => {
    const found: Polyline[] = [];
    for (let first = on.indexOf(state); first >= 0; ) {
      const next = on.indexOf(1 - state, first);
      const end = next < 0 ? on.length : next;
      found.push([first, end].map((edge) => [edge + 0.5, row + 1]));
      first = on.indexOf(state, end);
    }
    return found;
  });
}

function tooltips(rows: readonly UnitSchedule[]): Plot.Markish {
  return Plot.rect(rows, {
    y1: (_, row) => row + 0.5,
    y2: (_, row) => row + 1.5,
    fill: COLOURS.ink,
    fillOpacity: 0,
    title: ({ name, on }: UnitSchedule) => `${visible(name)}: on in ${sum(on)} of ${on.length}`,
  });
}
