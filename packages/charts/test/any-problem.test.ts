import { smallProblems } from '@switchcurve/conformance';
import { compile, FEATURES, hasSchedule } from '@switchcurve/model';
import { lineFlows, settleAll, solve } from '@switchcurve/scheduler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reportPage } from '../src/node';
import { bandsOf } from '../src/schedule/bands';

it('stacks exactly the load, and reports every resource by name, whatever a problem holds', async () => {
  let drawn = 0;
  for (const problem of fc.sample(smallProblems({ features: FEATURES }), {
    seed: 1,
    numRuns: 30,
  })) {
    const result = await solve(problem, { engine: 'milp', gap: 0.1 });
    if (!hasSchedule(result)) continue;
    drawn++;
    const system = compile(problem);
    const { supply, extraLoad } = bandsOf(system, result, true);
    system.load.forEach((load, period) => {
      const [above, below] = [supply, extraLoad].map((bands) =>
        bands.reduce((sum, { megawatts }) => sum + megawatts[period], 0),
      );
      expect(above - below).toBeCloseTo(load, 3);
    });

    const page = reportPage(problem, result, {
      lines: lineFlows(problem, result),
      settlement: await settleAll(problem, result),
    });
    expect(page).not.toMatch(/NaN|Infinity|undefined|\de-\d/);
    for (const { name } of [
      ...problem.units,
      ...system.blocks.filter(({ shortfall }) => !shortfall),
    ])
      expect(page).toContain(`>${name}</td>`);
  }
  expect(drawn).toBeGreaterThan(10);
});
