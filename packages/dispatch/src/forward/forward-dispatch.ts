import {
  type Commitment,
  type Dispatch,
  type Grid,
  namePrices,
  netInjection,
  scheduleOfBlocks,
  type System,
  trajectoryOutput,
} from '@switchcurve/model';
import { type Tranche, incrementalCost } from '../tranches';
import { clear } from '../clear';
import { unitSuppliers } from '../suppliers';
import { type IslandOffers, offersIn } from './offers';
import { setAsideReserves } from './set-aside';
import { Windows } from './windows';

/** MW that count as none, as a share of the MW in play. */
const POWER_TOLERANCE = 1e-10;

/** A period in which the running units cannot give enough, or cannot give little enough. */
export interface Strain {
  readonly period: number;
  /** Positive where more is needed. */
  readonly megawatts: number;
  /** Whether it is met by shedding load, or by a reserve shortfall that has a price. */
  readonly priced: boolean;
  /** By unit, 1 for those that could relieve it. */
  readonly among: Uint8Array;
}

/** A commitment that was loaded period by period, and where that fell short. */
export interface ForwardDispatch {
  /** In order of period. */
  readonly strains: readonly Strain[];
  /** It leaves out the costs of reserve shortfalls, and knows nothing of lines or energy limits. */
  dispatch(): Dispatch;
}

/**
 * Loads one period after another at equal incremental cost, each unit within the ramps from its
 * last output. That is quick, but blind to what later periods need, so it is not the cheapest
 * dispatch, and a strain does not prove that there is none.
 *
 * @param system With its blocks at rest.
 * @param grid Says which buses share a balance. Without it, each node has its own.
 */
export function forwardDispatcher(
  system: System,
  grid?: Pick<Grid, 'islands' | 'islandOfBus'>,
): (commitment: Commitment) => ForwardDispatch {
  const { units, periods, nodes, reserves } = system;
  const { islands = nodes.length, islandOfBus = Int32Array.from(nodes.keys()) } = grid ?? {};
  const members = Array.from({ length: islands }, () => new Uint8Array(units.length));
  units.forEach(({ node }, unit) => (members[islandOfBus[node]][unit] = 1));
  const offers = Array.from(system.load, (_, at) => offersIn(system, at, islands, islandOfBus));
  const suppliers = unitSuppliers(system);
  const order = [...units.keys()].sort(
    (a, b) => suppliers[a][0].averageCost - suppliers[b][0].averageCost,
  );
  const owners = system.blocks.reduce(
    (sum, { quantities }) => sum + quantities.length,
    units.length,
  );
  const windows = new Windows(system);
  const onTrajectories = [...units.keys()].filter((unit) => units[unit].trajectory);

  /**
   * Adds what is taken to `supply`, beyond the MW that are `given`. Returns the price, and the MW
   * that cannot be met either way.
   */
  function load(
    period: number,
    among: Uint8Array,
    island: IslandOffers,
    supply: Float64Array,
    given: number,
  ): Loaded {
    let tranches = island.offers.slice();
    let need = island.need - given;
    for (const unit of windows.running) {
      if (!among[unit]) continue;
      const supplier = suppliers[unit][period];
      const bottom = windows.bottom[unit];
      supply[unit * periods + period] = bottom;
      need -= bottom * supplier.delivery;
      addWithin(
        supplier.tranches,
        bottom - supplier.minOutput,
        windows.top[unit] - bottom,
        tranches,
      );
    }
    const tolerance = POWER_TOLERANCE * (1 + Math.abs(island.need) + Math.abs(need));
    const short = need - sizeOf(tranches);
    const strain = short > tolerance ? short : need < -tolerance ? need : 0;
    if (strain > 0) tranches = tranches.concat(island.lastResort);

    const { taken } = clear(tranches, Math.max(0, Math.min(need, sizeOf(tranches))));
    let [dearest, cheapest] = [-Infinity, Infinity];
    for (let index = 0; index < tranches.length; index++) {
      const tranche = tranches[index];
      const price = incrementalCost(tranche, taken[index]) / tranche.delivery;
      supply[tranche.owner * periods + period] += taken[index];
      if (taken[index] > 0) dearest = Math.max(dearest, price);
      else cheapest = Math.min(cheapest, price);
    }
    const priced = strain > 0 && need <= sizeOf(tranches) + tolerance;
    return { strain, priced, price: [dearest, cheapest, 0].find(Number.isFinite) as number };
  }

  return (commitment) => {
    const supply = new Float64Array(owners * periods);
    const prices = members.map(() => new Float64Array(periods));
    const strains: Strain[] = [];
    windows.lookAhead(commitment);
    for (let period = 0; period < periods; period++) {
      windows.open(period, commitment, supply, order);
      setAsideReserves(system, period, windows).forEach((megawatts, product) => {
        const { eligible: among, shortfallPrice, requirement } = reserves[product];
        if (megawatts > POWER_TOLERANCE * requirement[period])
          strains.push({ period, megawatts, priced: shortfallPrice !== undefined, among });
      });
      const given = new Float64Array(islands);
      for (const unit of onTrajectories) {
        const on = commitment.subarray(unit * periods, (unit + 1) * periods);
        if (on[period]) continue;
        const output = trajectoryOutput(units[unit], on, period);
        supply[unit * periods + period] = output;
        given[islandOfBus[units[unit].node]] += units[unit].delivery * output;
      }
      members.forEach((among, island) => {
        const { strain, priced, price } = load(
          period,
          among,
          offers[period][island],
          supply,
          given[island],
        );
        prices[island][period] = price;
        if (strain !== 0) strains.push({ period, megawatts: strain, priced, among });
      });
    }
    const byNode = (): Float64Array[] => Array.from(islandOfBus, (island) => prices[island]);
    return { strains, dispatch: () => assemble(system, supply, byNode()) };
  };
}

