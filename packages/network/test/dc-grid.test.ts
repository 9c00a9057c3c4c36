import { InputError, type Network, type Overload } from '@switchcurve/model';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dcGrid } from '../src';
import { denseFlows } from './dense-flows';

const gridOf = (network: Network, rest = {}) =>
  dcGrid({ demand: [0, 0], units: [], network, ...rest });
const buses = (count: number) => Array.from({ length: count }, (_, bus) => ({ name: `${bus}` }));
const line = (from: number, to: number, rest = {}) => ({
  name: `${from}-${to}`,
  from: `${from}`,
  to: `${to}`,
  reactance: 0.1,
  limit: 0,
  ...rest,
});
const rounded = (overloads: Overload[]) =>
  Object.fromEntries(overloads.map(({ limit, flow }) => [limit.name, Number(flow.toFixed(6))]));
const flowsOf = (network: Network, ...injection: number[]) =>
  rounded(gridOf(network).overloads(Float64Array.from(injection), 0));

describe('dcGrid', () => {
  it('shares flow between parallel lines by reactance times tap ratio', () => {
    const lines = [line(0, 1), line(0, 1, { name: 'tapped', tapRatio: 2 })];
    expect(flowsOf({ buses: buses(2), lines }, 90, -90)).toEqual({
      'line 0-1': 60,
      'line tapped': 30,
    });
  });

  it('drives a loop flow with a phase shifter', () => {
    // 100 MVA · 0.02 rad around a loop of 0.2 per unit is 10 MW.
    const lines = [line(0, 1), line(0, 1, { name: 'shifter', phaseShiftDegrees: 3.6 / Math.PI })];
    expect(flowsOf({ buses: buses(2), lines }, 0, 0)).toEqual({
      'line 0-1': 10,
      'line shifter': -10,
    });
  });

  it('solves a line whose capacitor cancels its reactance, which leaves a zero on the diagonal', () => {
    const lines = [line(0, 1), line(1, 2, { reactance: -0.1 }), line(0, 2)];
    expect(flowsOf({ buses: buses(3), lines }, 50, 0, -50)).toEqual({
      'line 0-1': 50,
      'line 1-2': 50,
    });
  });

  it('refuses reactances that leave the flows undetermined', () => {
    const lines = [line(0, 1), line(0, 1, { name: 'capacitor', reactance: -0.1 })];
    expect(() => gridOf({ buses: buses(2), lines })).toThrow(InputError);
    const contingencies = [{ name: 'C', lines: ['third'] }];
    const more = [...lines, line(0, 1, { name: 'third' })];
    expect(() => gridOf({ buses: buses(2), lines: more, contingencies })).toThrow(/contingency C/);
  });

  it('numbers the islands, and skips the contingencies that split one', () => {
    const grid = gridOf({
      buses: buses(5),
      lines: [line(0, 2), line(3, 1), line(3, 1, { name: 'twin' })],
      contingencies: [
        { name: 'radial', lines: ['0-2'] },
        { name: 'one', lines: ['twin'] },
        { name: 'both', lines: ['3-1', 'twin'] },
      ],
    });
    expect([grid.islands, [...grid.islandOfBus], grid.splitting]).toEqual([
      3,
      [0, 1, 0, 1, 2],
      [0, 2],
    ]);
    expect(rounded(grid.overloads(Float64Array.of(5, -8, -5, 8, 0), 0))).toEqual({
      'line 0-2': 5,
      'line 3-1 after contingency one': 8,
      'line twin': 4,
    });
  });

  it('limits the net flow between two areas, by direction and by period', () => {
    const free = { limit: undefined };
    const grid = gridOf(
      {
        buses: buses(3).map((bus, index) => ({ ...bus, area: index === 0 ? 'west' : 'east' })),
        lines: [line(0, 1, free), line(2, 0, free), line(1, 2, free)],
      },
      { ties: [{ name: 'T', from: 'west', to: 'east', limit: [50, 70], reverseLimit: 10 }] },
    );
    expect(rounded(grid.overloads(Float64Array.of(60, -60, 0), 0))).toEqual({ 'tie T': 60 });
    expect(grid.overloads(Float64Array.of(60, -60, 0), 1)).toEqual([]);
    const [{ limit, flow }] = grid.overloads(Float64Array.of(-20, 0, 20), 1);
    expect(flow).toBeCloseTo(-20);
    expect([limit.line, [...limit.min], [...limit.max]]).toEqual([-1, [-10, -10], [50, 70]]);
  });

  it('notices a far outage that tips a nearly full line over its limit', () => {
    // The weak line takes 1/401 of 401 MW, and 1/201 once a strong one is lost.
    const lines = [
      line(0, 1, { name: 'weak', reactance: 20, limit: 1.5 }),
      line(0, 1, { name: 'strong', limit: undefined }),
      line(0, 1, { limit: undefined }),
    ];
    const contingencies = [{ name: 'C', lines: ['strong'] }];
    expect(flowsOf({ buses: buses(2), lines, contingencies }, 401, -401)).toEqual({
      'line weak after contingency C': 1.995025,
    });
  });

  const size = 7;
  const index = (count: number) => fc.nat(count - 1);
  const details = fc.record({
    reactance: fc.constantFrom(0.03, 0.11, 0.47, 7.9, -0.0171),
    tapRatio: fc.constantFrom(undefined, 0.95),
    phaseShiftDegrees: fc.constantFrom(undefined, undefined, -3),
    limit: fc.constantFrom(undefined, 21.3, 60.7),
    emergencyLimit: fc.constantFrom(undefined, null, 75.1),
  });
  const exactly = (count: number) => ({ minLength: count, maxLength: count });
  const cases = fc.record({
    links: fc.array(fc.tuple(index(size), index(size - 1), details), exactly(11)),
    losses: fc.array(fc.uniqueArray(index(11), { maxLength: 3 }), exactly(6)),
    injection: fc.array(fc.integer({ min: -80, max: 80 }), exactly(size - 1)),
  });

  it('agrees with a dense solve of each damaged network', () => {
    const property = fc.property(cases, ({ links, losses, injection: others }) => {
      const injection = [...others, -others.reduce((sum, each) => sum + each)];
      const lines = links.map(([from, step, rest], k) =>
        k < size - 1
          ? line(k + 1, from % (k + 1), { ...rest, name: `${k}` })
          : line(from, (from + 1 + step) % size, { ...rest, name: `${k}` }),
      ) as Network['lines'];
      const contingencies = losses.map((lost, k) => ({
        name: `${k}`,
        lines: lost.map(String),
        units: k === 0 || lost.length === 0 ? ['G'] : [],
      }));
      const network = { buses: buses(size), lines, contingencies };
      const grid = gridOf(network);
      const before = denseFlows(network, [], injection)!;
      const after = contingencies.map((each) => denseFlows(network, each.lines, injection));
      expect(grid.splitting).toEqual(after.flatMap((flows, k) => (flows ? [] : [k])));

      const excessAfter = (k: number, l: number) => {
        const { limit = Infinity, emergencyLimit = limit } = lines[l];
        return Math.abs(after[k]?.[l] ?? 0) - ((emergencyLimit as number) ?? Infinity);
      };
      const check = (found: Overload[], excess: (l: number) => number) => {
        expect(found.map(({ limit }) => limit.line)).toEqual(
          [...lines.keys()].filter((l) => excess(l) > 0),
        );
        for (const { limit, flow } of found) {
          const row = injection.reduce(
            (sum, mw, bus) => sum + mw * limit.shiftFactors[bus],
            limit.offset,
          );
          expect(flow).toBeCloseTo((after[limit.contingency] ?? before)[limit.line], 5);
          expect(row).toBeCloseTo(flow, 5);
          expect(Math.abs(flow) - limit.max[0]).toBeCloseTo(excess(limit.line), 5);
        }
      };
      const megawatts = Float64Array.from(injection);
      check(grid.overloadsAfter(0, megawatts, 0), (l) => excessAfter(0, l));
      check(grid.overloads(megawatts, 0), (l) =>
        Math.max(
          Math.abs(before[l]) - ((lines[l].limit as number) ?? Infinity),
          ...contingencies.map((each, k) => (each.units.length ? -1 : excessAfter(k, l))),
        ),
      );
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });
});
