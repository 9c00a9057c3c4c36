import {
  InputError,
  type Prices,
  type Problem,
  type Schedule,
  type Solved,
  type UnitSchedule,
} from '@switchcurve/model';
import { count } from './words';

/** Each unit's schedule, in the problem's order, from a result that must be of this problem. */
export function runsOf(
  { units, demand }: Problem,
  result: Schedule & Partial<Solved>,
): UnitSchedule[] {
  if (!Array.isArray(result?.units)) {
    throw new InputError(`the result has no schedule: its status is ${result?.status}`);
  }
  const byName = new Map<string, UnitSchedule>(result.units.map((run) => [run.name, run]));
  return units.map(({ name }) => {
    const run = byName.get(name);
    if (run?.on.length === demand.length && run.output.length === demand.length) return run;
    throw new InputError(
      `the result is not of this problem: it lacks ${count(demand.length, 'period')} of unit ${name}`,
    );
  });
}

/** Prices must have a number for every period, and any list of them an entry for each name. */
export function checkPrices(problem: Problem, prices: Prices): void {
  const periods = problem.demand.length;
  const check = (field: string, series: readonly number[] | undefined): void => {
    if (series?.length === periods && series.every(Number.isFinite)) return;
    throw new InputError(`prices.${field}: expected ${count(periods, 'number')}`);
  };
  check('energy', prices?.energy);
  const lists = [
    ['reserves', prices.reserves, problem.reserves],
    ['buses', prices.buses, problem.network?.buses],
    ['areas', prices.areas, problem.areas],
  ] as const;
  for (const [field, given, expected = []] of lists) {
    if (!given) continue;
    if (
      given.length !== expected.length ||
      given.some(({ name }, index) => name !== expected[index].name)
    ) {
      throw new InputError(`prices.${field}: expected the problem's ${field}, in its order`);
    }
    given.forEach((entry, index) =>
      check(`${field}[${index}]`, 'price' in entry ? entry.price : entry.energy),
    );
  }
}