interface Loaded {
  readonly strain: number;
  readonly priced: boolean;
  readonly price: number;
}

/** Adds the parts of a unit's tranches that lie in a window, which begins `skip` MW into them. */
function addWithin(all: readonly Tranche[], skip: number, width: number, into: Tranche[]): void {
  for (let index = 0, start = -skip; index < all.length && start < width; index++) {
    const tranche = all[index];
    const from = Math.max(0, -start);
    const to = Math.min(tranche.width, width - start);
    start += tranche.width;
    if (to - from === tranche.width) into.push(tranche);
    else if (to > from) {
      const { owner, delivery, headroom } = tranche;
      const low = incrementalCost(tranche, from);
      const high = incrementalCost(tranche, to);
      into.push({ owner, width: to - from, low, high, delivery, headroom });
    }
  }
}

function sizeOf(tranches: readonly Tranche[]): number {
  let size = 0;
  for (let index = 0; index < tranches.length; index++)
    size += tranches[index].width * tranches[index].delivery;
  return size;
}

/** @param supply By owner and period: a unit's output, or the MW taken of an offer. */
function assemble(system: System, supply: Float64Array, byNode: Float64Array[]): Dispatch {
  const { units, periods, blocks, reserves } = system;
  let owner = units.length;
  const values = blocks.map(({ quantities }) =>
    quantities.map((quantity) => {
      const first = periods * owner++;
      const series: number[] = [];
      for (let period = 0; period < periods; period++) {
        const min = quantity.min[period];
        const max = quantity.max[period];
        const weight = netInjection(quantity, period);
        const value = (weight < 0 ? max : min) + (supply[first + period] / weight || 0);
        series.push(Math.max(min, Math.min(max, value)));
      }
      return series;
    }),
  );
  const unpriced = reserves.map(() => new Float64Array(periods));
  return {
    output: supply.slice(0, units.length * periods),
    prices: namePrices(system, byNode, unpriced),
    ...scheduleOfBlocks(blocks, (block, quantity) => values[block][quantity]),
  };
}
