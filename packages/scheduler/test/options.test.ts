import { InputError, verify } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { solve, withShortfallPrices } from '../src/index';
import { cheap, dear, solved, twoBuses } from './fleet';

const problem = { demand: [50, 150], units: [cheap(), dear()] };

describe('bad input', () => {
  it.each([
    [{ gap: -1 }, /gap: expected a fraction .* got -1/],
    [{ gap: '0.1%' }, /gap: .* got "0.1%"/],
    [{ timeLimitSeconds: NaN }, /timeLimitSeconds: .* got NaN/],
    [{ threads: 1.5 }, /threads: expected a whole number/],
    [{ engine: 'gurobi' }, /engine: expected one of auto, analytic, decomposition, milp/],
    [{ dispatcher: 'mine' }, /dispatcher: expected a module, or one of equal-incremental-cost/],
    [{ shedPrice: -5 }, /shedPrice: expected a price/],
    [{ startPrices: [1, 2] }, /startPrices: expected prices/],
    [{ timeLimit: 5 }, /unknown option "timeLimit"/],
    [{ engine: 'milp', branching: false }, /only the analytic engine/],
    [{ engine: 'milp', bounder: 'switching-curves' }, /milp engine proves its own bounds/],
  ])('refuses the options %j', async (options, message) => {
    const error = await solve(problem, options as never).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  it('refuses a problem that is not valid', async () => {
    await expect(solve({ ...problem, units: [cheap({ minOutput: 500 })] })).rejects.toThrow(
      InputError,
    );
  });
});

describe('warnings', () => {
  it('say that a unit can never start', async () => {
    const { warnings } = await solved({ ...problem, units: [cheap({ startLimit: 5 }), dear()] });
    expect(warnings).toEqual([expect.stringMatching(/Cheap.*never start/)]);
  });

  it('say once what many units or contingencies have in common, with the first few names', async () => {
    const contingencies = [1, 2, 3, 4, 5].map((storm) => ({ name: `S${storm}`, lines: ['Link'] }));
    const units = [1, 2, 3, 4, 5, 6].map((stopLimit) =>
      cheap({ name: `G${stopLimit}`, bus: 'West', stopLimit }),
    );
    const network = { ...twoBuses([50], 80), contingencies };
    expect((await solved({ demand: [50], units, network })).warnings).toEqual([
      'unit "G1": stopLimit (1) is under minOutput (10), so the unit can never stop; the same goes for unit "G2", unit "G3", unit "G4" and 2 more',
      '5 contingencies split the network, and are skipped: S1, S2, S3 and 2 more',
    ]);
  });

  it('name a contingency that splits the network', async () => {
    const network = { ...twoBuses([50], 80), contingencies: [{ name: 'Storm', lines: ['Link'] }] };
    const { warnings, cost } = await solved({
      demand: [50],
      units: [cheap({ bus: 'West' })],
      network,
    });
    expect(warnings).toEqual([expect.stringMatching(/Storm.* splits the network/)]);
    expect(cost).toBeCloseTo(500);
  });
});

describe('priced shortfalls', () => {
  const short = {
    demand: [50, 130],
    reserves: [{ name: 'spin', megawatts: 20 }],
    units: [cheap()],
  };
  const prices = { shedPrice: 1000, reserveShortfallPrice: 100 };

  it('give the nearest schedule, with what it lacks', async () => {
    const result = await solved(short, prices);
    expect(result.cost).toBeCloseTo(1500 + 30 * 1000 + 20 * 100);
    expect(result.shortfalls).toHaveLength(2);
    expect(result.shortfalls).toContainEqual({
      kind: 'load',
      name: 'system',
      megawatts: [0, expect.closeTo(30)],
    });
    expect(result.shortfalls).toContainEqual({
      kind: 'reserve',
      name: 'spin',
      megawatts: [0, expect.closeTo(20)],
    });
    expect(result.prices.energy[1]).toBeCloseTo(1000);
  });

  it('make a schedule that only the priced problem accepts', async () => {
    const result = await solved(short, prices);
    expect(verify(withShortfallPrices(short, prices), result).violations).toEqual([]);
    expect(verify(short, result).violations).not.toEqual([]);
  });
});
