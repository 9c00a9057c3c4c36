import {
  compile,
  type Dispatch,
  type Dispatcher,
  type Feature,
  netInjection,
  OFFER_FEATURES,
  scheduleOfBlocks,
  type System,
} from '@switchcurve/model';
import { type PeriodDispatch, periodDispatcher } from './dispatch-period';

const FEATURES: readonly Feature[] = [
  'reserve',
  'reserve-shortfall',
  'piecewise-costs',
  'heat-rate-costs',
  'varying-units',
  'losses',
  ...OFFER_FEATURES,
  'short-periods',
  'long-periods',
  'emission-prices',
  // These restrict the commitment, and have no bearing on its dispatch.
  'fixed-status',
  'minimum-times',
  'start-costs',
  'varying-start-costs',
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
  const { units, blocks, reserves, periodHours } = system;
  const output = new Float64Array(units.length * periods.length);
  periods.forEach(({ outputs }, period) => {
    for (let unit = 0; unit < units.length; unit++) {
      output[unit * periods.length + period] = outputs[unit];
    }
  });
  const source = (block: number): number[] =>
    periods.map(
      ({ outputs }, period) =>
        outputs[units.length + block] / netInjection(blocks[block].quantities[0], period) + 0,
    );
  const reservePrices = periods.map(({ reservePrice }) => reservePrice);

  return {
    output,
    prices: {
      energy: periods.map(({ energyPrice }) => energyPrice),
      ...(reserves.length > 0 && { reserves: [{ name: reserves[0].name, price: reservePrices }] }),
    },
    penalties: periods.reduce((sum, { penalty }) => sum + penalty * periodHours, 0),
    ...scheduleOfBlocks(blocks, source),
  };
}
