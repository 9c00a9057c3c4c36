import { type Commitment, FREE, type Fixings } from '@switchcurve/model';
import { env } from '../env';

/** A window of periods frees between this many, and that many more. */
const SHORTEST_WINDOW = env('SW', 8);
const WINDOW_SPREAD = env('WS', 16);
/** Steps through [0, 1) evenly in any stretch, with no random numbers to seed. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Fixings that hold most of the incumbent, and leave some part of it open to a small search. */
export function neighbourhood(
  turn: number,
  incumbent: Commitment,
  rootShares: Float64Array,
  given: Fixings,
  periods: number,
): Fixings {
  const position = (turn * GOLDEN_RATIO) % 1;
  const length = Math.min(
    periods,
    SHORTEST_WINDOW + Math.floor(((turn * Math.SQRT2) % 1) * WINDOW_SPREAD),
  );
  const from = Math.max(0, Math.min(periods - length, Math.floor(position * periods - length / 2)));
  const disputed = (index: number): boolean =>
    Math.abs(rootShares[index] - incumbent[index]) > 0.01;
  const fixings = new Int8Array(incumbent);
  const kind = turn % env('KI', 4);
  for (let first = 0; first < fixings.length; first += periods) {
    let unitDisputed = false;
    for (let index = first; index < first + periods; index++) unitDisputed ||= disputed(index);
    for (let period = 0; period < periods; period++) {
      const index = first + period;
      const free =
        kind === 0
          ? turn % 8 === 0
            ? disputed(index)
            : unitDisputed
          : period >= from && period < from + length;
      if (free) fixings[index] = given[index] === FREE ? FREE : given[index];
    }
  }
  return fixings;
}
