import type { Problem, Unit } from '@switchcurve/model';
import fc from 'fast-check';

const BUSES = ['north', 'east', 'south', 'west'];
const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

const units = fc
  .record({
    size: between(60, 200),
    price: between(10, 45),
    ramp: between(20, 70),
    minUpHours: between(1, 5),
    minDownHours: between(1, 4),
    initialHours: fc.constantFrom(-6, -2, 1, 8),
    startCost: between(0, 900),
    isCurved: fc.boolean(),
  })
  .map(({ size, price, ramp, startCost, isCurved, ...times }): Omit<Unit, 'name'> => {
    const minOutput = 0.3 * size;
    const costAt = (output: number) => 4 * size + price * output + 0.02 * output ** 2;
    return {
      ...times,
      minOutput,
      maxOutput: size,
      cost: isCurved
        ? { kind: 'quadratic', noLoad: costAt(0), linear: price, quadratic: 0.02 }
        : {
            kind: 'piecewise',
            points: [minOutput, 0.6 * size, size].map((output) => [output, costAt(output)]),
          },
      startCost: { kind: 'cooling', fixed: startCost, cold: startCost, timeConstantHours: 3 },
      rampUp: ramp,
      rampDown: ramp + 5,
      startLimit: minOutput + ramp / 2,
      stopLimit: minOutput + ramp / 3,
      ...(times.initialHours > 0 && { initialOutput: size / 2 }),
    };
  });

/** Too large to enumerate: slow units with long minimum times, and some of the coupling features. */
export function midSizedProblems(count: number, periods: number): fc.Arbitrary<Problem> {
  const fleets = fc.array(units, { minLength: count, maxLength: count });
  const extras = fc.subarray(['crew', 'energy', 'storage', 'wind', 'network', 'outage']);
  return fc.tuple(fleets, extras).map(([fleet, has]): Problem => {
    const capacity = fleet.reduce((sum, unit) => sum + Number(unit.maxOutput), 0);
    const demand = Array.from(
      { length: periods },
      (_, period) => capacity * (0.45 - 0.2 * Math.cos((6 * period) / periods)),
    );
    const at = (index: number) =>
      has.includes('network') ? { bus: BUSES[index % BUSES.length] } : {};
    const size = Number(fleet[0].maxOutput);
    return {
      demand,
      // With a price on too little and on too much, every problem is feasible.
      shedPrice: 300,
      flexibleLoads: [{ name: 'dump', maxDemand: capacity, value: -100, ...at(0) }],
      reserves: [{ name: 'spin', shareOfDemand: 0.08, shortfallPrice: 100 }],
      units: fleet.map((unit, index) => ({
        ...unit,
        ...at(index),
        name: `G${index}`,
        ...(has.includes('crew') && { plant: 'plant' }),
        ...(has.includes('outage') &&
          index === 0 && { available: demand.map((_, period) => (period === 3 ? 0 : size)) }),
      })),
      ...(has.includes('crew') && { plants: [{ name: 'plant', maxSimultaneousStarts: 1 }] }),
      ...(has.includes('energy') && {
        energyLimits: [{ name: 'dam', units: ['G1', 'G2'], max: 110 * periods }],
      }),
      ...(has.includes('wind') && {
        renewables: [
          { name: 'wind', maxOutput: demand.map((_, period) => 20 * (period % 4)), ...at(1) },
        ],
      }),
      ...(has.includes('storage') && {
        storage: [
          {
            name: 'battery',
            maxLevel: 90,
            maxCharge: 40,
            maxDischarge: 40,
            chargeEfficiency: 0.9,
            ...at(2),
          },
        ],
      }),
      ...(has.includes('network') && {
        network: {
          buses: BUSES.map((name, bus) => ({
            name,
            demand: demand.map((total) => (total * (bus + 1)) / 10),
          })),
          lines: BUSES.map((from, bus) => ({
            name: from,
            from,
            to: BUSES[(bus + 1) % BUSES.length],
            reactance: 0.1 + 0.03 * bus,
            limit: 0.1 * capacity,
            emergencyLimit: 0.15 * capacity,
            overflowPrice: 150,
          })),
          contingencies: [{ name: 'fault', lines: ['north'] }],
        },
      }),
    };
  });
}
