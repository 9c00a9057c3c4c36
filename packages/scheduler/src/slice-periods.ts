import type { Problem, Unit } from '@switchcurve/model';

/**
 * Cuts every series of a problem to the periods from `first` up to `end`. Initial states and
 * limits over the whole horizon are left as they are, for the caller to set.
 */
export function slicePeriods(problem: Problem, first: number, end: number): Problem {
  const isSeries = (value: unknown): value is unknown[] =>
    Array.isArray(value) && (value[0] === null || ['number', 'boolean'].includes(typeof value[0]));
  const cut = <Item extends object>(item: Item): Item =>
    Object.fromEntries(
      Object.entries(item).map(([key, value]) => [
        key,
        isSeries(value) ? value.slice(first, end) : value,
      ]),
    ) as Item;
  const cutUnit = (unit: Unit): Unit => ({
    ...cut(unit),
    cost: 'kind' in unit.cost ? cut(unit.cost) : unit.cost.slice(first, end),
  });

  const { reserves, renewables, storage, flexibleLoads, areas, ties, network } = problem;
  return {
    ...cut(problem),
    units: problem.units.map(cutUnit),
    ...(reserves && { reserves: reserves.map(cut) }),
    ...(renewables && { renewables: renewables.map(cut) }),
    ...(storage && { storage: storage.map(cut) }),
    ...(flexibleLoads && { flexibleLoads: flexibleLoads.map(cut) }),
    ...(areas && { areas: areas.map(cut) }),
    ...(ties && { ties: ties.map(cut) }),
    ...(network && {
      network: { ...network, buses: network.buses.map(cut), lines: network.lines.map(cut) },
    }),
  };
}
