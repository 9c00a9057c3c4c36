import {
  type Bound,
  type Bounder,
  compile,
  type Feature,
  type Fixings,
  FREE,
  namePrices,
  type Prices,
  type System,
} from '@switchcurve/model';
import { type Group, wholeShare } from '../fleet';
import { force, forcedStates, periodOf, restrict } from '../period';
import { certainSwitchingCost } from './certain-switching';
import { type PricePair, switchingFunction } from './lagrangian';
import { relax } from './relax';

const HANDLED: readonly Feature[] = [
  'reserve',
  'reserve-shortfall',
  'load-shedding',
  'piecewise-costs',
  'heat-rate-costs',
  'varying-units',
  'fixed-status',
  'losses',
  'renewables',
  'flexible-loads',
  'short-periods',
];

/** Each only forbids schedules or adds to their cost, so the bound holds without it. */
const RELAXED: readonly Feature[] = [
  'reserve-products',
  'largest-unit-reserve',
  'non-convex-costs',
  'minimum-times',
  'start-costs',
  'ramps',
  'start-limits',
  'energy-limits',
  'curved-fuel-limits',
  'storage',
  'storage-modes',
  'areas',
  'network',
  'unit-contingencies',
];

/** Bounds each period by its two prices, λ on load and α on capacity, and adds the periods up. */
export function switchingCurveBounder(): Bounder {
  return {
    name: 'switching-curves',
    features: [...HANDLED, ...RELAXED],
    prepare: (problem) => boundFunction(compile(problem)),
  };
}

function boundFunction(system: System): (fixings: Fixings) => Bound | 'infeasible' {
  const { units, periods, periodHours } = system;
  const hours = Array.from(system.load, (_, period) => periodOf(system, period));
  const forced = hours.map((_, period) => forcedStates(system, period));
  const penalised = units.some(({ delivery }) => delivery !== 1);
  const paying: number[] = [];
  units.forEach(({ source }, unit) => (source.startCost || source.stopCost) && paying.push(unit));
  const column = new Int8Array(units.length);

  return (fixings) => {
    const share = new Float64Array(fixings.length);
    const flipCost = new Float64Array(fixings.length);
    const pairs: PricePair[] = [];
    let lowerBound = 0;
    for (let period = 0; period < periods; period++) {
      if (periods === 1) column.set(fixings);
      else
        for (let unit = 0; unit < units.length; unit++)
          column[unit] = fixings[unit * periods + period];
      if (!force(column, forced[period])) return 'infeasible';
      restrict(hours[period], column);
      const relaxation = relax(hours[period], penalised);
      if (relaxation === 'infeasible') return relaxation;
      lowerBound += relaxation.lowerBound * periodHours;
      pairs.push(relaxation.prices);
      shareOut(hours[period].groups, relaxation.prices, period, share, flipCost);
    }
    for (const unit of paying) lowerBound += certainSwitchingCost(system, unit, fixings);
    return { lowerBound, share, flipCost, prices: pricesOf(system, pairs) };
  };

  /** A group's count goes to its free members in order. Reversing one adds |S| to the bound. */
  function shareOut(
    groups: readonly Group[],
    prices: PricePair,
    period: number,
    share: Float64Array,
    flipCost: Float64Array,
  ): void {
    for (let each = 0; each < groups.length; each++) {
      const group = groups[each];
      if (group.most === 0) continue;
      const value = group.least < group.most ? switchingFunction(group, prices) * periodHours : 0;
      let left = group.count - group.least;
      for (let member = 0; member < group.members.length; member++) {
        const unit = group.members[member];
        const index = unit * periods + period;
        if (column[unit] !== FREE) {
          share[index] = column[unit];
          continue;
        }
        share[index] = wholeShare(left);
        flipCost[index] = Math.max(0, left >= 0.5 ? -value : value);
        left--;
      }
    }
  }
}

function pricesOf(system: System, pairs: readonly PricePair[]): Prices {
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
