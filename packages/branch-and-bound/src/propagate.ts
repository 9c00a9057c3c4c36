import { narrowFixings } from '@switchcurve/cost-models';
import { type Commitment, type Fixings, FREE, type System } from '@switchcurve/model';

/** The units whose rules tie one decision to another, or fix some outright. */
export function ruledUnits({ units }: System): number[] {
  const ruled: number[] = [];
  for (let index = 0; index < units.length; index++) {
    const { minUp, minDown, heldPeriods, mustBeOn, mustBeOff } = units[index];
    const timed = minUp > 1 || minDown > 1 || heldPeriods > 0;
    if (timed || mustBeOn.includes(1) || mustBeOff.includes(1)) ruled.push(index);
  }
  return ruled;
}

/**
 * Adds to the fixings all that follows from the rules of these units, skipping any that has not
 * changed since `before`. Returns false where a unit is left with no legal day.
 */
export function propagate(
  system: System,
  units: readonly number[],
  fixings: Fixings,
  before?: Fixings,
): boolean {
  return units.every((unit) => {
    const row = rowOf(system, fixings, unit);
    const unchanged = before && sameRows(row, rowOf(system, before, unit));
    return unchanged || narrowFixings(system.units[unit], row);
  });
}

/**
 * A commitment that keeps the propagated fixings and each unit's rules. Where the rules allow, a
 * unit is on wherever its share passes a threshold, and then off everywhere else.
 */
export function round(
  system: System,
  ruled: readonly number[],
  fixings: Fixings,
  share: ArrayLike<number>,
  threshold: number,
): Commitment {
  const commitment = new Uint8Array(fixings.length);
  for (let index = 0; index < fixings.length; index++) {
    commitment[index] = fixings[index] === FREE ? Number(share[index] > threshold) : fixings[index];
  }
  for (const unit of ruled) {
    const rules = system.units[unit];
    const wanted = commitment.subarray(unit * system.periods, (unit + 1) * system.periods);
    if (narrowFixings(rules, Int8Array.from(wanted))) continue;
    const row = rowOf(system, fixings, unit).slice();
    for (const state of [1, 0]) {
      row.forEach((fixing, period) => {
        if (fixing !== FREE || wanted[period] !== state) return;
        row[period] = state;
        narrowFixings(rules, row);
      });
    }
    wanted.set(row);
  }
  return commitment;
}

export function rowOf({ periods }: System, fixings: Fixings, unit: number): Fixings {
  return fixings.subarray(unit * periods, (unit + 1) * periods);
}

export function sameRows(first: Fixings, second: Fixings): boolean {
  return first.every((fixing, period) => fixing === second[period]);
}
