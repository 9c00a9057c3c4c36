import {
  type BoundFunction,
  type Bounder,
  compile,
  type Feature,
  namePrices,
  NETWORK_FEATURES,
  OFFER_FEATURES,
  type Prices,
  type System,
} from '@switchcurve/model';
import { force, forcedStates, periodOf, restrict } from '../period';
import { countWholeUnits } from '../whole-units/whole-units';
import { certainSwitchingCost } from './certain-switching';
import type { PricePair } from './lagrangian';
import { PROOF_MARGIN, relax, toleranceOf } from './relax';
import { shareOut } from './share-out';

const HANDLED: readonly Feature[] = [
  'reserve',
  'reserve-shortfall',
  'piecewise-costs',
  'heat-rate-costs',
  'varying-units',
  'fixed-status',
  'losses',
  ...OFFER_FEATURES,
  'short-periods',
  'long-periods',
  'emission-prices',
];

/** Each only forbids schedules or adds to their cost, so the bound holds without it. */
const RELAXED: readonly Feature[] = [
  'reserve-products',
  'largest-unit-reserve',
  'non-convex-costs',
  'minimum-times',
  'start-costs',
  'varying-start-costs',
  'ramps',
  'start-limits',
  'energy-limits',
  'emission-caps',
  'curved-fuel-limits',
  'storage',
  'storage-modes',
  'storage-inflow',
  'storage-final-value',
  'links',
  'areas',
  ...NETWORK_FEATURES,
];

/**
 * Bounds each period by its two prices, λ on load and α on capacity, and adds the periods up.
 * Given a cutoff for a single period, it also counts what whole units cost beyond that relaxation.
 */
export function switchingCurveBounder(): Bounder {
  return {
    name: 'switching-curves',
    features: [...HANDLED, ...RELAXED],
    prepare: (problem) => boundFunction(compile(problem)),
  };
}

function boundFunction(system: System): BoundFunction {
  const { units, periods, periodHours } = system;
  const hours = Array.from(system.load, (_, period) => periodOf(system, period));
  const forced = hours.map((_, period) => forcedStates(system, period));
  const penalised = units.some(({ delivery }) => delivery !== 1);
  const paying: number[] = [];
  units.forEach(({ source }, unit) => (source.startCost || source.stopCost) && paying.push(unit));
  const column = new Int8Array(units.length);

  return (fixings, cutoff = Infinity) => {
    const answer = {
      share: new Float64Array(fixings.length),
      flipCost: new Float64Array(fixings.length),
    };
    const pairs: PricePair[] = [];
    let lowerBound = 0;
    for (const unit of paying) lowerBound += certainSwitchingCost(system, unit, fixings);

    for (let period = 0; period < periods; period++) {
      const hour = hours[period];
      if (periods === 1) column.set(fixings);
      else column.forEach((_, unit) => (column[unit] = fixings[unit * periods + period]));
      if (!force(column, forced[period])) return 'infeasible';
      restrict(hour, column);
      const relaxation = relax(hour, penalised);
      if (relaxation === 'infeasible') return relaxation;
      lowerBound += relaxation.lowerBound * periodHours;
      pairs.push(relaxation.prices);

      const budget = (cutoff - lowerBound) / periodHours;
      const whole =
        periods === 1 && !penalised && budget > 0 && budget < Infinity
          ? countWholeUnits(hour, relaxation.prices, budget, PROOF_MARGIN * toleranceOf(hour))
          : undefined;
      if (whole)
        lowerBound = whole.extra < budget ? lowerBound + whole.extra * periodHours : cutoff;
      shareOut(system, period, hour, column, whole, answer);
    }
    return {
      lowerBound,
      share: answer.share,
      flipCost: answer.flipCost,
      prices: pricesOf(system, pairs),
    };
  };
}

export function pricesOf(system: System, pairs: readonly PricePair[]): Prices {
  const energy = pairs.map((pair) => pair.energy);
  const reserves = system.reserves.map(({ name, shortfallPrice }) => ({
    name,
    price: pairs.map((pair, period) =>
      Math.min(pair.reserve, shortfallPrice?.[period] ?? Infinity),
    ),
  }));
  const { network, areas } = system.problem;
  if (!network && !areas?.length) return reserves.length > 0 ? { energy, reserves } : { energy };
  const byNode = system.nodes.map(() => energy);
  return namePrices(
    system,
    byNode,
    reserves.map(({ price }) => price),
  );
}
