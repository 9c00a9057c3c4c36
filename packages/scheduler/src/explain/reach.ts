import { type LinearBlock, type Quantity, RESOURCE_KINDS } from '@switchcurve/model';
import { sumOf } from '../balance';
import { type Item, mostWorth } from './knapsack';
import { type Situation, wasOn } from './situation';

// What the rest of the system could do in a period under any dispatch of the same commitment.
// Each figure is a true limit, so a need that is found with them holds however the others are loaded.

/** The most output plus reserve of each other unit, given when it starts and stops, and of this one while off. */
export function otherCeilings({ system, runs, index, period }: Situation): number[] {
  return system.units.map((unit, other) => {
    const { on } = runs[other];
    if (other === index) return unit.trajectory?.most[period] ?? 0;
    if (!on[period]) return runs[other].output[period];
    const stops = on[period + 1] === 0 && !unit.outage[period + 1];
    const most = Math.min(unit.maxOutput[period], stops ? unit.stopCeiling : Infinity);
    let climb = 0;
    for (let since = period; climb < most; since--) {
      if (!wasOn(unit, on, since)) return Math.min(most, unit.startLimit + climb);
      climb += unit.rampUp[since];
      if (since === 0) return Math.min(most, (unit.initialOutput ?? Infinity) + climb);
    }
    return most;
  });
}

/** The MW that a unit of a quantity puts into the nodes, each times its weight. */
export function injected(
  { injections }: Quantity,
  period: number,
  weightOf: (node: number) => number,
): number {
  return sumOf(injections, ({ node, weight }) => weightOf(node) * weight[period]);
}

/** The most weighted MW that a block could put in: within its limits, and then within each of its rows too. */
export function blockReach(
  { quantities, rows }: LinearBlock,
  period: number,
  weightOf: (node: number) => number,
): { byLimits: number; byRows: number } {
  const now = quantities.map((quantity) => ({
    min: quantity.min[period],
    max: quantity.max[period],
    worth: injected(quantity, period, weightOf),
    weight: 0,
  }));
  const byLimits = sumOf(now, ({ min, max, worth }) => worth * (worth > 0 ? max : min));
  const bounds = rows.map(({ min, max, terms }) => {
    const items: Item[] = [...now];
    for (const { quantity, weight, lag } of terms) {
      const { initial, min: least, max: most } = quantities[quantity];
      const before = (series: Float64Array): number =>
        (period === 0 ? initial : undefined) ?? series.at(period - 1) ?? 0;
      if (lag)
        items.push({ min: before(least), max: before(most), worth: 0, weight: weight[period] });
      else
        items[quantity] = { ...items[quantity], weight: items[quantity].weight + weight[period] };
    }
    return mostWorth(items, min[period], max[period]);
  });
  return { byLimits, byRows: Math.min(byLimits, ...bounds) };
}

/** Such as `storage Lake` or `tie North`. */
export function blockName({ list, name, shortfall }: LinearBlock): string {
  if (shortfall) return name === 'system' ? 'shedding load' : `shedding load at ${name}`;
  return `${RESOURCE_KINDS.find((kind) => kind.list === list)?.noun ?? list} ${name}`;
}

/** Whether it carries power between places. */
export function isPath({ quantities }: LinearBlock): boolean {
  return quantities.some(({ injections }) => injections.length > 1);
}
