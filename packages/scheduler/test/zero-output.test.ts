import { expect, it } from 'vitest';
import { solved, unit } from './fleet';

const units = (extras = {}) => [
  unit('A', 0, 50, 10, { noLoad: 100, maxOutput: [50, 0], mustRun: true, ...extras }),
  unit('B', 0, 50, 30),
];

it('takes a most output of 0 for an outage, which pays no no-load cost', async () => {
  const result = await solved({ demand: [50, 50], units: units() });
  expect(result.cost).toBeCloseTo(100 + 50 * 10 + 50 * 30);
  expect(result.units[0].on).toEqual([1, 0]);
});

it('lets a unit that is said to be available idle at a most output of 0', async () => {
  const result = await solved({ demand: [50, 50], units: units({ available: 50 }) });
  expect(result.cost).toBeCloseTo(2 * 100 + 50 * 10 + 50 * 30);
});
