import type { ReadCase } from '../worker/files';
import type { Settings } from './settings';

interface Example extends Partial<Pick<Settings, 'engine' | 'gap'>> {
  readonly title: string;
  readonly about: string;
}

const thesis = (title: string, about: string): Example => ({
  title: `Thesis, ${title}`,
  about: `This is a day from Meriched’s 1987 thesis: ${about}.`,
  engine: 'analytic',
});

const kazarlis = (units: number): [string, Example] => [
  `kazarlis-${units}`,
  {
    title: `Kazarlis, ${units} units`,
    about: `This is Kazarlis’s benchmark of ${units} units, with hot and cold starts.`,
  },
];

/** By their names in examples/cases, each with the engine that it shows. The demo opens on the first. */
export const EXAMPLES = new Map<string, Example>([
  [
    'meriched-ten-units-dynamic',
    thesis(
      '10 units with minimum times',
      'ten units, each of which stays on or off for five hours',
    ),
  ],
  [
    'island-grid',
    {
      title: 'An island grid with a map',
      about:
        'This is an invented island with coal, gas, wind, sun, hydro and batteries, secured against the loss of a line.',
      // A closer proof takes seconds, which is too long to follow an edit.
      gap: 0.01,
    },
  ],
  [
    'island-grid-forecasts',
    {
      title: 'The island with three forecasts',
      about:
        'This is the invented island again, where the evening may be calm, breezy or as forecast.',
      gap: 0.01,
    },
  ],
  ['meriched-ten-units', thesis('10 units', 'ten units, free to start and stop in any hour')],
  ['meriched-hundred-units', thesis('100 units', 'a hundred units')],
  ...[10, 20, 40, 100].map(kazarlis),
  [
    'small-network',
    {
      title: 'A small network with storage',
      about:
        'This is an invented grid of four buses, with a line into the city that reaches its limit.',
      // `auto` finds the same schedule, but with too much work to follow a drag.
      engine: 'milp',
      gap: 0.001,
    },
  ],
]);

const FOLDER = '../../../../examples/cases';
const loaders = import.meta.glob<ReadCase>(
  ['../../../../examples/cases/*/units.csv', '../../../../examples/cases/*-forecasts.csv'],
  {
    query: '?case',
    import: 'default',
  },
);

export function loadExample(name: string): Promise<ReadCase> {
  return (loaders[`${FOLDER}/${name}/units.csv`] ?? loaders[`${FOLDER}/${name}.csv`])();
}
