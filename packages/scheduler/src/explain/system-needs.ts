import type { CompiledReserve, LinearBlock } from '@switchcurve/model';
import { sumOf } from '../balance';
import { exceeds } from '../tolerances';
import { joined, listed, megawatts } from '../words';
import { lineLimit } from './line-limit';
import { blockName, blockReach, isPath, otherCeilings } from './reach';
import type { Reason, Reasoner, Situation } from './situation';

/** Some nodes, whose load must be met from within them or over the paths into them. */
interface Zone {
  readonly has: (node: number) => boolean;
  /** Such as ` in area North`. Empty for the whole system. */
  readonly where: string;
}

const SYSTEM: Zone = { has: () => true, where: '' };

/** The whole system, and then the unit's own area or island. */
function zonesOf({ system: { nodes }, zoneOf, grid, unit }: Situation): Zone[] {
  const has = (node: number): boolean => zoneOf[node] === zoneOf[unit.node];
  if (nodes.every((_, node) => has(node))) return [SYSTEM];
  const { name } = nodes[unit.node];
  return [SYSTEM, { has, where: grid ? ` in the island of bus ${name}` : ` in area ${name}` }];
}

/** A zone's load, and the most that everything but the units could give to it (+1) or take from it (−1). */
function balanceOf(
  { system, period }: Situation,
  { has }: Zone,
  sign: 1 | -1,
): { load: number; most: number; limits: string; paths: LinearBlock[] } {
  const blocks = system.blocks.filter(({ shortfall }) => !shortfall);
  const reaches = blocks.map((block) =>
    blockReach(block, period, (node) => sign * Number(has(node))),
  );
  const stores = blocks.filter(
    (block, at) => !isPath(block) && exceeds(reaches[at].byLimits, reaches[at].byRows),
  );
  const crosses = ({ quantities }: LinearBlock): boolean =>
    quantities.some(({ injections }) => new Set(injections.map(({ node }) => has(node))).size > 1);
  const paths = blocks.filter(crosses);
  const limits = [
    ...(paths.length > 0 ? [`the most that ${listed(paths.map(blockName))} can carry`] : []),
    ...(stores.length > 0
      ? [`all the energy that ${listed(stores.map(blockName))} could ${sign > 0 ? 'give' : 'take'}`]
      : []),
  ];
  return {
    load: sumOf(system.nodes, ({ load }, node) => (has(node) ? load[period] : 0)),
    most: sumOf(reaches, ({ byRows }) => byRows),
    limits: limits.length > 0 ? ` That counts ${joined(limits)}.` : '',
    paths,
  };
}

const capacity: Reasoner = (situation) => {
  const { units } = situation.system;
  const ceilings = otherCeilings(situation);
  for (const zone of zonesOf(situation)) {
    const { load, most, limits, paths } = balanceOf(situation, zone, 1);
    const supply =
      most +
      sumOf(units, ({ node, delivery }, other) =>
        zone.has(node) ? delivery * ceilings[other] : 0,
      );
    if (!exceeds(load, supply)) continue;
    const text = `It is needed for capacity${zone.where}: without it, what else is running can supply ${megawatts(supply)}, ${megawatts(load - supply)} short of the load of ${megawatts(load)}.${limits}`;
    return { kind: paths.length > 0 ? 'line' : 'capacity', text };
  }
  return undefined;
};

const noRoom: Reasoner = (situation) => {
  const { system, runs, index, unit, period } = situation;
  const least = ({ delivery, minOutput }: typeof unit): number => delivery * minOutput[period];
  for (const zone of zonesOf(situation)) {
    const { load, most, limits, paths } = balanceOf(situation, zone, -1);
    const room =
      load +
      most -
      sumOf(system.units, (other, each) =>
        !zone.has(other.node) || each === index
          ? 0
          : runs[each].on[period]
            ? least(other)
            : other.delivery * runs[each].output[period],
      );
    if (!exceeds(least(unit), room)) continue;
    const text = `There is no room for its minimum of ${megawatts(unit.minOutput[period])}${zone.where}: with everything else turned down, the load of ${megawatts(load)} leaves ${megawatts(Math.max(0, room / unit.delivery))}.${limits}`;
    return { kind: paths.length > 0 ? 'line' : 'minimum-output', text };
  }
  return undefined;
};

/** What the units must deliver, once other resources have done their most and no load is shed. */
function leastFromUnits(situation: Situation): number {
  const { load, most } = balanceOf(situation, SYSTEM, 1);
  return load - most;
}

/** The products that only the headroom of running units can meet, alone and then all together. */
function spinningGroups({ system: { reserves } }: Situation): CompiledReserve[][] {
  const spinning = reserves.filter((each) => each.spinning);
  return [...spinning.map((each) => [each]), spinning];
}

const reserve: Reasoner = (situation) => {
  const { system, runs, index, period } = situation;
  const { units, reserves } = system;
  if (reserves.length === 0) return undefined;
  const ceilings = otherCeilings(situation);
  const isRunning = (other: number): boolean => other !== index && runs[other].on[period] === 1;
  const bestDelivery = units.reduce((best, unit) => Math.max(best, unit.delivery), 1);
  const spare =
    sumOf(ceilings, (most) => most) - Math.max(0, leastFromUnits(situation)) / bestDelivery;
  const requirementOf = ({ requirement, largestOf }: CompiledReserve): number =>
    requirement[period] +
    largestOf
      .filter(isRunning)
      .reduce((most, other) => Math.max(most, units[other].capacity[period]), 0);

  for (const products of spinningGroups(situation)) {
    const range = sumOf(ceilings, (most, other) =>
      isRunning(other) && products.some(({ eligible }) => eligible[other])
        ? most - units[other].minOutput[period]
        : 0,
    );
    const [needed, most] = [sumOf(products, requirementOf), Math.max(0, Math.min(spare, range))];
    if (!exceeds(needed, most)) continue;
    const names = reserves.length > 1 ? ` for ${listed(products.map(({ name }) => name))}` : '';
    const text = `It is needed for reserve: without it, the other running units can hold at most ${megawatts(most)} of the ${megawatts(needed)} required${names}.`;
    return { kind: 'reserve', text };
  }
  return undefined;
};

const pickup: Reasoner = (situation) => {
  const { system, result, runs, run, period } = situation;
  for (const { contingency, units: responders } of result.recoveries ?? []) {
    const share = responders.find(({ name }) => name === run.name)?.pickup[period] ?? 0;
    if (!exceeds(share, 0)) continue;
    const lost = system.problem.network?.contingencies?.find(
      ({ name }) => name === contingency,
    )?.units;
    const left = sumOf(otherCeilings(situation), (most, other) =>
      lost?.includes(runs[other].name) ? 0 : system.units[other].delivery * most,
    );
    const needed = leastFromUnits(situation);
    if (!exceeds(needed, left)) continue;
    const text = `It picks up ${megawatts(share)} in contingency ${contingency}, after which the other running units would be ${megawatts(needed - left)} short without it.`;
    return { kind: 'contingency', text };
  }
  return undefined;
};

/**
 * Why the system could not do without a unit that is on, or take one that is off, with the other
 * units on or off as they are, and with no priced rule left short.
 */
export function need(situation: Situation): Reason | undefined {
  const found = situation.on
    ? (capacity(situation) ?? reserve(situation) ?? pickup(situation))
    : noRoom(situation);
  return found ?? lineLimit(situation);
}
