import type { Problem, Unit } from '@switchcurve/model';
import { expect, it } from 'vitest';
import { solve } from '../../../src';
import { solved } from '../../fleet';
import { enginesFor } from '../able-engines';
import { A, B, binds } from './binds';

const plain: Problem = {
  demand: [100, 100],
  units: [A({ emissionRates: { CO2: 1, NOx: 0.002 } }), B({ emissionRates: { CO2: 0.5 } })],
};

binds('a price on emissions that varies by period', {
  without: [plain, 2000],
  // A costs 20 and then 70, and B 35 and then 60.
  with: [{ emissions: [{ name: 'CO2', price: [10, 60] }] }, 2000 + 6000],
  ignoring: 2000 + 7000,
});

binds('a cap on emissions', {
  without: [plain, 2000],
  // Each MWh that B makes in A's place saves half a tonne, and costs 20.
  with: [{ emissions: [{ name: 'CO2', max: 170 }] }, 2000 + 60 * 20],
  ignoring: 'emission-cap',
});

binds('the tighter of two caps, on a pollutant that comes in kilograms', {
  without: [{ ...plain, emissions: [{ name: 'CO2', max: 170 }] }, 3200],
  with: [
    {
      emissions: [
        { name: 'CO2', max: 170 },
        { name: 'NOx', max: 0.2 },
      ],
    },
    4000,
  ],
  ignoring: 'emission-cap',
});

const burner = (fuel: Extract<Unit['cost'], { fuel: unknown }>['fuel']): Unit => ({
  ...A({ fuelEmissionRates: { CO2: 0.1 } }),
  cost: { kind: 'heat-rate', fuel, fuelPrice: 1 },
});

binds('a cap on what burning fuel emits, with no load too', {
  without: [
    {
      demand: [100],
      units: [burner({ kind: 'quadratic', noLoad: 100, linear: 10, quadratic: 0 }), B()],
    },
    1100,
  ],
  // 600 of fuel make 50 MWh.
  with: [{ emissions: [{ name: 'CO2', max: 60 }] }, 600 + 50 * 30],
  ignoring: 'emission-cap',
});

binds('a cap and a price on a curved fuel', {
  without: [
    {
      demand: [100],
      units: [
        burner({
          kind: 'piecewise',
          points: [
            [0, 0],
            [50, 400],
            [100, 1000],
          ],
        }),
        B(),
      ],
    },
    1000,
  ],
  // 700 of fuel make 75 MWh, and 70 tonnes cost 5 each.
  with: [{ emissions: [{ name: 'CO2', max: 70, price: 5 }] }, 700 + 25 * 30 + 70 * 5],
  ignoring: 'emission-cap',
});

const capped = { ...plain, emissions: [{ name: 'CO2', max: 170, price: 15 }] };

it.each(enginesFor(capped))(
  "reports each pollutant's total, and its price with the cap's, on %s",
  async (engine) => {
    const { emissions, costs } = await solved(capped, { engine, gap: 0 });
    // At 40 a tonne, A and B both cost 50 per MWh.
    expect(emissions).toEqual([
      { name: 'CO2', total: expect.closeTo(170, 4), price: expect.closeTo(40, 4) },
      { name: 'NOx', total: expect.closeTo(0.28, 6), price: 0 },
    ]);
    expect(costs).toEqual({
      running: expect.closeTo(3200, 3),
      start: 0,
      emissions: expect.closeTo(170 * 15, 3),
    });
  },
);

it('names a cap that cannot be kept', async () => {
  const result = await solve({ ...plain, emissions: [{ name: 'CO2', max: 80 }] });
  expect(result).toMatchObject({
    causes: [
      {
        period: 2,
        constraint: 'emission-cap',
        shortfall: expect.closeTo(40, 3),
        message: expect.stringContaining('the cap on CO2'),
      },
    ],
  });
});

it('prices a cap at the cost of a tonne less, where a tonne more would save nothing', async () => {
  const units = plain.units.map((unit) => ({ ...unit, mustRun: true }));
  const problem = { ...plain, units, emissions: [{ name: 'CO2', max: 200 }] };
  const { emissions } = await solved(problem, { engine: 'milp', gap: 0 });
  expect(emissions?.[0].price).toBeCloseTo(40, 4);
});
