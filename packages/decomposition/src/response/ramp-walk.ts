import type { Int } from '../compiled/int';
import type { ConvexFunction } from './convex-function';
import type { RoomPrices } from './room-prices';

/**
 * One step of the recursion under ramps, for a unit whose rooms have several prices. With x the
 * output before and y the output now, it finds for every y
 * `min over x of before(x) − earned(min(ceiling, x + up) − y, y − max(floor, x − down))`.
 * That sum is convex, and bends only where x, y or y − x is constant. So as y rises, the best x
 * either rests or rises with it, and the walk takes whichever of the two is cheaper.
 */
export class RampWalk {
  /** For each walk: `down`, how many rests it made, and for each the x and the y − x that it ended at. */
  private records: Float64Array = new Float64Array(1024);
  private length: Int = 0;
  private readonly rooms: RoomPrices;

  constructor(rooms: RoomPrices) {
    this.rooms = rooms;
  }

  clear(): void {
    this.length = 0;
  }

  /** Writes that function into `reach`. Returns a record for `outputBefore`. */
  take(
    reach: ConvexFunction,
    before: ConvexFunction,
    period: Int,
    up: number,
    down: number,
    floor: number,
    ceiling: number,
    rounding: number,
  ): Int {
    const { rooms } = this;
    const { x: corners, slope, curvature, pieces } = before;
    const record = this.note(down, 0);
    let x = corners[0];
    let y = x - down;
    const earned = rooms.earned(period, Math.min(ceiling, x + up) - y, y - Math.max(floor, y));
    reach.setConstant(before.value - earned, y, y);

    for (let piece = 0; y < ceiling - rounding; ) {
      while (piece < pieces && corners[piece + 1] <= x + rounding) piece++;
      const untilCeiling = ceiling - up - x;
      const untilFloor = floor + down - x;
      const headroom = Math.min(ceiling, x + up) - y;
      rooms.look(period, headroom, y - Math.max(floor, x - down), rounding);
      const { loss, gain, lossLasts, gainLasts } = rooms;
      const resting = x + up - y > rounding ? loss - gain : Infinity;

      // A room that a ramp limits stays as it is while both outputs rise.
      let rising = Infinity;
      let step = 0.0;
      const bend = piece < pieces ? curvature[piece] : 0;
      if (piece < pieces) {
        rising = slope[piece] + bend * (x - corners[piece]);
        step = corners[piece + 1] - x;
        if (untilCeiling > rounding) step = Math.min(step, untilCeiling);
        else {
          rising += loss;
          step = Math.min(step, lossLasts);
        }
        if (untilFloor > rounding) {
          rising -= gain;
          step = Math.min(step, Math.min(untilFloor, gainLasts));
        }
        if (bend > 0) step = Math.min(step, (resting - rising) / bend);
      }

      if (rising < resting && step > rounding) {
        x += step;
        reach.extend((y += step), rising, bend);
      } else if (resting < Infinity) {
        reach.extend((y += Math.min(headroom, Math.min(lossLasts, gainLasts))), resting, 0);
        this.note(x, y - x);
        this.records[record + 1] += 1;
      } else break;
    }
    return record;
  }

  /** The best output in the period before, for an output that a walk reached. */
  outputBefore(record: Int, output: number): number {
    const { records } = this;
    let before = output + records[record];
    for (let rest = 1; rest <= records[record + 1]; rest++) {
      const at = record + 2 * rest;
      if (before > records[at]) before = Math.max(records[at], output - records[at + 1]);
    }
    return before;
  }

  private note(first: number, second: number): Int {
    const at = this.length;
    if (at === this.records.length) {
      const records = new Float64Array(2 * at);
      records.set(this.records);
      this.records = records;
    }
    this.records[at] = first;
    this.records[at + 1] = second;
    this.length += 2;
    return at;
  }
}
