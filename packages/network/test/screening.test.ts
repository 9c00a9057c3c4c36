import { type Line, type Problem, verify } from '@switchcurve/model';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dcGrid } from '../src';
import { denseFlows } from './dense-flows';

const BUSES = 36;
const PERIODS = 3;

/** A long, loosely meshed network, in which most outages are far from most lines. */
function meshed(seed: number) {
  const draws = fc.sample(fc.noBias(fc.nat(1e9)), { seed, numRuns: 1000 });
  const random = () => draws.pop()! / (1e9 + 1);
  const pick = <Value>(...values: Value[]) => values[Math.floor(random() * values.length)];
  const ends = Array.from({ length: BUSES - 1 }, (_, bus) => bus + 1).flatMap((bus) =>
    pick([0], [0], [0, 1]).map((extra) => [bus, Math.max(0, bus - pick(1, 2, 3) - extra), extra]),
  );
  const bare = ends.map(([from, to, extra], index) => ({
    name: `${index}`,
    from: `${from}`,
    to: `${to}`,
    reactance: pick(1, 1, 1, 1, 0.01, 20, -0.13, extra) * (0.05 + random() / 10),
    phaseShiftDegrees: random() < 0.05 ? 2 : 0,
  }));
  const injections = Array.from({ length: PERIODS }, (_, period) => {
    const others = Array.from({ length: BUSES - 1 }, () => (20 + 30 * period) * (random() - 0.5));
    return [-others.reduce((sum, each) => sum + each), ...others];
  });
  const buses = injections[0].map((_, bus) => ({
    name: `${bus}`,
    demand: injections.map((injection) => -injection[bus]),
  }));
  const before = injections.map((each) => denseFlows({ buses, lines: bare }, [], each)!);
  const lines: Line[] = bare.map((line, index) => {
    const share = pick(0.9, 1.001, 1.02, 1.3, 3);
    const limit = before.map((flows) => 0.01 + share * Math.abs(flows[index]));
    const emergencyLimit = pick(undefined, undefined, undefined, null, 20.5);
    return { ...line, limit, emergencyLimit, overflowPrice: 1 };
  });
  const contingencies = [
    ...lines.map(({ name }) => ({ name, lines: [name] })),
    ...[3, 17, 30].map((k) => ({ name: `double ${k}`, lines: [`${k}`, `${k + 2}`] })),
  ];
  const network = { buses, lines, contingencies };
  const excesses = injections.map((injection, period) => {
    const after = contingencies.map((each) => denseFlows(network, each.lines, injection));
    return lines.map(({ limit, emergencyLimit }, line) => {
      const normal = (limit as number[])[period];
      const emergency = emergencyLimit === null ? Infinity : ((emergencyLimit as number) ?? normal);
      return Math.max(
        0,
        Math.abs(before[period][line]) - normal,
        ...after.map((flows) => Math.abs(flows?.[line] ?? 0) - emergency),
      );
    });
  });
  const problem: Problem = { demand: injections.map(() => 0), units: [], network };
  return { problem, injections, before, excesses };
}

const close = (values: ArrayLike<number>) => Array.from(values, (each) => expect.closeTo(each, 4));

describe.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('on meshed network %i', (seed) => {
  const { problem, injections, before, excesses } = meshed(seed);

  it("the grid finds each line's worst excess, as a dense solve of every outage does", () => {
    const grid = dcGrid(problem);
    for (const period of [0, 1, 2, 0]) {
      const injection = Float64Array.from(injections[period]);
      const found = excesses[period].map(() => 0);
      for (const { limit, flow } of grid.overloads(injection, period))
        found[limit.line] = Math.abs(flow) - limit.max[period];
      expect(found).toEqual(close(excesses[period]));
      expect([...grid.flows!(injection)]).toEqual(close(before[period]));
    }
  });

  it('verify finds the same', () => {
    const found = excesses.map((ofPeriod) => ofPeriod.map(() => 0));
    const { shortfalls, violations } = verify(problem, { units: [] });
    for (const { name, megawatts } of shortfalls)
      megawatts.forEach((excess, period) => (found[period][Number(name)] = excess));
    expect(violations).toEqual([]);
    expect(found).toEqual(excesses.map(close));
  });

  it('a weighted sum of shift factors is that of the rows', () => {
    const grid = dcGrid(problem);
    const overloads = grid.overloads(Float64Array.from(injections[0]), 0);
    const terms = overloads.map(({ limit }, index) => [limit, index - 2.5] as const);
    const sums = injections[0].map((_, bus) =>
      terms.reduce((sum, [limit, weight]) => sum + weight * limit.shiftFactors[bus], 0),
    );
    expect([...grid.sumOfShiftFactors!(terms)]).toEqual(close(sums));
  });
});

it('sees a change made in place to a network that it has met before', () => {
  const lines = ['one', 'other'].map((name) => ({ name, from: 'A', to: 'B', reactance: 1 }));
  const network = { buses: [{ name: 'A' }, { name: 'B' }], lines };
  const flows = () => dcGrid({ demand: [0], units: [], network }).flows!(Float64Array.of(8, -8));
  expect([...flows()]).toEqual(close([4, 4]));
  lines[1].reactance = 3;
  expect([...flows()]).toEqual(close([6, 2]));
});
