import { type Problem, type Series, type Solved, type Unit, valueAt } from '@switchcurve/model';

/** Each day's load against the case's own, from Monday to Sunday. */
const WEEK = [1, 1, 0.98, 1.02, 0.97, 0.9, 0.88];
/** Copies of a unit differ in cost by up to this share, either way. */
const COST_SPREAD = 0.03;
/** The energy limit leaves its units this share of what they would produce. */
const ENERGY_LEFT = 0.9;

type Rewrite = (series: Series, isLoad: boolean) => Series;

function withSeries(problem: Problem, rewrite: Rewrite): Problem {
  return {
    ...problem,
    demand: rewrite(problem.demand, true) as readonly number[],
    reserves: problem.reserves?.map((reserve) => ({
      ...reserve,
      megawatts: rewrite(reserve.megawatts ?? 0, true),
    })),
    renewables: problem.renewables?.map((source) => ({
      ...source,
      minOutput: rewrite(source.minOutput ?? 0, false),
      maxOutput: rewrite(source.maxOutput, false),
    })),
  };
}

/** A PGLib-UC case's days, repeated for a week. */
export function week(problem: Problem): Problem {
  return withSeries(problem, (series, isLoad) =>
    Array.from(
      { length: 24 * WEEK.length },
      (_, hour) =>
        valueAt(series, hour % problem.demand.length) * (isLoad ? WEEK[Math.floor(hour / 24)] : 1),
    ),
  );
}

/** A PGLib-UC case with several times the load and the units, no two copies alike. */
export function multiplied(problem: Problem, copies: number): Problem {
  const dearer = (unit: Unit, index: number): Unit => {
    const factor = 1 + COST_SPREAD * Math.sin(index);
    const { cost } = unit;
    if (!('points' in cost)) throw new Error('expected the piecewise costs of a PGLib-UC case');
    const points = cost.points.map(([output, money]) => [output, money * factor] as const);
    return { ...unit, name: `${unit.name} ${index}`, cost: { ...cost, points } };
  };
  const larger = withSeries(problem, (series) =>
    problem.demand.map((_, period) => copies * valueAt(series, period)),
  );
  return {
    ...larger,
    units: Array.from({ length: copies }, () => problem.units)
      .flat()
      .map(dearer),
  };
}

/** Adds a crew limit and an energy limit, both of which the given schedule breaks. */
export function withBindingLimits(problem: Problem, { units }: Solved): Problem {
  const starting = problem.demand.map((_, period) =>
    units.filter(({ on }) => period > 0 && on[period] > on[period - 1]),
  );
  const busiest = starting.reduce((most, each) => (each.length > most.length ? each : most));
  const crew = new Set(busiest.slice(0, 8).map(({ name }) => name));
  const energies = units.map(({ name, output }) => ({
    name,
    energy: output.reduce((a, b) => a + b),
  }));
  const largest = energies.sort((a, b) => b.energy - a.energy).slice(0, 10);
  const max = ENERGY_LEFT * largest.reduce((sum, { energy }) => sum + energy, 0);
  return {
    ...problem,
    units: problem.units.map((unit) => (crew.has(unit.name) ? { ...unit, plant: 'crew' } : unit)),
    plants: [{ name: 'crew', maxSimultaneousStarts: Math.ceil(crew.size / 4) }],
    energyLimits: [{ name: 'energy', units: largest.map(({ name }) => name), max }],
  };
}

/** An Argonne grid with every source and load on one bus. */
export function withoutNetwork(problem: Problem): Problem {
  const unplaced = (key: string, value: unknown): unknown =>
    key === 'network' || key === 'bus' ? undefined : value;
  return JSON.parse(JSON.stringify(problem, unplaced));
}
