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
import { unitSuppliers } from '../suppliers';
import { PeriodLoading } from './loading';
import { meritOrder } from './merit-order';
import { offersIn } from './offers';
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
 * Loads one period after another in merit order, each unit within the ramps from its last output.
 * That is quick, but blind to what later periods need, so it is not the cheapest dispatch, and a
 * strain does not prove that there is none.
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
  const stepsIn = meritOrder(system, islandOfBus);
  const loading = new PeriodLoading(islands, owners);

  /** Gives each running unit the bottom of its window, and each other what its trajectory does. */
  function begin(period: number, commitment: Commitment): void {
    const { needs, supply, limits } = loading;
    const { running, bottom, top } = windows;
    const give = (unit: number, output: number): void => {
      supply[unit] = output;
      needs[islandOfBus[units[unit].node]] -= units[unit].delivery * output;
    };
    loading.reset(offers[period].needs, units.length);
    for (let rank = 0; rank < running.length; rank++) {
      give(running[rank], bottom[running[rank]]);
      limits[running[rank]] = top[running[rank]];
    }
    for (const unit of onTrajectories) {
      const on = commitment.subarray(unit * periods, (unit + 1) * periods);
      if (!on[period]) give(unit, trajectoryOutput(units[unit], on, period));
    }
  }

  /** Loads the period that has begun, and returns the islands' strains. */
  function load(period: number): Strain[] {
    const { needs, steps, lastResort } = offers[period];
    const tolerances = loading.needs.map(
      (need, island) => POWER_TOLERANCE * (1 + Math.abs(needs[island]) + Math.abs(need)),
    );
    loading.take(stepsIn(period, steps));
    const left = loading.needs.map((need, at) => (Math.abs(need) > tolerances[at] ? need : 0));
    loading.needs.set(left);
    if (left.some((need) => need > 0)) loading.take(lastResort);
    return members.flatMap((among, island) => {
      const megawatts = left[island];
      const priced = megawatts > 0 && loading.needs[island] <= tolerances[island];
      return megawatts === 0 ? [] : { period, megawatts, priced, among };
    });
  }

  return (commitment) => {
    const supply = new Float64Array(owners * periods);
    const prices = members.map(() => new Float64Array(periods));
    const strains: Strain[] = [];
    windows.lookAhead(commitment);
    for (let period = 0; period < periods; period++) {
      windows.open(period, commitment, loading.supply, order);
      setAsideReserves(system, period, windows).forEach((megawatts, product) => {
        const { eligible: among, shortfallPrice, requirement } = reserves[product];
        if (megawatts > POWER_TOLERANCE * requirement[period])
          strains.push({ period, megawatts, priced: shortfallPrice !== undefined, among });
      });
      begin(period, commitment);
      strains.push(...load(period));
      supply.set(loading.supply, period * owners);
      loading.prices.forEach((price, island) => (prices[island][period] = price || 0));
    }
    const byNode = (): Float64Array[] => Array.from(islandOfBus, (island) => prices[island]);
    return { strains, dispatch: () => assemble(system, supply, byNode()) };
  };
}

/** @param supply By period and owner: a unit's output, or the MW taken of an offer. */
function assemble(system: System, supply: Float64Array, byNode: Float64Array[]): Dispatch {
  const { units, periods, blocks, reserves } = system;
  const owners = supply.length / periods;
  const output = new Float64Array(units.length * periods);
  for (let unit = 0; unit < units.length; unit++)
    for (let period = 0; period < periods; period++)
      output[unit * periods + period] = supply[period * owners + unit];
  let owner = units.length;
  const values = blocks.map(({ quantities }) =>
    quantities.map((quantity) => {
      const own = owner++;
      const series: number[] = [];
      for (let period = 0; period < periods; period++) {
        const min = quantity.min[period];
        const max = quantity.max[period];
        const weight = netInjection(quantity, period);
        const value = (weight < 0 ? max : min) + (supply[period * owners + own] / weight || 0);
        series.push(Math.max(min, Math.min(max, value)));
      }
      return series;
    }),
  );
  const unpriced = reserves.map(() => new Float64Array(periods));
  return {
    output,
    prices: namePrices(system, byNode, unpriced),
    ...scheduleOfBlocks(blocks, (block, quantity) => values[block][quantity]),
  };
}
