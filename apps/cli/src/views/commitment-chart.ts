import type { Prices, Problem, Schedule } from '@switchcurve/model';
import { fit, fitName, widest, WIDEST_NAME, wrap } from '../terminal/layout';
import { extent, fixed, sum } from '../terminal/numbers';
import { type Line, type Size, type Style, styled } from '../terminal/output';
import { resourceRows } from './resource-rows';
import { timeAxis } from './time-axis';
import { unitRows } from './unit-rows';

/** The full block is left out, so that rows stay apart. */
const LEVELS = '▁▂▃▄▅▆▇';
const OFF = '·';
/** Labels are wider than this only where every period still gets a column. */
const USUAL_LABEL = 22;
const WIDEST_CELL = 3;
const FEWEST_CELLS = 8;
const FEWEST_ROWS = 10;
/** The lines of a report that are not rows of units. */
const OTHER_LINES = 18;

/** A row's height from 0 to 1 over the periods [from, to), or `undefined` for off. */
type Height = (from: number, to: number) => number | undefined;

interface Row {
  readonly label: string;
  readonly height: Height;
  readonly note: string;
  readonly style: Style;
}

/** Units down and periods across, banded and averaged as far as the terminal needs. */
export function commitmentChart(
  problem: Problem,
  schedule: Schedule & { readonly prices?: Prices },
  { columns, rows: lines }: Size,
): Line[] {
  const periods = schedule.units[0]?.on.length ?? problem.demand.length;
  const rows = [
    demandRow(problem.demand.slice(0, periods)),
    ...outputRows(problem, schedule, lines - OTHER_LINES),
    ...(schedule.prices ? [priceRow(schedule.prices.energy)] : []),
  ];
  const noteWidth = widest(rows.map(({ note }) => note));
  const shared = columns - noteWidth - 4;
  const labelWidth = Math.min(
    widest(rows.map(({ label }) => label)),
    WIDEST_NAME,
    Math.max(
      shared - Math.max(periods, FEWEST_CELLS),
      Math.min(USUAL_LABEL, Math.floor(columns / 4)),
    ),
  );
  const room = Math.max(FEWEST_CELLS, shared - labelWidth);
  const periodsPerCell = Math.ceil(periods / room);
  const cells = Math.ceil(periods / periodsPerCell);
  const cellWidth = Math.min(WIDEST_CELL, Math.floor(room / cells));

  const draw = ({ label, height, note, style }: Row): Line => [
    `${fitName(label, labelWidth)}  `,
    ...Array.from({ length: cells }, (_, cell) => {
      const level = height(cell * periodsPerCell, Math.min(periods, (cell + 1) * periodsPerCell));
      return level === undefined
        ? styled('dim', OFF.padEnd(cellWidth))
        : styled(style, glyph(level).repeat(cellWidth));
    }),
    styled('dim', `  ${note.padStart(noteWidth)}`),
  ];
  const scale = periodsPerCell > 1 ? `; each column is ${periodsPerCell} periods` : '';
  const legend = `${OFF} off, ${LEVELS} output as a share of capacity${scale}`;
  return [
    ...timeAxis(problem, { cells, cellWidth, periodsPerCell }).map(([title, ticks]) => [
      styled('dim', `${fit(title, labelWidth)}  ${ticks}`),
    ]),
    ...rows.map(draw),
    ...wrap(legend, columns, ' '.repeat(labelWidth + 2)).map((line) => [styled('dim', line)]),
  ];
}

function outputRows(problem: Problem, schedule: Schedule, maxRows: number): Row[] {
  const periodHours = (problem.periodMinutes ?? 60) / 60;
  const resources = resourceRows(problem, schedule);
  const units = unitRows(problem, schedule, Math.max(FEWEST_ROWS, maxRows - resources.length));
  return [...units, ...resources].map(({ label, on, output, capacity }) => ({
    label,
    style: 'cyan',
    note: `${fixed(sum(output) * periodHours, 0)} MWh`,
    height: (from, to) =>
      on.slice(from, to).some(Boolean)
        ? sum(output.slice(from, to)) / (sum(capacity.slice(from, to)) || 1)
        : undefined,
  }));
}

/** Notes are kept short, so that 48 periods fit in 80 columns. */
function demandRow(demand: readonly number[]): Row {
  return extent(demand)[1] < 10_000
    ? seriesRow('Demand', demand, (megawatts) => fixed(megawatts, 0), 'MW')
    : seriesRow('Demand', demand, (megawatts) => fixed(megawatts / 1000, 1), 'GW');
}

function priceRow(prices: readonly number[]): Row {
  const [, most] = extent(prices);
  const decimals = most < 10 ? 2 : most < 100 ? 1 : 0;
  return seriesRow('Price', prices, (price) => fixed(price, decimals), '/MWh');
}

/** Drawn from its least value to its greatest, which the note gives. */
function seriesRow(
  label: string,
  values: readonly number[],
  format: (value: number) => string,
  unit: string,
): Row {
  const [least, most] = extent(values);
  const isFlat = format(least) === format(most);
  return {
    label,
    style: 'yellow',
    note: `${isFlat ? '' : `${format(least)}–`}${format(most)} ${unit}`,
    height: (from, to) =>
      isFlat ? 0.5 : (sum(values.slice(from, to)) / (to - from) - least) / (most - least),
  };
}

function glyph(height: number): string {
  return LEVELS[Math.max(0, Math.min(LEVELS.length - 1, Math.floor(height * LEVELS.length)))];
}
