import {
  type Problem,
  type Reserve,
  type Schedule,
  type Storage,
  type Unit,
  verify,
} from '@switchcurve/model';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alone, judge, running, unit } from './fixtures';

describe('the balance', () => {
  const serve = (demand: number, output: number, fields = {}, rest = {}) =>
    judge({ demand: [demand], units: [unit(fields)], ...rest }, running({ G: [output] }));

  it('says which way it is off, and by how much', () => {
    expect(serve(50, 48).violations[0].message).toBe(
      'the system is given 2 MW less than its load in period 1',
    );
  });

  it('forgives solver noise, but never more than ten kilowatts', () => {
    expect(serve(50, 50.00005).broken).toEqual([]);
    expect(serve(50, 50.001).broken).toEqual(['balance system 1']);
    expect(serve(1e5, 1e5 + 0.009, { maxOutput: 1e9 }).broken).toEqual([]);
    expect(serve(1e5, 1e5 + 0.011, { maxOutput: 1e9 }).broken).toEqual(['balance system 1']);
  });

  it('counts losses and penalty factors', () => {
    expect(serve(40, 55, { penaltyFactor: 1.25 }, { lossShare: 0.1 }).broken).toEqual([]);
    expect(serve(40, 44, { penaltyFactor: 1.25 }, { lossShare: 0.1 }).broken).toHaveLength(1);
  });

  it('lets load be shed only at a price, and no more than there is', () => {
    const shed = (output: number, load: number, rest = {}) =>
      judge(
        { demand: [50], units: [unit()], ...rest },
        { ...running({ G: [output] }), shed: [{ name: 'system', load: [load] }] },
      );
    expect(shed(40, 10, { shedPrice: 99 })).toMatchObject({
      broken: [],
      cost: 500 + 990,
      shortfalls: [{ kind: 'load', name: 'system', megawatts: [10] }],
    });
    expect(shed(40, 10).broken).toEqual(['shedding system 1']);
    expect(shed(60, -10, { shedPrice: 99 }).broken).toEqual(['shedding system 1']);
    expect(shed(0, 60, { shedPrice: 99 }).broken).toContain('shedding system 1');
  });

  it('holds in each area, which trades within the limits of its ties', () => {
    const trade = (flow: number, tie = {}) =>
      judge(
        {
          demand: [50],
          units: [unit({ area: 'N' })],
          areas: [
            { name: 'N', demand: 20 },
            { name: 'S', demand: 30 },
          ],
          ties: [{ name: 'T', from: 'S', to: 'N', limit: 30, ...tie }],
        },
        { ...running({ G: [50] }), ties: [{ name: 'T', flow: [flow] }] },
      ).broken;
    expect(trade(-30)).toEqual([]);
    expect(trade(-20)).toEqual(['balance N 1', 'balance S 1']);
    expect(trade(-30, { reverseLimit: 25 })).toEqual(['tie T 1']);
  });
});

