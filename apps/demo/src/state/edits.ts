import { type Problem, type Series, type Unit, valueAt } from '@switchcurve/model';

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

export function withUnit(problem: Problem, index: number, change: Partial<Unit>): Problem {
  return { ...problem, units: problem.units.with(index, { ...problem.units[index], ...change }) };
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

export function periodNoun({ periodMinutes = 60 }: Problem): string {
  return periodMinutes === 60 ? 'hour' : 'period';
}
