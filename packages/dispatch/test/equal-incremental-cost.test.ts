import { checkDispatcher } from '@switchcurve/conformance';
import { scheduleCost } from '@switchcurve/cost-models';
import { compile, createControl, type Dispatch, type Problem, type Unit } from '@switchcurve/model';
import { dispatchExactly, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { equalIncrementalCost } from '../src';

const unit = (
  name: string,
  minOutput: number,
  maxOutput: number,
  linear: number,
  quadratic = 0,
): Unit => ({
  name,
  minOutput,
  maxOutput,
  cost: { kind: 'quadratic', noLoad: 10, linear, quadratic },
});

const allOn = ({ units, demand }: Problem) => new Uint8Array(units.length * demand.length).fill(1);

async function run(problem: Problem) {
  const dispatch = await (
    await equalIncrementalCost().prepare(problem, createControl())
  )(allOn(problem));
  if (dispatch === 'infeasible') return undefined;
  const cost = scheduleCost(compile(problem), allOn(problem), dispatch);
  return { ...dispatch, output: Array.from(dispatch.output), cost } satisfies Dispatch & {
    cost: number;
  };
}

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 7));

describe('equalIncrementalCost', () => {
  it('passes the conformance suite', () =>
    checkDispatcher(equalIncrementalCost(), { problems: 20 }));

  it('runs the units between their limits at one incremental cost', async () => {
    const units = [unit('A', 0, 200, 10, 0.01), unit('B', 0, 200, 11, 0.02), unit('C', 20, 50, 30)];
    const dispatch = await run({ demand: [220], units });
    expect(dispatch?.output).toEqual(near(150, 50, 20));
    expect(dispatch?.prices.energy).toEqual(near(13));
  });

  it('shares the remainder among units that tie, by their size', async () => {
    const units = [unit('A', 0, 100, 20), unit('B', 0, 300, 20), unit('C', 0, 50, 5)];
    expect((await run({ demand: [150], units }))?.output).toEqual(near(25, 75, 50));
  });

  it('prices the next MWh at a step, and the last where nothing can rise', async () => {
    const units = [unit('A', 10, 100, 20), unit('B', 10, 100, 30)];
    const dispatch = await run({ demand: [20, 109, 110, 200], units });
    expect(dispatch?.prices.energy).toEqual([20, 20, 30, 30]);
  });

  it('gives a real price where nothing can move', async () => {
    expect((await run({ demand: [50], units: [unit('A', 50, 50, 20)] }))?.prices.energy).toEqual([
      20.2,
    ]);
  });

  it('gives a negative price to a negative cost', async () => {
    expect((await run({ demand: [50], units: [unit('A', 0, 80, -7)] }))?.prices.energy).toEqual([
      -7,
    ]);
  });

  it('refuses a load outside the limits, and a reserve beyond the headroom', async () => {
    const units = [unit('A', 10, 100, 20)];
    expect(await run({ demand: [9], units })).toBeUndefined();
    expect(await run({ demand: [101], units })).toBeUndefined();
    expect(
      await run({ demand: [90], units, reserves: [{ name: 'R', megawatts: 11 }] }),
    ).toBeUndefined();
  });

  it('holds reserve by taking a dearer source, and prices it at the difference', async () => {
    const dispatch = await run({
      demand: [90],
      units: [unit('A', 10, 100, 20)],
      renewables: [{ name: 'import', maxOutput: 50, cost: 35 }],
      reserves: [{ name: 'R', megawatts: 30 }],
    });
    expect(dispatch?.output).toEqual(near(70));
    expect(dispatch?.prices).toEqual({
      energy: near(35),
      reserves: [{ name: 'R', price: near(15) }],
    });
  });

  it('holds reserve by moving load to the unit with the smaller losses', async () => {
    const units = [{ ...unit('far', 0, 100, 10), penaltyFactor: 1.25 }, unit('near', 0, 100, 20)];
    const dispatch = await run({ demand: [100], units, reserves: [{ name: 'R', megawatts: 90 }] });
    expect(dispatch?.output).toEqual(near(50, 60));
    expect(dispatch?.prices).toEqual({
      energy: near(50),
      reserves: [{ name: 'R', price: near(30) }],
    });
  });

  it.each([1e-6, 1e6])('gives the same outputs with costs times %d', async (scale) => {
    const units = [
      unit('A', 0, 200, 10 * scale, 0.01 * scale),
      unit('B', 0, 200, 11 * scale, 0.02 * scale),
    ];
    expect((await run({ demand: [200], units }))?.output).toEqual(near(150, 50));
  });

  const hours = smallProblems({
    features: equalIncrementalCost().features.filter(
      (feature) => !/fixed|minimum|start|varying/.test(feature),
    ),
    maxPeriods: 1,
  });

  it('costs what an independent linear program does', () =>
    fc.assert(
      fc.asyncProperty(hours, async (problem) => {
        const [ours, exact] = [await run(problem), await dispatchExactly(problem, allOn(problem))];
        if (exact === 'infeasible') expect(ours).toBeUndefined();
        else expect(ours?.cost).toBeCloseTo(exact.cost, 5 - Math.log10(1 + Math.abs(exact.cost)));
      }),
      { seed: 1, numRuns: 100 },
    ));

  it('gives prices that equal finite differences of the cost', async () => {
    const STEP = 1e-4;
    let compared = 0;
    for (const drawn of fc.sample(hours, { seed: 2, numRuns: 600 })) {
      const system = compile(drawn);
      const at = (load: number, reserve: number) =>
        run({
          ...drawn,
          lossShare: 0,
          demand: [system.load[0] + load],
          reserves: system.reserves.map(({ name, requirement, shortfallPrice }) => ({
            name,
            megawatts: requirement[0] + reserve,
            shortfallPrice: shortfallPrice?.[0],
          })),
        });
      const here = await at(0, 0);
      if (!here || system.load[0] < 0) continue;
      const prices = [here.prices.energy[0], here.prices.reserves?.[0].price[0]];
      for (const [index, price] of prices.entries()) {
        if (price === undefined) continue;
        const moved = (step: number) => (index === 0 ? at(step, 0) : at(0, step));
        const [up, down] = [await moved(STEP), await moved(-STEP)];
        const rise = up ? up.cost - here.cost : down && here.cost - down.cost;
        if (rise === undefined) continue;
        const slope = rise / STEP / system.periodHours;
        expect(Math.abs(price - slope), JSON.stringify(drawn)).toBeLessThan(
          1e-3 * (1 + Math.abs(slope)),
        );
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(300);
  });
});