describe('reserve', () => {
  // prettier-ignore
  it.each<[string, Partial<Unit>, number[], number[]]>([
    ['what a running unit could add', { available: [100, 70, 100] }, [60, 60, 0], [40, 10, 0]],
    ['within its ramp from the period before', { rampUp: 15, initialOutput: 50 }, [60, 50], [5, 25]],
    ['within its start and stop caps', { startLimit: 30, stopLimit: 45 }, [0, 20, 40, 0], [0, 10, 5, 0]],
    ['within the stop ceiling, where there is one', { stopLimit: 45, stopCeiling: 60 }, [40, 0], [20, 0]],
    ['not capped before an outage', { stopLimit: 45, available: [100, 0] }, [40, 0], [60, 0]],
    ['nothing at a fixed output', { fixedOutput: [40, null] }, [40, 40], [0, 60]],
  ])('is %s', (_, fields, output, held) => {
    const reserves = [{ name: 'R', megawatts: 100, shortfallPrice: 0 }];
    const { broken, shortfalls } = alone(fields, output, { reserves });
    expect([broken, shortfalls[0].megawatts.map((short) => 100 - short)]).toEqual([[], held]);
  });

  const hold = (...reserves: Reserve[]) =>
    judge(
      {
        demand: [120],
        units: [
          unit({ name: 'A' }),
          unit({ name: 'B', maxOutput: 200, available: 150 }),
          unit({ name: 'C', maxOutput: 900 }),
        ],
        reserves,
      },
      running({ A: [70], B: [50], C: [0] }),
    );

  it('adds MW, a share of demand and the largest unit that runs', () => {
    const { violations } = hold({ name: 'R', megawatts: 5, shareOfDemand: 0.1, largestUnit: true });
    expect(violations.map(({ message }) => message)).toEqual([
      'reserve "R" is 37 MW short of 167 MW in period 1',
    ]);
  });

  it('moves one product to another unit, to make room for a choosier one', () => {
    const any = { name: 'any', megawatts: 100 };
    expect(hold(any, { name: 'fast', megawatts: 30, units: ['A'] }).broken).toEqual([]);
    expect(hold(any, { name: 'fast', megawatts: 31, units: ['B'] }).broken).toEqual([
      'reserve fast 1',
    ]);
  });

  it('falls short of the cheapest product, and of a firm one last', () => {
    const verdict = hold(
      { name: 'cheap', megawatts: 20, shortfallPrice: 1 },
      { name: 'dear', megawatts: 40, shortfallPrice: 10 },
      { name: 'firm', megawatts: 100 },
    );
    expect(verdict).toMatchObject({ broken: [], cost: 1400 + 20 * 1 + 10 * 10 });
  });

  it('is shared out so that every first few products get their minimum cut', () => {
    const amount = fc.nat(20);
    const claim = fc.record({ amount, from: fc.subarray([0, 1, 2, 3]) });
    const pools = fc.array(amount, { minLength: 4, maxLength: 4 });
    const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
    const property = fc.property(pools, fc.array(claim, { maxLength: 5 }), (pools, claims) => {
      const cost = { kind: 'quadratic', noLoad: 0, linear: 0, quadratic: 0 } as const;
      const units = pools.map((maxOutput, pool) => ({
        name: `U${pool}`,
        minOutput: 0,
        maxOutput: maxOutput + 1,
        cost,
      }));
      const reserves = claims.map(({ amount: megawatts, from }, rank) => ({
        name: `R${rank}`,
        megawatts,
        units: from.map((pool) => `U${pool}`),
        shortfallPrice: claims.length - rank,
      }));
      const { shortfalls } = verify(
        { demand: [units.length], units, reserves },
        { units: units.map(({ name }) => ({ name, on: [1], output: [1] })) },
      );
      const unmet = reserves.map(
        ({ name }) => shortfalls.find((each) => each.name === name)?.megawatts[0] ?? 0,
      );
      claims.forEach((_, last) => {
        const excesses = Array.from({ length: 2 << last }, (_, subset) => {
          const chosen = claims.filter((_, index) => subset & (1 << index));
          const reachable = pools.filter((_, pool) =>
            chosen.some(({ from }) => from.includes(pool)),
          );
          return total(chosen.map((each) => each.amount)) - total(reachable);
        });
        expect(total(unmet.slice(0, last + 1))).toBe(Math.max(...excesses));
      });
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('other resources', () => {
  it('keep their limits, and pay for output, curtailment and load served', () => {
    const run = (output: number, served: number) =>
      judge(
        {
          demand: [50 + output - served],
          units: [unit()],
          renewables: [{ name: 'W', minOutput: 5, maxOutput: 30, cost: 2, curtailmentCost: 3 }],
          flexibleLoads: [{ name: 'F', maxDemand: 10, value: 7 }],
        },
        {
          ...running({ G: [50] }),
          renewables: [{ name: 'W', output: [output] }],
          flexibleLoads: [{ name: 'F', served: [served] }],
        },
      );
    expect(run(20, 10)).toMatchObject({ broken: [], cost: 600 + 40 + 30 - 70 });
    expect(run(31, 11).broken).toEqual(['renewable W 1', 'flexible-load F 1']);
    expect(run(4, -1).broken).toEqual(['renewable W 1', 'flexible-load F 1']);
  });

  const base = {
    name: 'S',
    maxLevel: 40,
    maxCharge: 20,
    maxDischarge: 20,
    initialLevel: 10,
    lossPerHour: 0.5,
    chargeEfficiency: 0.75,
    dischargeEfficiency: 0.5,
    chargeCost: 1,
    dischargeCost: 2,
  };
  const store = (fields: Partial<Storage>) =>
    judge(
      { demand: [30, 50], units: [unit()], storage: [{ ...base, ...fields }] },
      {
        ...running({ G: [50, 50] }),
        storage: [{ name: 'S', charge: [20, 4], discharge: [0, 4], level: [20, 5] }],
      },
    );

  it('include a store, whose level follows its flows and losses', () => {
    expect(store({})).toMatchObject({ broken: [], cost: 1200 + 24 + 8 });
  });

  it.each<[Partial<Storage>, string]>([
    [{ initialLevel: 12 }, 'storage-balance S 1'],
    [{ initialLevel: undefined, cyclic: true }, 'storage-balance S 1'],
    [{ maxLevel: 19 }, 'storage-level S 1'],
    [{ minLevel: 6 }, 'storage-level S 2'],
    [{ minFinalLevel: 6 }, 'storage-level S 2'],
    [{ maxFinalLevel: 4 }, 'storage-level S 2'],
    [{ maxCharge: 19 }, 'storage-rate S 1'],
    [{ minDischarge: 5 }, 'storage-rate S 2'],
    [{ exclusive: true }, 'storage-exclusive S 2'],
  ])('include a store that breaks %j', (fields, as) => {
    expect(store(fields).broken).toEqual([as]);
  });
});

describe('the shape of a schedule', () => {
  const problem: Problem = {
    demand: [50],
    units: [unit({ name: '__proto__' }), unit({ name: 'B' })],
  };
  const [first, second] = [
    { name: '__proto__', on: [1], output: [50] },
    { name: 'B', on: [0], output: [0] },
  ];

  it('is matched by name, in any order', () => {
    expect(judge(problem, { units: [second, first] })).toMatchObject({ broken: [], cost: 600 });
  });

  it.each<[unknown[], string]>([
    [[], 'unit "B" is missing from the schedule'],
    [[second, second], 'unit "B" is in the schedule twice'],
    [[second, { ...second, name: 'C' }], 'unit "C" is not in the problem'],
    [[second, null], 'the schedule has a unit entry with no name'],
    [[{ ...second, on: [0, 0] }], 'unit "B" needs 1 values of "on", but has 2'],
    [[{ ...second, on: [0.5] }], 'unit "B" needs 0 or 1 for "on", but has a value 0.5 in period 1'],
    [
      [{ ...second, output: [NaN] }],
      'unit "B" needs a finite number for "output", but has a value NaN in period 1',
    ],
  ])('is refused with %j', (others, message) => {
    const { cost, violations } = verify(problem, { units: [first, ...others] } as Schedule);
    expect([cost, violations.map((each) => each.message)]).toEqual([NaN, [message]]);
  });

  it('may be anything at all, and gets a violation', () => {
    const junk = fc.anything({
      key: fc.constantFrom('name', 'on', 'output', 'units', 'load'),
      values: [fc.constantFrom('B', 'system', null, 1)],
    });
    const schedules = fc.oneof(junk, fc.record({ units: junk, shed: junk, recoveries: junk }));
    const property = fc.property(
      schedules,
      (schedule) => verify(problem, schedule as Schedule).violations.length > 0,
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
