import { FEATURES, FREE, hasSchedule, InputError, type Problem } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { explain, type Reason, reasonsFor, solve } from '../src/index';
import { cheap, dear, margin, solved, twoBuses, unit } from './fleet';

/** The unit that every case asks about. */
const asked = (extras?: Parameters<typeof cheap>[0]) =>
  unit('X', 20, 100, 20, { noLoad: 100, ...extras });
const off = { initialHours: -9 };
const backup = dear({ mustRun: true });

const CASES: [Reason['kind'], Problem, period: number, words: RegExp][] = [
  [
    'pays',
    { demand: [250], units: [cheap(), asked(), backup] },
    1,
    /at 50 per MWh, running at 100 MW earns 5,000 and costs 2,100/,
  ],
  [
    'does-not-pay',
    { demand: [50], units: [cheap(), asked()] },
    1,
    /at 10 per MWh, it would lose 300/,
  ],
  ['capacity', { demand: [130], units: [cheap(), asked()] }, 1, /can supply 100 MW, 30 MW short/],
  [
    'reserve',
    { demand: [90], reserves: [{ name: 'spin', megawatts: 30 }], units: [cheap(), asked()] },
    1,
    /at most 10 MW of the 30 MW/,
  ],
  [
    'minimum-output',
    { demand: [15], units: [cheap(), asked()] },
    1,
    /minimum of 20 MW.* leaves 5 MW/,
  ],
  [
    'minimum-up',
    { demand: [130, 50, 50, 50], units: [cheap(), asked({ minUpHours: 3, ...off })] },
    2,
    /started in period 1.* 3 hours holds it on through period 3/,
  ],
  [
    'minimum-down',
    { demand: [150, 150], units: [cheap(), asked({ minDownHours: 3, initialHours: -1 }), backup] },
    1,
    /off for 1 hour before period 1.* through period 2/,
  ],
  [
    'minimum-down',
    { demand: [250, 50, 250], units: [cheap(), asked({ minDownHours: 2 }), backup] },
    2,
    /loses 300 in period 2.* pays again in period 3/,
  ],
  [
    'minimum-up',
    { demand: [130, 15], units: [cheap(), asked({ minUpHours: 2, ...off }), backup] },
    1,
    /a start would keep it on/,
  ],
  [
    'cheaper-to-stay-on',
    { demand: [250, 50, 250], units: [cheap(), asked({ startCost: 400 }), backup] },
    2,
    /loses 300 in period 2.* starting again would cost 400/,
  ],
  [
    'cheaper-to-stop',
    { demand: [250, 50, 250], units: [cheap(), asked({ startCost: 200 }), backup] },
    2,
    /lose at least 300.* costs 200/,
  ],
  [
    'start-cost',
    { demand: [150], units: [cheap(), asked({ startCost: 5000, ...off }), backup] },
    1,
    /at most 2,900 in period 1.* starting would cost 5,000/,
  ],
  [
    'ramp',
    { demand: [90], units: [cheap(), asked({ initialOutput: 80, stopLimit: 30 })] },
    1,
    /was at 80 MW.* down to 30 MW/,
  ],
  [
    'ramp',
    { demand: [50, 180], units: [cheap(), asked({ startLimit: 30, ...off })] },
    1,
    /reach 80 MW in period 2.* at most 30 MW/,
  ],
  ['must-run', { demand: [50], units: [cheap(), asked({ mustRun: true })] }, 1, /must-run.* 20 MW/],
  [
    'fixed-status',
    { demand: [50], units: [cheap(), asked({ fixedOutput: [35] })] },
    1,
    /fixed at 35 MW/,
  ],
  [
    'outage',
    { demand: [150], units: [cheap(), asked({ available: 5 }), backup] },
    1,
    /5 MW is available, under its minimum of 20 MW/,
  ],
  [
    'line',
    {
      demand: [90],
      network: twoBuses([90], 40),
      units: [cheap({ bus: 'West' }), asked({ bus: 'West' }), dear({ bus: 'East' })],
    },
    1,
    /line Link at the limit.* West is worth 10 per MWh, against 50/,
  ],
  [
    'crew',
    {
      demand: [150],
      plants: [{ name: 'Mill', maxSimultaneousStarts: 1 }],
      units: [cheap({ plant: 'Mill', ...off }), asked({ plant: 'Mill', ...off }), backup],
    },
    1,
    /plant Mill can start 1 unit at a time, and is starting Cheap/,
  ],
  [
    'energy-limit',
    { demand: [250, 130], units: [cheap(), asked({ maxEnergy: 100 }), backup] },
    2,
    /uses 100 MWh of the 100 MWh/,
  ],
  [
    'start-limit',
    { demand: [250, 15, 150], units: [cheap(), asked({ maxStarts: 1, ...off }), backup] },
    3,
    /start at most 1 time/,
  ],
  [
    'contingency',
    {
      demand: [50],
      network: { ...twoBuses([50], 500), contingencies: [{ name: 'Trip', units: ['Cheap'] }] },
      units: [cheap({ bus: 'West' }), asked({ bus: 'East' })],
    },
    1,
    /contingency Trip/,
  ],
  [
    'redispatch',
    { demand: [150], units: [cheap(), asked(), backup] },
    1,
    /loses 100 .* by at least 1,400/,
  ],
  [
    'redispatch',
    { demand: [102], units: [cheap(), asked(), backup] },
    1,
    /could make a profit of 2,900 .* by at least 220/,
  ],
];

