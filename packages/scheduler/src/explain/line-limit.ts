import type { FlowLimit } from '@switchcurve/model';
import { sumOf } from '../balance';
import { injectionsAt } from '../details/operations';
import { exceeds } from '../tolerances';
import { megawatts } from '../words';
import { type Item, mostWorth } from './knapsack';
import { injected, otherCeilings } from './reach';
import type { Reasoner, Situation } from './situation';

/** Each limit that is tried needs its shift factors. */
const MOST_LIMITS = 8;

type Range = readonly [least: number, most: number];

/** With the decision reversed, no dispatch keeps some line, tie or interface within its limit. */
export const lineLimit: Reasoner = (situation) => {
  const { system, runs, index, unit, period, on, grid } = situation;
  if (!grid) return undefined;
  const ceilings = otherCeilings(situation);
  const ranges = system.units.map(({ minOutput }, each): Range => {
    if (each === index)
      return on ? [0, ceilings[each]] : [unit.minOutput[period], unit.maxOutput[period]];
    return [runs[each].on[period] ? minOutput[period] : ceilings[each], ceilings[each]];
  });

  const excess = ({ limit, flow }: { limit: FlowLimit; flow: number }): number =>
    Math.max(flow - limit.max[period], limit.min[period] - flow);
  const suspects = grid
    .overloads(spreadOut(situation, ranges), period)
    .sort((a, b) => excess(b) - excess(a));
  for (const { limit, flow } of suspects.slice(0, MOST_LIMITS)) {
    const sign = flow > limit.max[period] ? 1 : -1;
    const allowed = sign * (sign > 0 ? limit.max : limit.min)[period];
    const least = leastFlow(situation, ranges, limit, sign);
    if (!exceeds(least, allowed)) continue;
    const carries =
      allowed >= 0
        ? `at least ${megawatts(least)} against a limit of ${megawatts(allowed)}`
        : `${megawatts(least - allowed)} less than it must`;
    const lead = on
      ? `It is needed for ${limit.name}: without it`
      : `It would overload ${limit.name}: with it on`;
    const text = `${lead}, the flow there would be ${carries}, however the running units were loaded.`;
    return { kind: 'line', text };
  }
  return undefined;
};

/** The injections with the unit at its least, and the difference shared by the others that have room. */
function spreadOut(
  { system, runs, operations, zoneOf, index, unit, run, period }: Situation,
  ranges: readonly Range[],
): Float64Array {
  const injection = injectionsAt(system, runs, operations, period);
  const change = unit.delivery * (ranges[index][0] - run.output[period]);
  const room = system.units.map(({ node }, each) =>
    each === index || zoneOf[node] !== zoneOf[unit.node]
      ? 0
      : Math.abs(ranges[each][change < 0 ? 1 : 0] - runs[each].output[period]),
  );
  const total = sumOf(room, (each) => each) || Infinity;
  injection[unit.node] += change;
  system.units.forEach(({ node }, each) => (injection[node] -= (change * room[each]) / total));
  return injection;
}

/** The least flow in one direction that any outputs within their ranges allow, while the unit's island balances. */
function leastFlow(
  { system, zoneOf, unit, period }: Situation,
  ranges: readonly Range[],
  { shiftFactors, offset }: FlowLimit,
  sign: 1 | -1,
): number {
  const relief = (node: number): number => -sign * shiftFactors[node];
  const inIsland = (node: number): number => Number(zoneOf[node] === zoneOf[unit.node]);
  const items: Item[] = [
    ...system.units.map(({ node, delivery }, each) => ({
      min: ranges[each][0],
      max: ranges[each][1],
      worth: delivery * relief(node),
      weight: delivery * inIsland(node),
    })),
    ...system.blocks
      .flatMap(({ shortfall, quantities }) => (shortfall ? [] : quantities))
      .map((quantity) => ({
        min: quantity.min[period],
        max: quantity.max[period],
        worth: injected(quantity, period, relief),
        weight: injected(quantity, period, inIsland),
      })),
  ];
  const loadBy = (weightOf: (node: number) => number): number =>
    sumOf(system.nodes, ({ load }, node) => weightOf(node) * load[period]);
  const load = loadBy(inIsland);
  return sign * offset + loadBy(relief) - mostWorth(items, load, load);
}
