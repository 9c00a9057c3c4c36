import { keepsOnOffRules, switchingCost } from '@switchcurve/cost-models';
import { compile, type Problem } from '@switchcurve/model';
import { unit } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { timetableAt } from '../src';

/** One unit, and the prices that it faces. */
const days = (periods: number) =>
  fc
    .record({
      energy: fc.array(fc.nat(40), { minLength: periods, maxLength: periods }),
      minUpHours: fc.nat(3),
      minDownHours: fc.nat(3),
      startCost: fc.nat(900),
      stopCost: fc.nat(200),
      initialHours: fc.constantFrom(undefined, 1, -1, 9, -9),
      outage: fc.nat(2 * periods),
      fixedOn: fc.nat(2 * periods),
    })
    .map(({ energy, outage, fixedOn, ...rules }) => {
      const available = energy.map((_, period) => (period === outage ? 0 : 100));
      const status = energy.map((_, period) => period === fixedOn || null);
      const problem: Problem = {
        demand: energy.map(() => 0),
        units: [unit('G', 40, 100, 20, { ...rules, available, status })],
      };
      return { system: compile(problem), prices: { energy } };
    });

it('gives a unit the cheapest of all its legal paths', () => {
  const isBest = fc.property(days(7), ({ system, prices }) => {
    const profit = (price: number) => (price - 20) * (price > 20 ? 100 : 40);
    const costOf = (on: Uint8Array) =>
      on.reduce((sum, state, at) => sum - state * profit(prices.energy[at]), 0) +
      switchingCost(system.units[0], on, 1);
    const legal = Array.from({ length: 2 ** 7 }, (_, bits) =>
      Uint8Array.from(prices.energy, (_, period) => (bits >> period) & 1),
    ).filter((on) => keepsOnOffRules(system, on));
    const timetable = timetableAt(system, prices);
    if (legal.length === 0) return void expect(timetable).toBeUndefined();
    expect(keepsOnOffRules(system, timetable!.commitment)).toBe(true);
    expect(timetable!.leastCost).toBeCloseTo(Math.min(...legal.map(costOf)));
    expect(costOf(timetable!.commitment)).toBeCloseTo(timetable!.leastCost);
  });
  fc.assert(isBest, { seed: 1987, numRuns: 200 });
});

it('keeps the rules of a long horizon through amendments, which switch only one way', () => {
  const asks = fc.array(fc.tuple(fc.nat(39), fc.nat(1)), { maxLength: 8 });
  const staysLegal = fc.property(days(40), asks, ({ system, prices }, wanted) => {
    const timetable = timetableAt(system, prices);
    for (const [period, state] of wanted) {
      const amendment = timetable?.propose(0, state, period, period);
      if (!timetable || !amendment) continue;
      const before = timetable.commitment.slice();
      timetable.amend(amendment, period);
      const after = timetable.commitment;
      expect(after[period]).toBe(state);
      expect(after.every((now, at) => now === before[at] || now === state)).toBe(true);
      expect(keepsOnOffRules(system, after)).toBe(true);
    }
  });
  fc.assert(staysLegal, { seed: 1987, numRuns: 300 });
});
