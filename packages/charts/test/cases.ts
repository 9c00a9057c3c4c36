import type { Problem, Solved, Unit } from '@switchcurve/model';

export function unit(name: string, noLoad: number, linear: number, more: Partial<Unit> = {}): Unit {
  const cost = { kind: 'quadratic', noLoad, linear, quadratic: 0.01 } as const;
  return { name, minOutput: 10, maxOutput: 100, cost, ...more };
}

export function fleet(count: number, periods = 24): Problem {
  return {
    demand: Array.from({ length: periods }, (_, at) => count * (45 + 20 * Math.sin(at / 4))),
    reserves: [{ name: 'spinning', shareOfDemand: 0.1 }],
    units: Array.from({ length: count }, (_, index) =>
      unit(`U${index + 1}`, 50 + ((index * 37) % 101), 10 + (20 * index) / count),
    ),
  };
}

/** Loads the units in their order. The charts draw what they are given, optimal or not. */
export function resultFor(problem: Problem, more: Partial<Solved> = {}): Solved {
  return {
    status: 'within-gap',
    cost: 12345.678,
    lowerBound: 12340,
    gap: 0.00046,
    seconds: 0.25,
    modules: {
      engine: 'analytic',
      dispatcher: 'equal-incremental-cost',
      bounder: 'switching-curves',
    },
    prices: { energy: problem.demand.map((_, at) => 20 + at) },
    units: problem.units.map(({ name }, index) => {
      const output = problem.demand.map((load) => Math.max(0, Math.min(100, load - 100 * index)));
      return { name, output, on: output.map((megawatts) => Number(megawatts > 0)) };
    }),
    ...more,
  };
}
