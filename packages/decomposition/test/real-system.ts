import type { Problem } from '@switchcurve/model';
import fc from 'fast-check';
import { fleet } from './helpers';

/** A ring of buses with chords and a spur, two stores, wind and two reserves, over short periods. */
export function realSystem(
  seed: number,
  { modes = seed % 2 === 0, humps = seed % 3 === 0, unitLoss = false } = {},
): Problem {
  const draws = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 200 });
  const next = () => draws.pop()! / 1000;
  const [count, periods] = [6, 12];
  const { units, demand, renewables } = fleet(10, periods);
  const names = Array.from({ length: count }, (_, bus) => `B${bus}`);
  const weights = names.map(() => 0.3 + next());
  const total = weights.reduce((a, b) => a + b);
  const peak = Math.max(...demand);

  const ends = [
    ...names.map((from, bus) => [from, names[(bus + 1) % count]]),
    ['B0', 'B3'],
    ['B1', 'B4'],
  ];
  const lines = ends.map(([from, to], line) => ({
    name: `L${line}`,
    from,
    to,
    reactance: 0.05 + 0.1 * next(),
    limit: peak * (0.06 + 0.1 * next()),
    ...(line % 2 === 0 && { overflowPrice: 2000 }),
  }));
  const spur = {
    name: 'Spur',
    from: 'Plant',
    to: 'B2',
    reactance: 0.05,
    limit: (0.6 * units[3].maxOutput) as number,
  };
  const store = {
    maxLevel: 90,
    initialLevel: 40,
    minFinalLevel: 40,
    maxCharge: 40,
    maxDischarge: 40,
  };

  return {
    periodMinutes: [60, 30, 15][seed % 3],
    demand,
    shedPrice: 900,
    units: units.map((unit, index) => {
      const points = 'points' in unit.cost ? unit.cost.points : [];
      const bend = (at: number) => (humps && at === 1 && index % 4 === 0 ? 1.08 : 1);
      return {
        ...unit,
        bus: index === 3 ? 'Plant' : names[Math.floor(next() * count)],
        cost: {
          kind: 'piecewise',
          points: points.map(([output, cost], at) => [output, cost * bend(at)]),
        },
      };
    }),
    renewables: renewables!.map((wind) => ({ ...wind, bus: 'B5' })),
    reserves: [
      { name: 'spinning', shareOfDemand: 0.03, shortfallPrice: 300 },
      { name: 'fast', megawatts: 5, units: ['G0', 'G2', 'G4', 'G5'], shortfallPrice: 200 },
    ],
    storage: [
      { ...store, name: 'Battery', bus: 'B1', chargeEfficiency: 0.92, dischargeEfficiency: 0.92 },
      {
        ...store,
        name: 'Pumps',
        bus: 'B4',
        chargeEfficiency: 0.85,
        ...(modes && { exclusive: true, minCharge: 25, minDischarge: 10 }),
      },
    ],
    network: {
      buses: [
        ...names.map((name, bus) => ({
          name,
          demand: demand.map((load) => (load * weights[bus]) / total),
        })),
        { name: 'Plant' },
      ],
      lines: [...lines, spur],
      contingencies: [
        { name: 'Chord out', lines: ['L6'] },
        ...(unitLoss
          ? [
              { name: 'G1 out', units: ['G1'] },
              { name: 'G4 and L2 out', units: ['G4'], lines: ['L2'] },
            ]
          : []),
      ],
    },
  };
}
