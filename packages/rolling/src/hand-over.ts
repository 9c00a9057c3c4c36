import {
  type EnergyLimit,
  type Problem,
  slicePeriods,
  type Storage,
  type System,
  type Unit,
  valueAt,
  withTrajectoriesOpen,
} from '@switchcurve/model';
import { withCharges } from './charges';
import { handOverUnits } from './hand-over-units';
import type { State } from './state';
import { type Stocks, type Store, survival } from './stocks';

/** Rounding may leave a cap overspent by this share of it, which `verify` forgives. */
const OVERSPENT = 1e-6;

/** The terms on which a window leaves each stock: it pays `price·amount`, within these limits. */
export interface Terms {
  readonly prices: readonly number[];
  readonly min: readonly number[];
  readonly max: readonly number[];
}

/** No prices, and only the limits that every schedule of the whole horizon keeps at `end`. */
export function firmTerms({ periods }: System, { stores, budgets }: Stocks, end: number): Terms {
  return {
    prices: [...stores, ...budgets].map(() => 0),
    min: [
      ...stores.map(({ lowest }) => lowest[end - 1]),
      ...budgets.map(({ min }) => (end === periods ? min : -Infinity)),
    ],
    max: [
      ...stores.map(({ highest }) => highest[end - 1]),
      ...budgets.map(({ max, weights = [] }) =>
        end < periods && weights.some(({ energy, fuel }) => energy < 0 || fuel < 0)
          ? Infinity
          : max,
      ),
    ],
  };
}

/** The periods from a state up to `end`, as a problem of their own. */
export function handOver(
  system: System,
  stocks: Stocks,
  state: State,
  end: number,
  terms: Terms,
): Problem {
  const { period: first, amounts } = state;
  const sliced = slicePeriods(system.problem, first, end);
  const units = handOverUnits(system, sliced.units, first, end, state.units);
  const window = withStores({ ...sliced, units }, stocks, (given, store, stock) => ({
    ...withPricedLevel(given, store, terms.prices[stock], system.periodHours, first, end),
    initialLevel: Math.max(0, amounts[stock]),
    minFinalLevel: terms.min[stock],
    maxFinalLevel: terms.max[stock],
    ...(end < system.periods && { finalValue: undefined }),
  }));
  return withBudgets(window, stocks, amounts, terms);
}

/**
 * The periods from `first` up to `end`, from whatever state suits them best. If this has no
 * schedule, then neither has the whole horizon.
 */
export function fromAnyState(system: System, stocks: Stocks, first: number, end: number): Problem {
  const sliced = slicePeriods(system.problem, first, end);
  const units = handOverUnits(system, sliced.units, first, end);
  const after = withLaterStarts({ ...sliced, units }, system, end);
  const opened = first > 0 ? withTrajectoriesOpen(after, 'before') : after;
  const window = withStores(opened, stocks, (given, { block, level }) => {
    // Any level can be had in the first period, from an inflow that may be spilt.
    const { max, initial } = block.quantities[level];
    const most = (first === 0 ? initial : undefined) ?? max.at(first - 1) ?? 0;
    const inflow = sliced.demand.map(
      (_, period) =>
        valueAt(given.inflow ?? 0, period) + (period === 0 ? most / system.periodHours : 0),
    );
    return {
      ...given,
      initialLevel: 0,
      inflow,
      minFinalLevel: undefined,
      maxFinalLevel: undefined,
    };
  });
  const none = (value: number): number[] => [...stocks.stores, ...stocks.budgets].map(() => value);
  return withBudgets(window, stocks, none(0), {
    prices: none(0),
    min: none(-Infinity),
    max: none(Infinity),
  });
}

/** A window that ends at `end`, with whatever the trajectories of later starts could give it. */
export function withLaterStarts(window: Problem, { periods }: System, end: number): Problem {
  return end < periods ? withTrajectoriesOpen(window, 'after') : window;
}

/** The problem, with each cyclic store starting and ending at a level, by stock. */
export function withCyclesOpened(
  problem: Problem,
  stocks: Stocks,
  levels: readonly number[],
): Problem {
  return withStores(problem, stocks, (given, _, stock) => {
    const level = levels[stock];
    return given.cyclic
      ? { ...given, initialLevel: level, minFinalLevel: level, maxFinalLevel: level }
      : given;
  });
}

function withStores(
  problem: Problem,
  { stores }: Stocks,
  change: (given: Storage, store: Store, stock: number) => Storage,
): Problem {
  const storage = problem.storage?.map((given, stock) => ({
    ...change(given, stores[stock], stock),
    cyclic: false,
  }));
  return storage ? { ...problem, storage } : problem;
}

/**
 * Charges for the last level through the flows that change it. A value on the level itself would
 * add the worth of a whole reservoir to the window's cost, and rob its relative gap of meaning.
 */
function withPricedLevel(
  given: Storage,
  store: Store,
  price: number,
  periodHours: number,
  first: number,
  end: number,
): Storage {
  if (price === 0) return given;
  const surviving = survival(store, first, end);
  const costs = Array.from(store.gains, ([index, gain]) => {
    const { name, cost } = store.block.quantities[index];
    const costAt = (share: number, at: number): number =>
      cost[first + at] + (price * share * gain[first + at]) / periodHours;
    return [`${name}Cost`, Array.from(surviving, costAt)];
  });
  return { ...given, ...Object.fromEntries(costs) };
}

function withBudgets(
  window: Problem,
  { stores, budgets }: Stocks,
  amounts: readonly number[],
  terms: Terms,
): Problem {
  if (budgets.length === 0) return window;
  const units: Unit[] = withCharges(window.units, budgets, terms.prices.slice(stores.length));
  const energyLimits: EnergyLimit[] = [];
  let { emissions } = window;
  budgets.forEach(({ name, measure, units: members }, index) => {
    const stock = stores.length + index;
    const left = (limit: number): number | undefined => leftOf(limit, amounts[stock]);
    const [min, max] = [left(terms.min[stock]), left(terms.max[stock])];
    if (measure === 'energy' || measure === 'fuel') {
      for (const unit of members) units[unit] = { ...units[unit], maxEnergy: undefined };
      energyLimits.push({
        name,
        measure,
        units: members.map((unit) => units[unit].name),
        min,
        max,
      });
    } else if (measure === 'weighted') {
      emissions = emissions?.map((each) => (each.name === name ? { ...each, max } : each));
    } else {
      units[members[0]] = {
        ...units[members[0]],
        [measure === 'starts' ? 'maxStarts' : 'maxStops']: max,
      };
    }
  });
  return { ...window, units, energyLimits, emissions };
}

function leftOf(limit: number, used: number): number | undefined {
  if (!Number.isFinite(limit)) return undefined;
  const isSpent = used > limit && used - limit <= OVERSPENT * Math.max(1, Math.abs(limit));
  return isSpent ? 0 : limit - used;
}
