import type { Link, Problem } from '@switchcurve/model';
import { expect, it } from 'vitest';
import { solve } from '../../../src';
import { solved } from '../../fleet';
import { A, B, binds, C } from './binds';

const cable = (extras?: Partial<Link>) => ({
  links: [{ name: 'cable', from: 'west', to: 'east', limit: 100, ...extras }],
});
const islands: Problem = {
  demand: [80],
  units: [A({ bus: 'west' }), B({ bus: 'east' })],
  network: { buses: [{ name: 'west' }, { name: 'east', demand: 80 }], lines: [] },
  ...cable(),
};
const backwards = { from: 'east', to: 'west' };

binds("a link's limit, between islands", {
  without: [islands, 800],
  with: [cable({ limit: 50 }), 500 + 30 * 30],
  ignoring: 'link',
  prices: [10, 30],
});

binds("a link's limit the other way", {
  without: [{ ...islands, ...cable(backwards) }, 800],
  with: [cable({ ...backwards, reverseLimit: 20 }), 200 + 60 * 30],
  ignoring: 'link',
});

binds("a link's losses", {
  without: [islands, 800],
  // 80 / 0.9 MW are sent.
  with: [cable({ efficiency: 0.9 }), 8000 / 9],
  ignoring: 'balance',
  prices: [10, 100 / 9],
});

binds("a link's cost, which is paid the other way too", {
  without: [{ ...islands, ...cable(backwards) }, 800],
  with: [cable({ ...backwards, cost: 25 }), 2400],
  ignoring: 800 + 80 * 25,
});

binds("a link's least flow", {
  without: [{ ...islands, ...cable({ cost: 25 }) }, 2400],
  with: [cable({ cost: 25, minFlow: 20 }), 2400 + 20 * 5],
  ignoring: 'link',
});

binds('a link beside a full line', {
  without: [
    {
      ...islands,
      network: {
        buses: islands.network!.buses,
        lines: [{ name: 'line', from: 'west', to: 'east', reactance: 0.1, limit: 30 }],
      },
      ...cable({ limit: 50 }),
    },
    800,
  ],
  // 30 MW come over the line, and 18 of the 20 sent over the link: 50·10 + 32·30
  with: [cable({ limit: 20, efficiency: 0.9 }), 1460],
  ignoring: 'link',
  prices: [10, 30],
});

binds('a link with two outputs, between areas', {
  // The boiler makes all the heat: 80·10 + 20·40
  without: [
    {
      demand: [100],
      units: [A({ area: 'west' }), B({ area: 'east' }), C({ area: 'heat' })],
      areas: [{ name: 'west' }, { name: 'east', demand: 80 }, { name: 'heat', demand: 20 }],
      ...cable(),
    },
    1600,
  ],
  // The heat that can be used holds the link to 40 MW: 40·10 + 40·30
  with: [cable({ outputs: [{ to: 'heat', efficiency: 0.5 }], cost: 1 }), 1640],
  ignoring: 'balance',
});

it('names a link whose limit leaves an island short', async () => {
  const result = await solve({ ...islands, units: [A({ bus: 'west' })], ...cable({ limit: 50 }) });
  expect(result).toMatchObject({
    causes: [
      {
        constraint: 'link',
        shortfall: expect.closeTo(30, 3),
        message: expect.stringContaining('the limits of link cable'),
      },
    ],
  });
});

it('warns of a lossy link that runs both ways at once, to be rid of a surplus', async () => {
  const units = [A({ bus: 'west', minOutput: 100, mustRun: true })];
  const { warnings } = await solved({
    ...islands,
    units,
    ...cable({ efficiency: 0.9, limit: 200 }),
  });
  expect(warnings).toEqual([expect.stringContaining('link "cable" runs both ways at once')]);
});
