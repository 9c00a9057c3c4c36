import { switchingCost } from '@switchcurve/cost-models';
import { compile, FEATURES, featuresOf, FREE, hasSchedule, verify } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reasonsFor, solve } from '../src/index';
import { CASES } from './reason-cases';

const NUMBER = String.raw`(-?[\d,]*\.?\d+)`;
const numberAfter = (words: string, text: string) =>
  Number(new RegExp(`${words} ${NUMBER}`).exec(text)![1].replaceAll(',', ''));

/** Texts round to a cent, and quadratic costs give prices to a few digits. */
const slack = (amount: number) => 0.02 + 2e-3 * Math.abs(amount);

const PRICED_IN_FULL = [
  'reserve',
  'minimum-times',
  'start-costs',
  'piecewise-costs',
  'fixed-status',
  'renewables',
  'short-periods',
  'network',
  'areas',
];

/** The same problem with every priced rule made firm. */
const firm = (problem) =>
  JSON.parse(JSON.stringify(problem), (field, value) =>
    /^(shedPrice|shortfallPrice|overflowPrice)$/.test(field) ? undefined : value,
  );

const widened = (problem) =>
  JSON.parse(JSON.stringify(problem), (field, value) =>
    /^(limit|reverseLimit|emergencyLimit)$/.test(field) && value !== null ? 1e4 : value,
  );

/** Re-solves, by enumeration, with some of one unit's periods changed and every other state held. */
function resolver(problem, result, unit: number, period: number) {
  const periods = problem.demand.length;
  const { on } = result.units[unit];
  const held = Int8Array.from(result.units.flatMap((each) => each.on));
  const changed = (first: number, last: number, to: number) =>
    held
      .slice()
      .fill(to, unit * periods + first, unit * periods + last + 1)
      .with(unit * periods + period, 1 - on[period]);
  const rise = async (posed, fixings) => {
    const best = await enumerate(posed, fixings);
    return best === 'infeasible' ? Infinity : best.cost - result.cost;
  };
  let [first, last] = [period, period];
  while (on[first - 1] === on[period]) first--;
  while (on[last + 1] === on[period]) last++;
  const { units, periodHours } = compile(problem);
  const flip = (from = period, to = from) => changed(from, to, 1 - on[period]);
  const spellIn = (text: string) => {
    const [, from, to = from] = /periods? (\d+)(?: to (\d+))?/.exec(text.replace(/.*With it/, ''))!;
    return flip(Number(from) - 1, Number(to) - 1);
  };
  const switching = (states) => switchingCost(units[unit], states, periodHours);
  return {
    /** Marginal prices bound what a whole unit is worth only where nothing else has a price. */
    isWorth: (rise, amount: number) =>
      isAtLeast(
        rise,
        featuresOf(problem).every((each) => PRICED_IN_FULL.includes(each)) ? amount : 0,
      ),
    asItIs: (posed) => rise(posed, held),
    alone: (posed = problem) => rise(posed, flip()),
    named: (text: string) => rise(problem, spellIn(text)),
    withinSpell: (posed = problem) => rise(posed, changed(first, last, FREE)),
    anyhow: () => rise(problem, held.map(() => FREE).with(unit * periods + period, 1 - on[period])),
    addedSwitching: switching(on.with(period, 1 - on[period])) - switching(on),
    /** What `verify` says of the same outputs, with this one switched off. */
    brokenRules() {
      const run = {
        ...result.units[unit],
        on: on.with(period, 0),
        output: result.units[unit].output.with(period, 0),
      };
      return verify(problem, { ...result, units: result.units.with(unit, run) }).violations.map(
        ({ constraint }) => constraint,
      );
    },
  };
}

const isImpossible = async (rise) => expect(await rise).toBe(Infinity);
const isAtLeast = async (rise, amount: number) =>
  expect(await rise).toBeGreaterThan(amount - slack(amount));

