import { type Fixings, FREE, type System, type WarmStart } from '@switchcurve/model';
import { narrowFixings } from './narrow-fixings';

/**
 * Fixings that hold the earlier decisions of a start. A unit whose earlier decisions break its own
 * rules, or the start's fixings, is left as those fixings have it.
 */
export function earlierFixings({ units, periods }: System, start: WarmStart): Fixings | undefined {
  const { earlier, fixings } = start;
  if (earlier?.length !== units.length * periods) return undefined;
  const held = fixings?.slice() ?? new Int8Array(earlier.length).fill(FREE);
  const row = new Int8Array(periods);
  units.forEach((unit, index) => {
    const first = index * periods;
    for (let period = 0; period < periods; period++) {
      const given = held[first + period];
      const before = earlier[first + period];
      if (given !== FREE && before === 1 - given) return;
      row[period] = given === FREE ? before : given;
    }
    if (narrowFixings(unit, row)) held.set(row, first);
  });
  return held;
}