describe('reasonsFor', () => {
  it.each(CASES)(
    'gives the reason %s, with its numbers (%#)',
    async (kind, problem, period, words) => {
      const reasons = reasonsFor(problem, await solved(problem), { unit: 'X', period });
      expect(reasons).toContainEqual({ kind, text: expect.stringMatching(words) });
    },
  );

  it('looks ahead to a period in which the unit is needed again', async () => {
    const problem = { demand: [110, 50, 110], units: [cheap(), asked({ minDownHours: 2 })] };
    expect(reasonsFor(problem, await solved(problem), { unit: 'X', period: 2 })).toEqual([
      { kind: 'minimum-down', text: expect.stringMatching(/is needed again in period 3/) },
    ]);
  });

  it('names a rule only where reversing that decision alone has no dispatch', async () => {
    const rules = [
      'capacity',
      'reserve',
      'minimum-output',
      'must-run',
      'fixed-status',
      'outage',
      'crew',
      'start-limit',
      'minimum-up',
      'minimum-down',
    ];
    const features = FEATURES.filter(
      (feature) => !/ramps|shedding|shortfall|conting/.test(feature),
    );
    const seen = new Set<string>();
    const isTrue = fc.asyncProperty(
      smallProblems({ features, maxUnits: 3, maxPeriods: 3 }),
      async (problem) => {
        const result = await solve(problem, { gap: 0.01 });
        if (!hasSchedule(result)) return fc.pre(false);
        const commitment = Uint8Array.from(result.units.flatMap(({ on }) => on));
        const periods = problem.demand.length;
        for (const [index, on] of commitment.entries()) {
          const decision = {
            unit: problem.units[Math.floor(index / periods)].name,
            period: (index % periods) + 1,
          };
          const named = reasonsFor(problem, result, decision).filter(
            ({ kind, text }) => rules.includes(kind) && !text.includes('at these prices'),
          );
          if (named.length === 0) continue;
          for (const { kind } of named) seen.add(kind);
          expect(
            await enumerate(problem, Int8Array.from(commitment).with(index, 1 - on)),
            named[0].text,
          ).toBe('infeasible');
        }
      },
    );
    await fc.assert(isTrue, { seed: 2, numRuns: 25 });
    expect(seen.size).toBeGreaterThan(3);
  });

  it('gives no reason that does not apply', async () => {
    const problem = {
      demand: [50, 50],
      reserves: [{ name: 'spin', megawatts: 5 }],
      units: [
        cheap(),
        asked({
          minUpHours: 2,
          minDownHours: 2,
          maxStarts: 3,
          maxEnergy: 150,
          startCost: 9,
          ...off,
        }),
      ],
    };
    expect(
      reasonsFor(problem, await solved(problem), { unit: 'X', period: 2 }).map(({ kind }) => kind),
    ).toEqual(['does-not-pay']);
  });

  it.each([
    [{ unit: 'Y', period: 1 }, /no unit named "Y"; the units are Cheap and X/],
    [{ unit: 'X', period: 0 }, /from 1 to 1, but got 0/],
  ])('refuses %j', async (decision, words) => {
    const [, problem] = CASES[1];
    const result = await solved(problem);
    expect(() => reasonsFor(problem, result, decision)).toThrow(words);
  });

  it('refuses the result of another problem', async () => {
    const result = await solved({ demand: [50], units: [cheap()] });
    expect(() => reasonsFor(CASES[1][1], result, { unit: 'X', period: 1 })).toThrow(InputError);
  });
});

