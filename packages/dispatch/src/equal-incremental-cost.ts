import {
  compile,
  type Dispatch,
  type Dispatcher,
  type Feature,
  type System,
} from '@switchcurve/model';
import { type PeriodDispatch, periodDispatcher } from './dispatch-period';

const FEATURES: readonly Feature[] = [
  'reserve',
  'reserve-shortfall',
  'load-shedding',
  'piecewise-costs',
  'heat-rate-costs',
  'varying-units',
  'losses',
  'renewables',
  'flexible-loads',
  'short-periods',
  // These restrict the commitment, and have no bearing on its dispatch.
  'fixed-status',
  'minimum-times',
  'start-costs',
  'start-limits',
];

/** Dispatches each period by itself, exactly: every unit between its limits has one incremental cost. */
export function equalIncrementalCost(): Dispatcher {
  return {
    name: 'equal-incremental-cost',
    features: FEATURES,
    prepare(problem) {
      const system = compile(problem);
      const dispatchers = problem.demand.map((_, period) => periodDispatcher(system, period));
      return (commitment) => {
        const periods: PeriodDispatch[] = [];
        for (const dispatch of dispatchers) {
          const period = dispatch(commitment);
          if (period === 'infeasible') return period;
          periods.push(period);
        }
        return assemble(system, periods);
      };
    },
  };
}

function assemble(system: System, periods: readonly PeriodDispatch[]): Dispatch {
  const { units, renewables, flexibleLoads, reserves, nodes, periodHours } = system;
  const output = new Float64Array(units.length * periods.length);
  periods.forEach(({ outputs }, period) => {
    for (let unit = 0; unit < units.length; unit++) {
      output[unit * periods.length + period] = outputs[unit];
    }
  });
  const source = (index: number): number[] =>
    periods.map(({ outputs }) => outputs[units.length + index]);
  const shed = system.shedPrice ? source(renewables.length + flexibleLoads.length) : [];
  const reservePrices = periods.map(({ reservePrice }) => reservePrice);

  return {
    output,
    prices: {
      energy: periods.map(({ energyPrice }) => energyPrice),
      ...(reserves.length > 0 && { reserves: [{ name: reserves[0].name, price: reservePrices }] }),
    },
    penalties: periods.reduce((sum, { penalty }) => sum + penalty * periodHours, 0),
    ...(renewables.length > 0 && {
      renewables: renewables.map(({ name }, index) => ({ name, output: source(index) })),
    }),
    ...(flexibleLoads.length > 0 && {
      flexibleLoads: flexibleLoads.map(({ name }, index) => ({
        name,
        served: source(renewables.length + index).map((injected) => 0 - injected),
      })),
    }),
    ...(shed.some((load) => load > 0) && { shed: [{ name: nodes[0].name, load: shed }] }),
  };
}
