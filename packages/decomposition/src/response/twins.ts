import type { System } from '@switchcurve/model';

/** For each unit, the first unit with the same rules and costs, which may be itself. */
export function firstTwins({ units }: System): Int32Array {
  const first = new Map<string, number>();
  return Int32Array.from(units, ({ source }, unit) => {
    const rules = JSON.stringify({ ...source, name: 0, plant: 0, bus: 0, area: 0 });
    if (!first.has(rules)) first.set(rules, unit);
    return first.get(rules) ?? unit;
  });
}
