import {
  type Incumbent,
  joinPeriods,
  type Prices,
  type Problem,
  type Schedule,
} from '@switchcurve/model';

/** Some consecutive periods, solved. Prices are per MWh of load. */
export interface Part {
  readonly schedule: Schedule;
  readonly prices: Prices;
  /** The prices to prove a bound with. */
  readonly boundPrices: Prices;
}

export function partOf({ units, demand }: Problem, found: Incumbent, boundPrices?: Prices): Part {
  const { output, prices, ...rest } = found.dispatch;
  const lists = Object.entries(rest).filter(([, list]) => Array.isArray(list) && list.length > 0);
  const ofUnit = (values: ArrayLike<number>, unit: number): number[] =>
    demand.map((_, period) => values[unit * demand.length + period] + 0);
  const runs = units.map(({ name }, unit) => ({
    name,
    on: ofUnit(found.commitment, unit),
    output: ofUnit(output, unit),
  }));
  return {
    schedule: { units: runs, ...Object.fromEntries(lists) },
    prices,
    boundPrices: boundPrices ?? prices,
  };
}

export function joinParts(parts: readonly Part[]): Part {
  const joined = joinPeriods(parts);
  // Load that a window shed only in the periods that were not kept is not shed.
  const { shed = [], ...rest } = joined.schedule;
  const used = shed.filter(({ load }) => load.some((megawatts) => megawatts !== 0));
  return { ...joined, schedule: used.length > 0 ? { ...rest, shed: used } : rest };
}

/** The part as engines hold it, but for its cost and penalties. */
export function flattened({
  schedule: { units, ...resources },
  prices,
}: Part): Omit<Incumbent, 'cost'> {
  const periods = prices.energy.length;
  const commitment = new Uint8Array(units.length * periods);
  const output = new Float64Array(commitment.length);
  units.forEach((run, unit) => {
    commitment.set(run.on, unit * periods);
    output.set(run.output, unit * periods);
  });
  return { commitment, dispatch: { ...resources, output, prices } };
}
