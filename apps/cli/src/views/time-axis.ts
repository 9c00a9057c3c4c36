import { periodLabels, type Problem } from '@switchcurve/model';

const TICK_STEPS = [1, 2, 3, 4, 6, 12, 24];
const DATE_AND_CLOCK = /^(\d{4}-\d\d-\d\d)? ?(\d\d:\d\d)?/;

export interface Cells {
  readonly cells: number;
  readonly cellWidth: number;
  readonly periodsPerCell: number;
}

/** The lines above a chart. Each labels a cell's first period, as often as there is room. */
export function timeAxis(problem: Problem, layout: Cells): [title: string, ticks: string][] {
  const { cells, cellWidth, periodsPerCell } = layout;
  const { label, name } = periodLabels(problem);
  const labels = Array.from({ length: cells }, (_, cell) => label(cell * periodsPerCell));
  const ticks = (texts: readonly string[], isDue: (cell: number) => boolean): string =>
    texts.reduce((line, text, cell) => {
      const hasRoom = cell === 0 || line.length < cell * cellWidth;
      return hasRoom && isDue(cell) ? line.padEnd(cell * cellWidth) + text : line;
    }, '');
  const evenly = (texts: readonly string[]): string => {
    const needed = Math.max(...texts.map(({ length }) => length)) + 1;
    const step = TICK_STEPS.find((cellsApart) => cellsApart * cellWidth >= needed) ?? cells;
    return ticks(texts, (cell) => cell % step === 0);
  };

  const [noun] = /^[a-z]+/.exec(name(0)) ?? [];
  if (noun) return [[noun[0].toUpperCase() + noun.slice(1), evenly(labels)]];
  const parts = labels.map((text) => DATE_AND_CLOCK.exec(text) ?? []);
  const [dates, clocks] = [1, 2].map((group) => parts.map((part) => part[group] ?? ''));
  const lines: [string, string][] = [
    ['Date', ticks(dates, (cell) => dates[cell] !== dates[cell - 1])],
    ['Time', evenly(clocks)],
  ];
  return lines.filter(([, text]) => text.trim() !== '');
}
