import { curveValue, runningCurve } from '@switchcurve/cost-models';
import { readCaseAt } from '@switchcurve/formats/node';
import type { Problem, Unit } from '@switchcurve/model';
import { examplePath } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse, type Point } from '../src';
import { hours } from './fleets';

const { problem: fiveUnits } = await readCaseAt(examplePath('meriched-five-units'), {
  allowNoDemand: true,
});
const five = analyse(fiveUnits);
const runs = (numRuns: number) => ({ seed: 1, numRuns });
const price = (max: number) =>
  fc.integer({ min: 1, max: 99_990 }).map((draw) => (max * draw) / 99_991);

/** S(λ, α) from its definition: the best output is a limit, a breakpoint or a parabola's vertex. */
function switchingFunction(unit: Unit, { lambda, alpha }: Point) {
  const curve = runningCurve(unit.cost, 0);
  const [min, max] = [Number(unit.minOutput), Number(unit.maxOutput)];
  // A unit with no capacity is out, and so cannot earn a negative no-load cost.
  if (max === 0) return 0;
  const inside =
    'points' in curve
      ? curve.points.map(([output]) => output)
      : [(lambda - curve.linear) / (2 * curve.quadratic)];
  const outputs = [min, max, ...inside.filter((output) => output > min && output < max)];
  return (
    Math.min(...outputs.map((output) => curveValue(curve, output) - lambda * output)) - alpha * max
  );
}

const unitsOnly = hours(12).map(({ units, demand }): Problem => ({ units, demand }));

describe("the thesis's five units", () => {
  it('have its intercepts', () => {
    const intercepts = five.curves.map(({ lambdaIntercept }) => lambdaIntercept);
    expect(intercepts).toEqual(
      [7.92, 5.98, 6.63167, 8.55, 11.37167].map((value) => expect.closeTo(value, 5)),
    );
    expect(five.curves[0].alphaIntercept).toBeCloseTo(
      (180 + 6.72 * 45 + 0.002 * 45 ** 2) / 350,
      12,
    );
  });

  it('have eight regions, from two crossings', () => {
    const bits = five
      .regions()
      .map(({ on }) => five.curves.map(({ name }) => Number(on.includes(name))).join(''));
    expect(bits.sort()).toEqual(
      '00000 01000 01100 11100 11000 11010 11110 11111'.split(' ').sort(),
    );
    expect(five.crossings().map(({ units }) => units.join())).toEqual(['G3,G4', 'G1,G3']);
  });

  it('change their priority order with the price of reserve', () => {
    const order = (alpha: number) =>
      five
        .priorityOrder(alpha)
        .map(({ name }) => name)
        .join(' ');
    expect(order(0)).toBe('G2 G3 G1 G4 G5');
    expect(order(1.6)).toBe('G2 G1 G4 G3 G5');
  });

  it('ask for a load where the case has none, and refuse a period that it lacks', () => {
    expect(() => five.trajectory()).toThrow('load: give one');
    expect(() => analyse(fiveUnits, { period: 2 })).toThrow('from 1 to 1, got 2');
  });

  it('pass through whole commitments of rising reserve at 600 MW', () => {
    const whole = five.costAgainstReserve(600).filter((point) => point.whole);
    expect(whole.map(({ reserve }) => Math.round(reserve))).toEqual([100, 450, 900, 1250]);
    expect(five.trajectory(1851)).toEqual([]);
  });
});

