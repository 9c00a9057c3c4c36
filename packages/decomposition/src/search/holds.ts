import { FREE } from '@switchcurve/model';
import type { UnitModel } from '../response/unit-model';
import { BUDGETED_DIVE, type DiveStyle } from '../tuning';
import type { Decisions, Doubt } from './doubts';

/**
 * Rounding one unit up often just passes its fraction to the next of its size, at a small cost each
 * time and a large one in all. So a decision comes with holds: the like units that are already in
 * that state stay in it. The fraction must then go to smaller units, or be paid for at once.
 */
export class Holds {
  /** By period and state, the size of the smallest doubt that has been decided that way. */
  private readonly smallest: Float64Array;
  private readonly units: readonly UnitModel[];
  private readonly periods: number;
  private readonly style: DiveStyle['holds'];

  constructor(units: readonly UnitModel[], periods: number, style: DiveStyle['holds']) {
    this.smallest = new Float64Array(2 * periods).fill(Infinity);
    this.units = units;
    this.periods = periods;
    this.style = style;
  }

  /** The doubt with its holds, or the same object if it gets none. */
  addTo(doubt: Doubt, shares: Float64Array, states: Int8Array): Doubt {
    const { nearest, other, megawatts } = doubt;
    const least = BUDGETED_DIVE.likeSize * megawatts;
    const held = (way: Decisions): Decisions => [...way, ...this.alike(way, least, shares, states)];
    if (this.style === 'never' || nearest[0][0] >= shares.length) return doubt;
    if (this.style === 'always') return { ...doubt, nearest: held(nearest), other: held(other) };
    const passed = nearest.filter(
      ([index, state]) =>
        BUDGETED_DIVE.likeSize * this.smallest[this.placeOf(index, state)] <= megawatts,
    );
    return 2 * passed.length > nearest.length ? { ...doubt, nearest: held(nearest) } : doubt;
  }

  /** Notes which of the units' doubts a step has decided. */
  note(doubts: readonly Doubt[], before: Int8Array, after: Int8Array): void {
    const { smallest, units, periods } = this;
    for (const { nearest, megawatts } of doubts) {
      for (const [index] of nearest) {
        if (index >= units.length * periods || before[index] === after[index]) continue;
        const place = this.placeOf(index, after[index]);
        smallest[place] = Math.min(smallest[place], megawatts);
      }
    }
  }

  private alike(way: Decisions, least: number, shares: Float64Array, states: Int8Array): Decisions {
    const { units, periods } = this;
    const holds: [number, number][] = [];
    for (let unit = 0; unit < units.length; unit++) {
      if (units[unit].size < least) continue;
      for (const [index, state] of way) {
        const at = unit * periods + (index % periods);
        if (states[at] === FREE && shares[at] === state) holds.push([at, state]);
      }
    }
    return holds;
  }

  private placeOf(index: number, state: number): number {
    return 2 * (index % this.periods) + state;
  }
}

/** Without this, one fraction can pass from small unit to small unit for hundreds of steps. */
export function holdWhatIsOn(states: Int8Array, shares: Float64Array): Int8Array {
  const held = states.slice();
  for (let index = shares.indexOf(1); index >= 0; index = shares.indexOf(1, index + 1))
    held[index] = 1;
  return held;
}
