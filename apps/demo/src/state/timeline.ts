import { computed, signal } from '@preact/signals';
import { shortNames, type TimeChartOptions } from '@switchcurve/charts';
import { selection } from './changes';
import { step } from './session';

/** The charts' own margins, in pixels. */
const MARGINS = { left: 64, right: 12 } as const;
const PIXELS_PER_LETTER = 6.6;
const NAME_PADDING = 10;
/** Of the card's width, the most that the units' names may take. */
const SHARE_FOR_NAMES = 0.22;
/** A column that is easy to hit. A finger needs more room than a pointer. */
const ROOMY_CELL = matchMedia('(pointer: coarse), (max-width: 600px)').matches ? 28 : 14;
/** A horizon whose columns would be thinner than this is always shown in parts. */
const THINNEST_CELL = 4;

/** The inner width of the cards that run over time. */
export const cardWidth = signal(0);
/** Whether the user asked for roomy columns, where the whole horizon has thin ones. */
export const wantsRoom = signal(false);

const units = computed(() => step.value?.problem.units ?? []);
const periods = computed(() => step.value?.problem.demand.length ?? 1);

/** The units' names as the grid shows them, and the width that they take from it and from each chart. */
export const nameColumn = computed(() => {
  const room = Math.max(MARGINS.left, SHARE_FOR_NAMES * cardWidth.value);
  const letters = Math.floor((room - NAME_PADDING) / PIXELS_PER_LETTER);
  const names = shortNames(
    units.value.map(({ name }) => name),
    letters,
  );
  const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
  return {
    names,
    width: Math.max(MARGINS.left, Math.ceil(NAME_PADDING + longest * PIXELS_PER_LETTER)),
  };
});

const plotWidth = computed(() =>
  Math.max(1, cardWidth.value - nameColumn.value.width - MARGINS.right),
);

/** Whether the whole horizon has roomy columns, thin ones, or cannot be shown at once. */
export const fit = computed(() => {
  const pixels = plotWidth.value / periods.value;
  if (cardWidth.value === 0 || pixels >= ROOMY_CELL) return 'roomy';
  return pixels >= THINNEST_CELL ? 'thin' : 'in parts';
});

let lastFirst = 0;

/**
 * The periods that the grid and the charts show, as indices from `first` up to but not including
 * `end`. They move only as far as it takes to hold the selected period.
 */
export const inView = computed(() => {
  const isWhole = fit.value === 'roomy' || (fit.value === 'thin' && !wantsRoom.value);
  const count = isWhole ? periods.value : Math.max(1, Math.floor(plotWidth.value / ROOMY_CELL));
  const { period } = selection.value;
  const nearest = Math.min(period, Math.max(lastFirst, period - count + 1));
  const first = (lastFirst = Math.min(nearest, periods.value - count));
  return { first, end: first + count, cellWidth: plotWidth.value / count };
});

/** What makes a chart line up with the grid. */
export const overTime = computed(
  (): Pick<TimeChartOptions, 'span' | 'period' | 'marginLeft'> => ({
    span: [inView.value.first + 1, inView.value.end],
    period: selection.value.period + 1,
    marginLeft: nameColumn.value.width,
  }),
);