/** Each kind of claim, known by its words, with what a re-solve must then show. */
const CLAIMS: [name: string, words: RegExp, check: (again, text: string, problem) => unknown][] = [
  [
    'fixed',
    /must-run unit|is fixed|on outage|^One period at its minimum|^Its start trajectory/,
    (again) => isImpossible(again.anyhow()),
  ],
  [
    'own rule',
    /holds it o(n|ff) through|the crew of|^It may st|^It cannot start/,
    (again) => isImpossible(again.alone()),
  ],
  [
    'need',
    /^It is needed|^There is no room|^It would overload|^It picks up/,
    (again, _, problem) => isImpossible(again.alone(firm(problem))),
  ],
  [
    'need elsewhere',
    /would keep it o(n|ff) in/,
    (again, _, problem) => isImpossible(again.withinSpell(firm(problem))),
  ],
  [
    'stop limit',
    /has to ramp down/,
    (again) => expect(again.brokenRules()).toContain('stop-limit'),
  ],
  [
    'start limit',
    /has to be running already/,
    (again) => expect(again.brokenRules()).toContain('start-limit'),
  ],
  [
    'on a trajectory',
    /^It counts as off/,
    (again) => expect(again.brokenRules()).toContain('trajectory'),
  ],
  [
    'stands by',
    /^It does better off/,
    (again, text) =>
      isAtLeast(again.alone(), numberAfter('earns', text) - numberAfter('at most', text)),
  ],
  [
    'must burn',
    /^Without its/,
    (again) => expect(again.brokenRules()).toContainEqual(expect.stringMatching(/^(energy|fuel)$/)),
  ],
  [
    'budget',
    /^The schedule already/,
    (_, text) =>
      expect(
        numberAfter('(?:uses|emits)', text) +
          (/would add/.test(text) ? numberAfter('add', text) : 0),
      ).toBeGreaterThan(0.999 * numberAfter('of the', text)),
  ],
  [
    'pays',
    /^It (pays|breaks even)/,
    (again, text) =>
      again.isWorth(
        again.alone(),
        again.addedSwitching + numberAfter('earns', text) - numberAfter('costs', text),
      ),
  ],
  [
    'does not pay',
    /^It does not pay/,
    (again, text) =>
      again.isWorth(
        again.alone(),
        again.addedSwitching + (/lose/.test(text) ? numberAfter('lose', text) : 0),
      ),
  ],
  [
    'too short to stop',
    /for its minimum down time/,
    (again, text) => isImpossible(again.named(text)),
  ],
  [
    'stays on',
    /^It loses .* would cost/,
    (again, text) =>
      again.isWorth(
        again.named(text),
        numberAfter('would cost', text) - numberAfter('loses', text),
      ),
  ],
  [
    'stops',
    /^Staying on/,
    (again, text) =>
      again.isWorth(
        again.named(text),
        numberAfter('at least', text) - numberAfter('again costs', text),
      ),
  ],
  [
    'stays off',
    /^It could gain at most/,
    (again, text) =>
      again.isWorth(
        again.named(text),
        numberAfter('would cost', text) - numberAfter('at most', text),
      ),
  ],
  [
    'whole run',
    /would give up/,
    (again, text) => again.isWorth(again.withinSpell(), numberAfter('give up', text)),
  ],
  [
    'a dearer schedule',
    /would cost \S+ more|cost the same/,
    // The schedule that it speaks of exists, so the best dispatch of its commitment costs no more.
    async (again, text) => {
      const rise = /more/.test(text) ? numberAfter('would cost', text) : 0;
      expect(await again.named(text)).toBeLessThan(rise + slack(rise));
    },
  ],
  [
    'a schedule that fails',
    /With it o(n|ff) in (?!.*would cost)/,
    (again, text) => isAtLeast(again.named(text), 0),
  ],
  [
    'congestion',
    /at the limit, energy/,
    // Prices differ between places only because of their limits, so wider ones cost no more.
    async (again, _, problem) =>
      expect(await again.asItIs(widened(problem))).toBeLessThan(slack(0)),
  ],
];

/** Checks every reason for every decision, and returns the names of the claims that were made. */
async function checkReasons(problem, result, only?: string): Promise<string[]> {
  const made: string[] = [];
  for (const [unit, { name }] of problem.units.entries()) {
    for (const period of only && name !== only ? [] : problem.demand.keys()) {
      const reasons = reasonsFor(problem, result, { unit: name, period: period + 1 });
      const again = resolver(problem, result, unit, period);
      expect(reasons.length).toBeGreaterThan(0);
      for (const { kind, text } of reasons) {
        expect(`${kind} ${text}`).not.toMatch(
          /whole-schedule|NaN|∞|undefined|\de-\d|cost \S+ less/,
        );
        const [claim, , check] = CLAIMS.find(([, words]) => words.test(text)) ?? [];
        expect(claim, text).toBeDefined();
        try {
          await check(again, text, problem);
        } catch (cause) {
          if (process.env.SURVEY) {
            console.log(
              'BAD',
              claim,
              name,
              period + 1,
              text,
              cause.message,
              featuresOf(problem).join(),
            );
            continue;
          }
          throw new Error(`${name} in period ${period + 1}: ${text}`, { cause });
        }
        made.push(claim);
      }
    }
  }
  return made;
}

it('each kind of claim is made of some worked case, and agrees with a re-solve', async () => {
  const made = new Set();
  for (const [, given] of CASES) {
    const problem = { ...given, times: undefined };
    for (const claim of await checkReasons(problem, await solve(problem, { gap: 0 }), 'X'))
      made.add(claim);
  }
  expect(CLAIMS.map(([name]) => name).filter((name) => !made.has(name))).toEqual([]);
});

it.each([
  ['any features', FEATURES],
  [
    'what earns while off',
    ['trajectories', 'offline-reserve', 'downward-reserve', 'start-costs', 'reserve-shortfall'],
  ],
  ['features that prices show in full', PRICED_IN_FULL],
])('with %s, every decision has a reason, and each agrees with a re-solve', async (_, features) => {
  const holds = fc.asyncProperty(
    smallProblems({ features, maxUnits: 3, maxPeriods: 4 }),
    async (problem) => {
      const result = await solve(problem, { gap: 0 });
      fc.pre(hasSchedule(result) && result.status === 'optimal');
      await checkReasons(problem, result);
    },
  );
  await fc.assert(holds, {
    seed: Number(process.env.SURVEY ?? 1),
    numRuns: 70,
    endOnFailure: true,
  });
});
