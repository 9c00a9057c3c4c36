import {
  type Problem,
  type Schedule,
  slicePeriods,
  type Unit,
  valueAt,
  verify,
} from '@switchcurve/model';
import { exceeds } from '../tolerances';
import { stopLimitOf } from './hand-over';
import { mapLeaves } from './stitch';

const RULES_OF_HEADROOM = ['reserve', 'recovery'];

/**
 * A stop caps a unit's headroom in the period before it. So a stop at the start of a window can
 * take away reserve, or pickup after a contingency, that the last kept period counted on.
 */
export interface Seam {
  /** The units that must stay on, so that all the others may stop together. */
  readonly pinned: ReadonlySet<number>;
  /** Whether the last kept period bears the stops that this schedule of the window begins with. */
  bears(schedule: Schedule): boolean;
}

/** `planned` is each unit's state in the window's first period, as the last window foresaw it. */
export function seamAt(
  whole: Problem,
  kept: Schedule,
  first: number,
  units: readonly Unit[],
  planned: readonly (number | undefined)[],
): Seam {
  const needsHeadroom = whole.reserves?.length || kept.recoveries?.length;
  const exposed = needsHeadroom
    ? [...units.keys()].filter((index) => losesHeadroom(whole.units[index], units[index], first))
    : [];
  if (exposed.length === 0) return { pinned: new Set(), bears: () => true };

  const foreseen = exposed.filter((index) => planned[index] === 0);
  const bearsStops = stopTester(whole, kept, first, foreseen);
  // The stops that were planned come first, then those that are forced, then the smallest units'.
  const rank = (index: number): number => {
    const { status, fixedOutput } = units[index];
    return planned[index] === 0 ? 0 : status?.[0] === false || fixedOutput?.[0] === 0 ? 1 : 2;
  };
  const size = (index: number): number => valueAt(units[index].maxOutput, 0);
  exposed.sort((one, other) => rank(one) - rank(other) || size(one) - size(other));

  let [free, tooMany] = [foreseen.length, exposed.length + 1];
  for (let count = exposed.length; tooMany - free > 1; count = (free + tooMany) >> 1) {
    if (bearsStops(exposed.slice(0, count))) free = count;
    else tooMany = count;
  }
  return {
    pinned: new Set(exposed.slice(free)),
    bears: (schedule) => bearsStops(exposed.filter((index) => schedule.units[index].on[0] === 0)),
  };
}

/** Whether the unit is free to stop, and has a stop cap under its size. */
function losesHeadroom(source: Unit, handedOver: Unit, first: number): boolean {
  const {
    initialHours = 0,
    initialOutput = 0,
    available = handedOver.maxOutput,
    minOutput,
  } = handedOver;
  const isOut = valueAt(available, 0) === 0 || valueAt(available, 0) < valueAt(minOutput, 0);
  const ceiling = source.stopCeiling ?? stopLimitOf(source);
  const isHeld = handedOver.mustRun || exceeds(source.minUpHours ?? 0, initialHours);
  const canStop = initialHours > 0 && !isHeld && !exceeds(initialOutput, stopLimitOf(source));
  return canStop && !isOut && ceiling < valueAt(source.maxOutput, first - 1);
}

/**
 * Asks `verify` about the last kept period, followed by a copy of it in which some units are off.
 * A priced reserve may fall as short as it did with the stops that the last window foresaw.
 */
function stopTester(
  whole: Problem,
  kept: Schedule,
  first: number,
  foreseen: readonly number[],
): (stops: readonly number[]) => boolean {
  const from = Math.max(0, first - 2);
  const problem = slicePeriods(whole, from, first + 1);
  const schedule = mapLeaves(kept, (series) => [...series.slice(from), series[first - 1]]);
  const last = first - 1 - from;

  const shortfallWith = (stops: ReadonlySet<number>): number | 'broken' => {
    const units = schedule.units.map((unit, index) =>
      stops.has(index) ? { ...unit, on: unit.on.with(-1, 0) } : unit,
    );
    const { violations, shortfalls } = verify(problem, { ...schedule, units });
    const breaks = violations.some(
      ({ constraint, period }) => period === last + 1 && RULES_OF_HEADROOM.includes(constraint),
    );
    return breaks ? 'broken' : shortfalls.reduce((sum, { megawatts }) => sum + megawatts[last], 0);
  };
  const allowed = shortfallWith(new Set(foreseen));
  return (stops) => {
    const shortfall = shortfallWith(new Set(stops));
    return shortfall !== 'broken' && allowed !== 'broken' && shortfall <= allowed;
  };
}