describe('explain', () => {
  it('gives the cost with the decision reversed, as enumeration does', async () => {
    const problems = smallProblems({ features: [...FEATURES], maxUnits: 3, maxPeriods: 3 });
    const agrees = fc.asyncProperty(problems, fc.nat(), async (problem, pick) => {
      const result = await solve(problem);
      fc.pre(hasSchedule(result));
      const periods = problem.demand.length;
      const fixings = new Int8Array(problem.units.length * periods).fill(FREE);
      const index = pick % fixings.length;
      const decision = {
        unit: problem.units[Math.floor(index / periods)].name,
        period: (index % periods) + 1,
      };
      const { on, costIfFlipped, reasons } = await explain(problem, result as never, decision);
      const best = await enumerate(problem, fixings.with(index, on ? 0 : 1));
      if (best === 'infeasible') expect(costIfFlipped).toBeNull();
      else expect(Math.abs(costIfFlipped! - best.cost)).toBeLessThanOrEqual(margin(best.cost));
      expect(reasons.map(({ text }) => text).join()).toMatch(/^(?!.*(NaN|∞|undefined)).*\d/);
    });
    await fc.assert(agrees, { seed: 3, numRuns: 30 });
  });

  it('says why the reverse is infeasible', async () => {
    const [, problem] = CASES[2];
    expect(await explain(problem, await solved(problem), { unit: 'X', period: 1 })).toMatchObject({
      on: true,
      costIfFlipped: null,
      note: expect.stringMatching(/30 MW short/),
    });
  });

  it('says that a cost is only the least found, and gives a bound', async () => {
    const problem = {
      demand: [110],
      units: [cheap(), asked(), unit('Y', 20, 100, 21, { noLoad: 900 })],
    };
    const flip = await explain(
      problem,
      await solved(problem),
      { unit: 'X', period: 1 },
      { branching: false },
    );
    expect(flip).toMatchObject({
      flipStatus: 'stopped',
      note: expect.stringMatching(/2,220 is the least found/),
    });
    expect(flip.lowerBoundIfFlipped).toBeLessThan(2220);
  });

  it('does not call the reverse infeasible when it only found nothing', async () => {
    const problem = {
      demand: [130, 130],
      units: [cheap(), asked(), dear({ noLoad: 1, startCost: 5 })],
    };
    const flip = await explain(
      problem,
      await solved(problem),
      { unit: 'X', period: 1 },
      { engine: 'milp', timeLimitSeconds: 0 },
    );
    expect(flip).toMatchObject({ flipStatus: 'unknown', note: expect.stringMatching(/no proof/) });
    expect(flip).not.toHaveProperty('costIfFlipped');
  });
});
