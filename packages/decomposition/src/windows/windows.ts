import { scheduleCost } from '@switchcurve/cost-models';
import type { Control, Dispatch, Outcome, Prices, ResourceSchedule } from '@switchcurve/model';
import { solveHorizon, type Task } from '../horizon';
import { boundAtPrices } from '../prices/first-prices';
import { handOver, slice, type Span, standingOf } from './slice';
import { Stitch } from './stitch';

/** A window keeps this many periods, and looks this far past them. */
const KEPT_PERIODS = 28;
const LOOK_AHEAD = 16;
/** A horizon of up to this many periods is quicker solved whole. */
const SHORT_HORIZON = 72;
/** Windows aim at this share of the gap, to leave room for what the seams lose. */
const SHARE_OF_GAP = 0.7;
/** A window that misses its gap gets cuts and more dives, which cost far less than pricing the whole. */
const NODES_PER_WINDOW = 1;

/** Whether the horizon is long, and only the units' own rules tie one period to the next. */
export function suitsWindows({ system, incumbent }: Task): boolean {
  const { periods, nodes, blocks, groupLimits, reserves } = system;
  const plainReserve = reserves.every(
    ({ largestOf, shortfallPrice }) => largestOf.length === 0 && !shortfallPrice,
  );
  const simple =
    nodes.length === 1 &&
    groupLimits.length === 0 &&
    blocks.every(({ rows }) => rows.length === 0) &&
    reserves.length <= 1 &&
    plainReserve;
  return periods > SHORT_HORIZON && simple && !system.problem.network && !incumbent;
}

/**
 * A pivot of the master costs the square of the horizon, so a long one takes its schedule and its
 * prices from overlapping windows. Any prices give a true bound, from one sweep over the whole.
 */
export async function solveInWindows(task: Task, control: Control): Promise<Outcome> {
  const { system, units, fixings } = task;
  const { periods } = system;
  const commitment = new Uint8Array(units.length * periods);
  const output = new Float64Array(commitment.length);
  const resources = new Stitch<ResourceSchedule>(periods);
  const marginal = new Stitch<Prices>(periods);
  const hull = new Stitch<Prices>(periods);
  const quiet: Control = { ...control, gap: SHARE_OF_GAP * control.gap, report: () => undefined };

  let standings = system.units.map(standingOf);
  for (const { from, kept, to } of windowsOf(periods)) {
    const length = to - from;
    const window = slice(system, units, standings, { from, to });
    const fixed =
      fixings &&
      Int8Array.from(
        { length: units.length * length },
        (_, index) => fixings[Math.floor(index / length) * periods + from + (index % length)],
      );
    const { incumbent, boundPrices } = await solveHorizon(
      { ...window, fixings: fixed, maxNodes: NODES_PER_WINDOW },
      quiet,
    );
    // A window can be a dead end that an earlier one led into, which proves nothing.
    if (!incumbent || !boundPrices) return { lowerBound: -Infinity };

    for (let unit = 0; unit < units.length; unit++) {
      for (let period = from; period < kept; period++) {
        commitment[unit * periods + period] = incumbent.commitment[unit * length + period - from];
        output[unit * periods + period] = incumbent.dispatch.output[unit * length + period - from];
      }
    }
    resources.add(incumbent.dispatch, from, { from, to: kept });
    marginal.add(incumbent.dispatch.prices, from, { from, to: kept });
    // A window's first prices answer to its fixed start, so the overlap is split down the middle.
    hull.add(boundPrices, from, { from: from > 0 ? from + LOOK_AHEAD / 2 : 0, to });
    standings = handOver(window.system, incumbent, kept - from);
  }

  const easy = await task.shortcut?.(commitment, units);
  const dispatch: Dispatch =
    typeof easy === 'object' ? easy : { ...resources.result, output, prices: marginal.result };
  const cost = scheduleCost(system, commitment, dispatch);
  const lowerBound = Math.min(cost, boundAtPrices({ ...task, prices: hull.result }));
  control.report({ cost, lowerBound });
  return { incumbent: { commitment, dispatch, cost }, lowerBound, boundPrices: hull.result };
}

function* windowsOf(periods: number): Generator<Span & { readonly kept: number }> {
  for (let from = 0; from < periods; from += KEPT_PERIODS) {
    const to = from + KEPT_PERIODS + LOOK_AHEAD;
    if (to + LOOK_AHEAD > periods) return yield { from, kept: periods, to: periods };
    yield { from, kept: from + KEPT_PERIODS, to };
  }
}
