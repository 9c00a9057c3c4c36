import {
  compile,
  type Line,
  type Problem,
  type Reserve,
  RESOURCE_KINDS,
  slicePeriods,
  type Unit,
  withTrajectoriesOpen,
} from '@switchcurve/model';
import { sumOf } from '../balance';

// Each function here keeps every schedule that its problem had, so what is infeasible after was before.

export function omit<Item extends object>(item: Item, ...fields: (keyof Item)[]): Item {
  const kept = Object.entries(item).filter(([field]) => !fields.includes(field as keyof Item));
  return Object.fromEntries(kept) as Item;
}

/** Lifts some requirements. A product that is nested with another stays, since the other may count on it. */
export function withoutRequirements(
  reserves: readonly Reserve[] | undefined,
  isLifted: (reserve: Reserve) => boolean,
): Reserve[] | undefined {
  return reserves?.flatMap((reserve) => {
    if (!isLifted(reserve)) return reserve;
    const isNested =
      reserve.countsToward !== undefined ||
      reserves.some(({ countsToward }) => countsToward === reserve.name);
    return isNested
      ? omit(reserve, 'megawatts', 'shareOfDemand', 'largestUnit', 'shortfallPrice')
      : [];
  });
}

/** A rule with a price cannot be the cause. */
export function withoutPricedRules(problem: Problem): Problem {
  const { reserves, network } = problem;
  const firm = (line: Line): Line =>
    line.overflowPrice === undefined
      ? line
      : omit(line, 'limit', 'emergencyLimit', 'overflowPrice');
  return {
    ...problem,
    reserves: withoutRequirements(reserves, ({ shortfallPrice }) => shortfallPrice !== undefined),
    network: network && {
      ...network,
      lines: network.lines.map(firm),
      interfaces: network.interfaces?.filter(({ overflowPrice }) => overflowPrice === undefined),
    },
  };
}

/** Leaves only the question of whether there is a schedule. */
export function withoutCosts(problem: Problem): Problem {
  const costless = (unit: Unit): Unit => ({
    ...omit(unit, 'startCost', 'stopCost'),
    cost:
      'fuel' in unit.cost
        ? { kind: 'heat-rate', fuel: unit.cost.fuel, fuelPrice: 0 }
        : { kind: 'quadratic', noLoad: 0, linear: 0, quadratic: 0 },
  });
  const resources = RESOURCE_KINDS.map(({ list, prices }) => {
    const free = (resource: object): object => ({
      ...resource,
      ...Object.fromEntries(prices.flatMap((field) => (field in resource ? [[field, 0]] : []))),
    });
    return [list, problem[list]?.map(free)];
  });
  return {
    ...problem,
    units: problem.units.map(costless),
    emissions: problem.emissions?.map((emission) => omit(emission, 'price')),
    shedPrice: problem.shedPrice === undefined ? undefined : 0,
    ...Object.fromEntries(resources),
  };
}

/** The first periods alone, without what falls due only at the end of the horizon. */
export function firstPeriods(problem: Problem, periods: number): Problem {
  if (periods === problem.demand.length) return problem;
  const cyclic = (problem.storage ?? []).filter((store) => store.cyclic).map(({ name }) => name);
  const opened = withTrajectoriesOpen(slicePeriods(problem, 0, periods), 'after');
  const cut = withBottomlessStorage(opened, new Set(cyclic));
  return {
    ...cut,
    storage: cut.storage?.map((store) => omit(store, 'minFinalLevel', 'maxFinalLevel')),
    energyLimits: cut.energyLimits
      ?.filter(({ max }) => max !== undefined)
      .map((limit) => omit(limit, 'min')),
  };
}

/**
 * Turns some stores into markets at no price, held by nothing but their rates. One that may hold
 * reserve becomes a renewable of the same name and range, since a market holds none.
 */
export function withBottomlessStorage(problem: Problem, names: ReadonlySet<string>): Problem {
  const { storage = [], markets = [], renewables = [], reserves = [] } = problem;
  const holders = new Set(reserves.flatMap(({ units = [] }) => units));
  const holding = storage
    .filter(({ name }) => names.has(name) && holders.has(name))
    .map(({ name, bus, area, maxCharge, maxDischarge }) => ({
      name,
      bus,
      area,
      minOutput: typeof maxCharge === 'number' ? -maxCharge : maxCharge.map((most) => -most),
      maxOutput: maxDischarge,
    }));
  const freed = storage
    .filter(({ name }) => names.has(name) && !holders.has(name))
    .map(({ name, bus, area, maxCharge, maxDischarge }) => ({
      name: `storage ${name}`,
      bus,
      area,
      price: 0,
      maxSale: maxCharge,
      maxPurchase: maxDischarge,
    }));
  return {
    ...problem,
    storage: storage.filter(({ name }) => !names.has(name)),
    markets: [...markets, ...freed],
    ...(holding.length > 0 && { renewables: [...renewables, ...holding] }),
  };
}

/** More MW than any schedule of the problem can move. */
export function ampleMegawatts(problem: Problem): number {
  const { units, nodes, blocks } = compile(problem);
  const peak = (series: Float64Array): number =>
    series.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return (
    sumOf(units, ({ capacity, delivery }) => delivery * peak(capacity)) +
    sumOf(nodes, ({ load }) => peak(load)) +
    sumOf(
      blocks.flatMap(({ quantities }) => quantities),
      ({ min, max, injections }) =>
        Math.max(peak(min), peak(max)) * sumOf(injections, ({ weight }) => peak(weight)),
    )
  );
}
