import { type Problem, verify } from '@switchcurve/model';
import { type Extras, unit } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { solved } from '../../fleet';
import { enginesFor, isExact } from '../able-engines';

/** Three units of 0 to 100 MW, at 10, 30 and 40 per MWh. */
export const A = (extras?: Extras) => unit('A', 0, 100, 10, extras);
export const B = (extras?: Extras) => unit('B', 0, 100, 30, extras);
export const C = (extras?: Extras) => unit('C', 0, 100, 40, extras);

interface Binding {
  /** A problem that lacks the rule, and its optimum. */
  readonly without: readonly [Problem, number];
  /** The fields that bring in the rule, and the optimum then. */
  readonly with: readonly [Partial<Problem>, number];
  /** The rule that the first optimum then breaks or, for a rule with a price, what it then costs. */
  readonly ignoring: string | number;
  /** In the first period, by bus or area. */
  readonly prices?: readonly number[];
}

export function binds(title: string, binding: Binding) {
  const {
    without: [plain, plainCost],
    with: [rule, cost],
    ignoring,
    prices,
  } = binding;
  const problem = { ...plain, ...rule };

  describe(title, () => {
    it.each(enginesFor(problem))(
      `moves the cost from ${plainCost} to ${cost} on %s`,
      async (engine) => {
        const result = await solved(problem, { engine, gap: 0 });
        if (isExact(engine, problem)) expect(result.status).toBe('optimal');
        expect(result.cost).toBeCloseTo(cost, 3);
        expect(cost).not.toBe(plainCost);
        if (!prices) return;
        const local = result.prices.buses ?? result.prices.areas ?? [result.prices];
        expect(local.map(({ energy }) => energy[0])).toEqual(
          prices.map((price) => expect.closeTo(price, 2)),
        );
      },
    );

    it('is held by verify against a schedule that ignores it', async () => {
      const schedule = await solved(plain, { engine: 'milp', gap: 0 });
      expect(schedule.cost).toBeCloseTo(plainCost, 3);
      const verdict = verify(problem, schedule);
      const broken = verdict.violations.map(({ constraint }) => constraint);
      if (typeof ignoring === 'string') expect(broken).toContain(ignoring);
      else expect([verdict.cost, broken]).toEqual([expect.closeTo(ignoring, 3), []]);
    });
  });
}
