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

export const TRIANGLE: Problem = {
  demand: [60, 150],
  units: [unit('Cheap', 0, 10, { bus: 'A' }), unit('Dear', 0, 30, { bus: 'C' })],
  network: {
    buses: [
      { name: 'A', x: 0, y: 0 },
      { name: 'B', x: 100, y: 100 },
      { name: 'C', x: 200, y: 0, demand: [60, 150] },
    ],
    lines: ['AB', 'BC', 'AC'].map((name) => ({
      name,
      from: name[0],
      to: name[1],
      reactance: 0.1,
      limit: name === 'AC' ? 100 : 500,
    })),
    contingencies: [{ name: 'Loss of AB', lines: ['AB'] }],
  },
};

/** AC carries two thirds of what A sends, and all of it once AB is lost. */
export const TRIANGLE_STATE = {
  prices: {
    energy: [10, 30],
    buses: [
      { name: 'A', energy: [10, 10] },
      { name: 'B', energy: [10, 29] },
      { name: 'C', energy: [10, 30] },
    ],
  },
  lines: [
    { name: 'AB', flow: [20, 100 / 3], price: [0, 0] },
    { name: 'BC', flow: [20, 100 / 3], price: [0, 0] },
    {
      name: 'AC',
      flow: [40, 200 / 3],
      price: [0, 20],
      contingency: [null, 'Loss of AB'],
      flowAfter: [null, 100],
    },
  ],
};
