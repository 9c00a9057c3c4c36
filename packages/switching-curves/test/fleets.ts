import type { Problem, Unit } from '@switchcurve/model';
import fc from 'fast-check';

/** Few values of each figure, so that curves tie, touch, coincide and cross three at a time. */
const pick = fc.constantFrom;

const units = fc
  .record({
    minOutput: pick(0, 10, 20, 50),
    range: pick(0, 20, 50, 80, 133),
    noLoad: pick(0, 100, 200, 470, -20),
    linear: pick(10, 12, 15, 17.3, -2),
    quadratic: pick(0, 0, 0.01, 0.05, 1e-13),
    chords: pick(0, 0, 1, 3),
    copies: pick(1, 1, 1, 2),
  })
  .map(({ minOutput, range, chords, copies, ...terms }): Omit<Unit, 'name'>[] => {
    const points = Array.from({ length: chords + 1 }, (_, index): [number, number] => {
      const output = minOutput + (range * index) / chords;
      return [output, terms.noLoad + (terms.linear + terms.quadratic * output) * output];
    });
    const cost =
      chords > 0
        ? ({ kind: 'piecewise', points } as const)
        : ({ kind: 'quadratic', ...terms } as const);
    return Array(copies).fill({ minOutput, maxOutput: minOutput + range, cost });
  });

/** One hour of an awkward fleet, whose load and reserve are round numbers that it can often serve. */
export function hours(maxUnits: number): fc.Arbitrary<Problem> {
  return fc
    .record({
      fleet: fc.array(units, { minLength: maxUnits >> 1, maxLength: maxUnits }),
      load: fc.integer({ min: 0, max: 70 }),
      reserve: fc.integer({ min: 0, max: 40 }),
      windCost: pick(undefined, undefined, undefined, 0, 12, 16),
      shortfallPrice: pick(undefined, undefined, undefined, 2),
    })
    .map(({ fleet, load, reserve, windCost, shortfallPrice }) => {
      const named = fleet
        .flat()
        .slice(0, maxUnits)
        .map((unit, index) => ({ ...unit, name: `G${index + 1}` }));
      const capacity = named.reduce((sum, { maxOutput }) => sum + Number(maxOutput), 0);
      const megawatts = (percent: number) => 10 * Math.round((capacity * percent) / 1000);
      return {
        units: named,
        demand: [megawatts(load)],
        reserves: [{ name: 'spinning', megawatts: megawatts(reserve), shortfallPrice }],
        renewables: windCost === undefined ? [] : [{ name: 'wind', maxOutput: 40, cost: windCost }],
      };
    });
}
