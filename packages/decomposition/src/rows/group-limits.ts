import { curveValue } from '@switchcurve/cost-models';
import type { CompiledUnit, GroupLimit, System } from '@switchcurve/model';
import { ON, OUTPUT, START, STOP } from '../response/path';
import { Row, type Separator, term } from './row';

/** One quantity's weight for each unit of a group, in the group's order. */
interface Part {
  readonly quantity: number;
  readonly weights: readonly number[];
}

/** Adds a crew, start or weighted limit as a row once it is broken. */
export function groupLimitSeparator(system: System, limit: GroupLimit): Separator {
  const { periods, units } = system;
  const { parts, scale } = measure(system, limit);
  const length = limit.measure === 'crew' ? 1 : periods;
  const added = new Set<number>();

  const row = (first: number, sign: number, bound: number): Row => {
    const terms = parts.map(({ quantity, weights }) => {
      const byUnit = new Float64Array(units.length);
      limit.units.forEach((unit, member) => (byUnit[unit] = sign * scale * weights[member]));
      return term(quantity * periods + first, byUnit, length);
    });
    return new Row({
      terms,
      target: sign * scale * bound,
      group: { limit, factor: -sign * scale },
    });
  };

  return ({ paths }, tolerance) => {
    const rows: Row[] = [];
    for (let first = 0; first < periods; first += length) {
      let sum = 0;
      for (const { quantity, weights } of parts) {
        const from = quantity * periods + first;
        limit.units.forEach((unit, member) => {
          for (let index = from; index < from + length; index++)
            sum += weights[member] * paths[unit][index];
        });
      }
      const sign = sum > limit.max ? -1 : 1;
      const bound = sum > limit.max ? limit.max : limit.min;
      const id = sign * (first + 1);
      if (sign * scale * (bound - sum) <= tolerance || added.has(id)) continue;
      added.add(id);
      rows.push(row(first, sign, bound));
    }
    return rows;
  };
}

/** What the limit adds up, and the factor that makes its row like one in MW. */
function measure(system: System, limit: GroupLimit): { parts: Part[]; scale: number } {
  const { periodHours } = system;
  const members = limit.units.map((unit) => system.units[unit]);
  const greatest = (values: readonly number[]): number =>
    values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  if (!limit.weights) {
    const quantity = limit.measure === 'stops' ? STOP : START;
    const scale = greatest(members.map(({ capacity }) => capacity[0]));
    return { parts: [{ quantity, weights: members.map(() => 1) }], scale };
  }
  const lines = limit.weights.map(({ energy, fuel }, member) => {
    const { noLoad, slope } = fuelLine(members[member]);
    return { noLoad: periodHours * fuel * noLoad, slope: periodHours * (energy + fuel * slope) };
  });
  const output = { quantity: OUTPUT, weights: lines.map(({ slope }) => slope) };
  const on = { quantity: ON, weights: lines.map(({ noLoad }) => noLoad) };
  return {
    parts: on.weights.some(Boolean) ? [output, on] : [output],
    scale: 1 / greatest(output.weights),
  };
}

/** The fuel curve of a unit for which it is a straight line. */
function fuelLine({ fuel, minOutput, maxOutput }: CompiledUnit): {
  noLoad: number;
  slope: number;
} {
  if (!fuel) return { noLoad: 0, slope: 0 };
  const from = minOutput.reduce((a, b) => Math.min(a, b));
  const to = maxOutput.reduce((a, b) => Math.max(a, b));
  const least = curveValue(fuel, from);
  const slope = to > from ? (curveValue(fuel, to) - least) / (to - from) : 0;
  return { noLoad: least - slope * from, slope };
}