describe('analyse', () => {
  it('puts each curve, and each crossing, where its units break even', () =>
    fc.assert(
      fc.property(unitsOnly, (problem) => {
        const { curves, crossings } = analyse(problem);
        const expectEven = (name: string, point: Point) =>
          expect(
            switchingFunction(problem.units.find((unit) => unit.name === name)!, point),
          ).toBeCloseTo(0, 6);
        for (const { name, points } of curves)
          for (const point of points()) expectEven(name, point);
        for (const crossing of crossings())
          for (const name of crossing.units) expectEven(name, crossing);
      }),
      runs(60),
    ));

  it("lists a region for any point's commitment, and a point inside each region", () =>
    fc.assert(
      fc.property(
        unitsOnly,
        fc.array(fc.record({ lambda: price(30), alpha: price(20) }), {
          minLength: 100,
          maxLength: 100,
        }),
        (problem, points) => {
          const { regions, commitmentAt } = analyse(problem);
          const payingAt = (point: Point) =>
            problem.units
              .filter((unit) => unit.maxOutput !== 0 && switchingFunction(unit, point) < 0)
              .map(({ name }) => name);
          const listed = regions().map(({ on }) => on.join());
          expect(new Set(listed).size).toBe(listed.length);
          for (const { on, inside } of regions()) expect(on).toEqual(payingAt(inside));
          for (const point of points) {
            if (
              problem.units.some(
                (unit) => unit.maxOutput !== 0 && Math.abs(switchingFunction(unit, point)) < 1e-6,
              )
            )
              continue;
            expect(commitmentAt(point)).toEqual(payingAt(point));
            expect(listed).toContain(payingAt(point).join());
          }
        },
      ),
      runs(60),
    ));

  // A point whose cost equals the Lagrangian at its prices is optimal, by weak duality.
  it('keeps the load along a trajectory, and the least cost for each reserve', () =>
    fc.assert(
      fc.property(unitsOnly, (problem) => {
        const [load] = problem.demand;
        const { trajectory, relaxedOptimum } = analyse(problem);
        const path = trajectory();
        path.forEach((sample, index) => {
          const { lambda, alpha, reserve, cost } = sample;
          const profits = problem.units.map((unit) => Math.min(0, switchingFunction(unit, sample)));
          const lagrangian = profits.reduce(
            (sum, each) => sum + each,
            lambda * load + alpha * (load + reserve),
          );
          expect(sample.load).toBeCloseTo(load, 5);
          expect(cost).toBeCloseTo(lagrangian, 4);
          expect(reserve).toBeGreaterThan((path[index - 1]?.reserve ?? 0) - 1e-6);
          if (index % 8 === 0)
            expect(relaxedOptimum({ reserve })).toMatchObject({ cost: expect.closeTo(cost, 4) });
        });
        expect(relaxedOptimum({ reserve: path.at(-1)!.reserve + 0.01 })).toBe('infeasible');
      }),
      runs(100),
    ));

  it('sweeps λ and α with a jump at each curve', () => {
    const jumps = (samples: ReturnType<typeof five.sweepLambda>, axis: keyof Point) =>
      samples.flatMap((after, index) => {
        const before = samples[index - 1];
        const capacity = before && after.load + after.reserve - before.load - before.reserve;
        return before?.[axis] === after[axis] ? [[after[axis], Math.round(capacity)]] : [];
      });
    const sizes = new Map(fiveUnits.units.map(({ name, maxOutput }) => [name, maxOutput]));
    expect(jumps(five.sweepLambda(0.5), 'lambda')).toEqual(
      five.priorityOrder(0.5).map(({ name, lambda }) => [lambda, sizes.get(name)]),
    );
    const heights = five.curves.map((curve) => [curve.alphaAt(5), sizes.get(curve.name)] as const);
    expect(jumps(five.sweepAlpha(5), 'alpha')).toEqual(heights.sort(([a], [b]) => a - b));
    expect(five.sweepLambda().at(-1)).toMatchObject({ load: 1850, reserve: 0 });
  });

  it("draws the period's own costs, and no curve for a unit that is out", () => {
    const fuel = {
      kind: 'piecewise',
      points: [
        [10, 200],
        [50, 500],
        [100, 1100],
      ],
    } as const;
    const unit: Unit = {
      name: 'gas',
      minOutput: 10,
      maxOutput: 100,
      cost: { kind: 'heat-rate', fuel, fuelPrice: [1, 3] },
    };
    const problem = {
      demand: [50, 50],
      units: [unit, { ...unit, name: 'out', available: [100, 0] }],
    };
    expect(JSON.parse(JSON.stringify(analyse(problem, { period: 2 }).curves))).toEqual([
      { name: 'gas', lambdaIntercept: 30, alphaIntercept: 6 },
    ]);
  });
});
