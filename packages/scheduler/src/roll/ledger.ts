import {
  type Prices,
  type Problem,
  type Schedule,
  slicePeriods,
  type Solved,
} from '@switchcurve/model';
import { resourcesOf } from '../schedule';
import { createBudgets, hasBudgets } from './budgets';
import { firstOf, handOverUnits, heldOn } from './hand-over';
import { record, startHistory } from './history';
import { seamAt } from './reserve-held';
import { extend, mapLeaves } from './stitch';
import { createStores, hasLevelTargets } from './storage';
import { periodHoursOf, type Window } from './windows';

/** The schedule of the first `periods` periods. */
export interface PartlySolved extends Schedule {
  readonly periods: number;
  readonly prices: Prices;
}

/** One way to pose a window. */
export interface Attempt {
  readonly problem: Problem;
  /** Whether a schedule of it may follow the periods kept so far. */
  fits(schedule: Schedule): boolean;
}

/** Keeps the steps solved so far, and poses each window from the state that they leave. */
export interface Ledger {
  /** From the most provident to the most lenient. */
  attempts(window: Window): Iterable<Attempt>;
  /** The last window's prices, from where this one starts. */
  startPrices(): Prices | undefined;
  keep(window: Window, posed: Problem, result: Solved): void;
  solved(): PartlySolved;
}

export function createLedger(whole: Problem): Ledger {
  const histories = whole.units.map(startHistory);
  const budgets = createBudgets(whole);
  const stores = createStores(whole);
  const canPace = hasBudgets(whole) || hasLevelTargets(whole);
  const schedule: Schedule = { units: [] };
  const prices: Prices = { energy: [] };
  let periods = 0;
  let last: { prices: Prices; planned: (number | undefined)[] } | undefined;

  return {
    *attempts(window) {
      const { first, end } = window;
      const sliced = slicePeriods(whole, first, end);
      const units = first === 0 ? sliced.units : handOverUnits(whole, window, sliced, histories);
      const planned = last?.planned;
      const seam = planned && seamAt(whole, schedule, first, units, planned);
      const pinned = units.map((unit, index) =>
        seam?.pinned.has(index) ? heldOn(unit, firstOf(end - first)) : unit,
      );
      const pose = (posed: Problem['units'], paced: boolean): Problem =>
        stores.handOver(
          budgets({ ...sliced, units: posed }, window, histories, paced),
          window,
          schedule,
          paced,
        );

      if (canPace && end < whole.demand.length)
        yield { problem: pose(pinned, true), fits: () => true };
      yield { problem: pose(pinned, false), fits: () => true };
      if (seam && seam.pinned.size > 0) yield { problem: pose(units, false), fits: seam.bears };
    },
    startPrices: () => last?.prices,
    keep({ first, keptEnd }, posed, result) {
      const step = keptEnd - first;
      extend(schedule, { units: result.units, ...resourcesOf(result) }, first, step);
      extend(prices, result.prices, first, step);
      whole.units.forEach((unit, index) =>
        record(histories[index], unit, result.units[index], step, periodHoursOf(whole)),
      );
      if (first === 0) stores.closeCycles(posed, result);
      periods = keptEnd;
      // Windows that do not overlap share no period, but the next is likely to look like the last.
      const shift = step < posed.demand.length ? step : 0;
      last = {
        prices: mapLeaves(result.prices, (series) => series.slice(shift)),
        planned: result.units.map(({ on }) => on.at(step)),
      };
    },
    solved() {
      // Load that a window shed only in the part that was not kept is not shed.
      const shed = schedule.shed?.filter(({ load }) => load.some((megawatts) => megawatts !== 0));
      return { periods, units: schedule.units, ...resourcesOf({ ...schedule, shed }), prices };
    },
  };
}
