import { checkBounder, checkDispatcher } from '@switchcurve/conformance';
import { readCaseAt } from '@switchcurve/formats/node';
import { solve } from '@switchcurve/scheduler';
import { examplePath } from '@switchcurve/testing';
import { describe, expect, it, vi } from 'vitest';
import { bisection, exampleModule, meritOrder } from './examples';

async function printedBy(example: string) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await import(exampleModule(example));
    return log.mock.calls.map(([line]) => String(line));
  } finally {
    log.mockRestore();
  }
}

describe('the example plug-ins', () => {
  it('conform', async () => {
    await expect(checkDispatcher(bisection, { problems: 20 })).resolves.toBeUndefined();
    await expect(checkBounder(meritOrder, { problems: 20 })).resolves.toBeUndefined();
  });

  it.each([
    ['the dispatcher', { dispatcher: bisection }],
    ['the bounder', { bounder: meritOrder }],
    ['both', { dispatcher: bisection, bounder: meritOrder }],
  ])("give the optimum of the thesis's ten units with %s", async (_, modules) => {
    const { problem } = await readCaseAt(examplePath('meriched-ten-units'));
    const names = Object.fromEntries(
      Object.entries(modules).map(([role, { name }]) => [role, name]),
    );
    expect(await solve(problem, modules)).toMatchObject({
      status: 'optimal',
      cost: expect.closeTo(59269.7113, 3),
      modules: names,
    });
  });
});

describe('the example scripts', () => {
  it('solve a cubic cost to the optimum that calculus gives', async () => {
    // Hour 2: 12 + 0.0003·P² = 21 + 0.0003·(300 − P)² at P = 200. The hours cost 2,537.5 and 5,950.
    const [cost, coal] = (await printedBy('custom-cost-model')).map((line) =>
      line.match(/\d+/g)!.map(Number),
    );
    expect(Math.abs(cost[0] - 8487.5)).toBeLessThan(1);
    expect(coal).toEqual([150, expect.closeTo(200, -0.5)]);
  });

  it('wire the core packages into a day that keeps a unit on through a short lull', async () => {
    // Gas runs at its minimum in hour 3 for 1,036, and saves coal's 569.60. Oil's start costs 150.
    const [coal, gas, oil, summary] = await printedBy('wired-by-hand');
    const [cost, bound, violations] = summary.match(/[\d.]+/g)!.map(Number);
    expect([coal, gas, oil]).toEqual(['coal: 111111', 'gas: 011110', 'oil: 000010']);
    expect([cost - bound, violations]).toEqual([expect.closeTo(1036 - 569.6 + 150, 2), 0]);
  });
});
