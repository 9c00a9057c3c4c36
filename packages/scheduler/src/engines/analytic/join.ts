import type { Dispatch, Incumbent, Prices, System } from '@switchcurve/model';

/** One period's entries of an array that is indexed as a commitment. */
export function columnOf(values: ArrayLike<number>, system: System, period: number): number[] {
  return system.units.map((_, unit) => values[unit * system.periods + period]);
}

/** The schedule that the periods' own schedules make together. Its cost leaves out starts and stops. */
export function joinPeriods(system: System, hours: readonly Incumbent[]): Incumbent {
  const { units, periods } = system;
  const commitment = new Uint8Array(units.length * periods);
  const output = new Float64Array(commitment.length);
  hours.forEach((hour, period) => {
    for (let unit = 0; unit < units.length; unit++) {
      commitment[unit * periods + period] = hour.commitment[unit];
      output[unit * periods + period] = hour.dispatch.output[unit];
    }
  });
  const series = (valueIn: (dispatch: Dispatch) => number | undefined): number[] =>
    hours.map(({ dispatch }) => valueIn(dispatch) ?? 0);
  const renewables = system.renewables.map(({ name }, index) => ({
    name,
    output: series((each) => each.renewables?.[index].output[0]),
  }));
  const flexibleLoads = system.flexibleLoads.map(({ name }, index) => ({
    name,
    served: series((each) => each.flexibleLoads?.[index].served[0]),
  }));
  const shed = series((each) => each.shed?.[0]?.load[0]);

  const dispatch: Dispatch = {
    output,
    prices: joinPrices(
      system,
      hours.map((hour) => hour.dispatch.prices),
    ),
    penalties: sum(series((each) => each.penalties)),
    ...(renewables.length > 0 && { renewables }),
    ...(flexibleLoads.length > 0 && { flexibleLoads }),
    ...(shed.some((load) => load > 0) && { shed: [{ name: system.nodes[0].name, load: shed }] }),
  };
  return { commitment, dispatch, cost: sum(hours.map(({ cost }) => cost)) };
}

export function joinPrices(system: System, hours: readonly Prices[]): Prices {
  const reserves = system.reserves.map(({ name }, product) => ({
    name,
    price: hours.map((hour) => hour.reserves?.[product]?.price[0] ?? 0),
  }));
  return { energy: hours.map(({ energy }) => energy[0]), ...(reserves.length > 0 && { reserves }) };
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
