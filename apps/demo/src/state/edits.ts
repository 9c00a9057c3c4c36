import { type Line, type Problem, type Series, type Unit, valueAt } from '@switchcurve/model';

/** Buses and areas keep their shares of the period's demand, or take equal shares of a new one. */
export function withDemand(problem: Problem, period: number, megawatts: number): Problem {
  const { demand, network, areas } = problem;
  const spread = <Place extends { demand?: Series }>(places: readonly Place[]): Place[] =>
    places.map((place) => {
      const own = demand.map((_, at) => valueAt(place.demand ?? 0, at));
      const share = demand[period] === 0 ? 1 / places.length : own[period] / demand[period];
      return { ...place, demand: own.with(period, share * megawatts) };
    });
  return {
    ...problem,
    demand: demand.with(period, megawatts),
    ...(network
      ? { network: { ...network, buses: spread(network.buses) } }
      : areas && { areas: spread(areas) }),
  };
}

/** The first reserve product, as a share of all the demand. */
export function reserveShare({ demand, reserves = [] }: Problem): number {
  const { megawatts = 0, shareOfDemand = 0 } = reserves[0] ?? {};
  let [required, total] = [0, 0];
  demand.forEach((load, period) => {
    required += valueAt(megawatts, period) + valueAt(shareOfDemand, period) * load;
    total += load;
  });
  return total > 0 ? required / total : 0;
}

export function withReserveShare(problem: Problem, shareOfDemand: number): Problem {
  const [first = { name: 'reserve' }, ...others] = problem.reserves ?? [];
  return { ...problem, reserves: [{ ...first, megawatts: undefined, shareOfDemand }, ...others] };
}

export function withChange<Item>(
  list: readonly Item[],
  index: number,
  change: Partial<Item>,
): Item[] {
  return list.with(index, { ...list[index], ...change });
}

export function withUnit(problem: Problem, index: number, change: Partial<Unit>): Problem {
  return { ...problem, units: withChange(problem.units, index, change) };
}

export function withLine(problem: Problem, index: number, change: Partial<Line>): Problem {
  const { network } = problem;
  return {
    ...problem,
    network: network && { ...network, lines: withChange(network.lines, index, change) },
  };
}

const OWN_RULES = [
  'initialOutput',
  'available',
  'mustRun',
  'status',
  'fixedOutput',
  'plant',
] satisfies (keyof Unit)[];
/** Hours for which an added unit has been off, at the least. */
const HOURS_IDLE = 24;

/** Adds a unit like one of the fleet, in the same place. It begins off, and is free of the other's outages and pins. */
export function withCopyOfUnit(problem: Problem, index: number): Problem {
  const model = problem.units[index];
  let number = 1;
  while (problem.units.some(({ name }) => name === `New unit ${number}`)) number++;
  const unit: Unit = {
    ...model,
    name: `New unit ${number}`,
    initialHours: -Math.max(HOURS_IDLE, model.minDownHours ?? 0),
    ...Object.fromEntries(OWN_RULES.map((rule) => [rule, undefined])),
  };
  return { ...problem, units: [...problem.units, unit] };
}

/** Holds a unit on or off in a period, or frees it with `null`. */
export function withPin(
  problem: Problem,
  index: number,
  period: number,
  pin: boolean | null,
): Problem {
  const status = (problem.units[index].status ?? problem.demand.map(() => null)).with(period, pin);
  return withUnit(problem, index, {
    status: status.some((each) => each !== null) ? status : undefined,
  });
}
