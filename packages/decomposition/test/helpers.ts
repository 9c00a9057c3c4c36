import {
  compile,
  createControl,
  type Engine,
  type Incumbent,
  type Problem,
} from '@switchcurve/model';
import { relax } from '../src/relax';
import { modelFleet } from '../src/response/fleet';

export function scheduleOf({ units, demand }: Problem, { commitment, dispatch }: Incumbent) {
  const row = (values: ArrayLike<number>, unit: number) =>
    Array.from(values).slice(unit * demand.length, (unit + 1) * demand.length);
  return {
    ...dispatch,
    units: units.map(({ name }, unit) => ({
      name,
      on: row(commitment, unit),
      output: row(dispatch.output, unit),
    })),
  };
}

export const run = (engine: Engine, problem: Problem, gap: number) =>
  engine.solve(problem, createControl({ gap }));

export function relaxationOf(problem: Problem, fixings?: Int8Array) {
  const system = compile(problem);
  return relax({ system, units: modelFleet(system), fixings }, createControl());
}

/** Units of many sizes, with ramps, caps and minimum times, under a daily load. */
export function fleet(size: number, periods: number): Problem {
  const units = Array.from({ length: size }, (_, index) => {
    const maxOutput = 40 + ((index * 37) % 160);
    const minOutput = 0.3 * maxOutput;
    const price = 15 + ((index * 7.3) % 30);
    const point = (output: number) =>
      [output, 3 * maxOutput + price * output * (1 + output / maxOutput / 10)] as const;
    return {
      name: `G${index}`,
      minOutput,
      maxOutput,
      cost: {
        kind: 'piecewise' as const,
        points: [minOutput, 0.7 * maxOutput, maxOutput].map(point),
      },
      startCost: 4 * maxOutput,
      minUpHours: 1 + (index % 5),
      minDownHours: 1 + (index % 3),
      rampUp: 0.35 * maxOutput,
      rampDown: 0.4 * maxOutput,
      startLimit: 0.5 * maxOutput,
      stopLimit: 0.5 * maxOutput,
    };
  });
  const capacity = units.reduce((sum, { maxOutput }) => sum + maxOutput, 0);
  const demand = Array.from(
    { length: periods },
    (_, hour) => capacity * (0.55 - 0.2 * Math.cos((hour * Math.PI) / 12)),
  );
  const wind = demand.map((_, hour) => 0.05 * capacity * (1 + Math.sin(hour / 5)));
  return {
    demand,
    units,
    reserves: [{ name: 'spinning', shareOfDemand: 0.08 }],
    renewables: [{ name: 'Wind', maxOutput: wind }],
  };
}
