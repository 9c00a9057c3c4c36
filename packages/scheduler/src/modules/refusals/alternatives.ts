import { narrowFixings } from '@switchcurve/cost-models';
import { type Commitment, type Fixings, FREE, type System } from '@switchcurve/model';
import type { Conflict } from './conflicts';

/**
 * Ways to differ from a commitment in one of some decisions: each reverses one, and holds those
 * before it. `held` ends by holding them all, and so stands for the schedules that are left.
 */
export function* reversals(
  system: System,
  held: Fixings,
  commitment: Commitment,
  decisions: Iterable<number>,
): Generator<Fixings> {
  for (const index of decisions) {
    if (held[index] !== FREE) continue;
    const reversed = withReversed(system, held, commitment, [index]);
    held[index] = commitment[index];
    if (reversed) yield reversed;
  }
}

/**
 * Ways to end every conflict at once, one for each unit of the first. They overlap, and serve only
 * to reach an accepted schedule in a few solves.
 */
export function leaps(
  system: System,
  fixings: Fixings,
  commitment: Commitment,
  conflicts: readonly Conflict[],
): Fixings[] {
  const unitOf = (index: number): number => Math.floor(index / system.periods);
  const open = conflicts.map((conflict) => conflict.filter((index) => fixings[index] === FREE));
  return open[0].flatMap((lead) => {
    const chosen = open.flatMap(
      (conflict) => conflict.find((index) => unitOf(index) === unitOf(lead)) ?? conflict[0] ?? [],
    );
    const leap = withReversed(system, fixings, commitment, chosen);
    return leap ? [leap] : [];
  });
}

/** Every decision, with those beside a start or a stop first, since they are the cheapest to reverse. */
export function switchesFirst({ periods }: System, commitment: Commitment): number[] {
  const isBesideSwitch = (index: number): boolean =>
    (index % periods > 0 && commitment[index - 1] !== commitment[index]) ||
    ((index + 1) % periods > 0 && commitment[index + 1] !== commitment[index]);
  const all = [...commitment.keys()];
  return [...all.filter(isBesideSwitch), ...all.filter((index) => !isBesideSwitch(index))];
}

/** `undefined` where a unit's own rules forbid it. */
function withReversed(
  { units, periods }: System,
  given: Fixings,
  commitment: Commitment,
  decisions: readonly number[],
): Fixings | undefined {
  const fixings = given.slice();
  for (const index of decisions) fixings[index] = 1 - commitment[index];
  const isLegal = decisions.every((index) => {
    const unit = Math.floor(index / periods);
    return narrowFixings(units[unit], fixings.subarray(unit * periods, (unit + 1) * periods));
  });
  return isLegal ? fixings : undefined;
}
