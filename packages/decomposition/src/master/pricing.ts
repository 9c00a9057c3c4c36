import type { Fixings } from '@switchcurve/model';
import type { Lagrangian } from '../prices/lagrangian';
import { pathValue } from '../response/path';
import { pathOf } from '../simplex/column';
import type { Master } from './master';

/** The cutoff of a unit's response lies this share of its sums under its best column, so that ties end early. */
const TIE = 1e-13;

/** Asks the units for their best responses, and gives the master those that beat its columns. */
export class Pricing {
  /** How many columns the last round added. */
  newColumns = 0;
  /** Unit-periods priced so far. */
  work = 0;
  private readonly lagrangian: Lagrangian;
  private readonly master: Master;
  private readonly periods: number;
  /** A lower bound on each unit's best response at the prices last evaluated. */
  private readonly values: Float64Array;
  /** Marks the units that have no column under their fixings. */
  private readonly stranded: Uint8Array;

  constructor(lagrangian: Lagrangian, master: Master, periods: number) {
    this.lagrangian = lagrangian;
    this.master = master;
    this.periods = periods;
    this.values = new Float64Array(master.sets.length);
    this.stranded = new Uint8Array(master.sets.length);
  }

  restrict(fixings: Fixings): void {
    const { periods } = this;
    const { buffer } = this.lagrangian.sweep;
    const held = buffer.fixings;
    for (let index = 0; index < fixings.length; index++) {
      if (fixings[index] === held[index]) continue;
      const unit = Math.floor(index / periods);
      for (const end = (unit + 1) * periods; index < end; index++) held[index] = fixings[index];
      index--;
      this.stranded[unit] = Number(!this.master.restrict(unit, buffer.unitFixings[unit]));
    }
  }

  /** Finds a column for each unit that its fixings left with none. Returns whether all have one. */
  rescueStranded(prices: Float64Array): boolean {
    const { stranded, values } = this;
    if (!stranded.includes(1)) return true;
    this.round(prices, stranded);
    for (let unit = 0; unit < stranded.length; unit++)
      if (values[unit] < Infinity) stranded[unit] = 0;
    return !stranded.includes(1);
  }

  /** Asks the marked units at the rows' prices. Where that is all of them, it returns a bound. */
  round(prices: Float64Array, asked: Uint8Array): number {
    const { lagrangian, master, values } = this;
    const { sweep } = lagrangian;
    const { buffer, leaders } = sweep;
    lagrangian.post(prices);
    for (let unit = 0; unit < values.length; unit++) {
      if (asked[unit]) buffer.cutoffs[unit] = values[unit] = this.cutoff(unit, prices);
    }
    sweep.run(asked, true);
    this.work += buffer.taskCount * this.periods;

    this.newColumns = 0;
    for (let unit = 0; unit < values.length; unit++) {
      if (!asked[unit]) continue;
      const leader = leaders[unit];
      const gain = (values[unit] - buffer.values[leader]) / master.sets[unit].total;
      values[unit] = Math.min(values[unit], buffer.values[leader]);
      if (!(gain > 2 * master.simplex.tolerances.price)) continue;
      master.addPath(unit, buffer.copyPath(leader));
      this.newColumns++;
    }
    return lagrangian.bound(prices, values);
  }

  /** Just under the value of the unit's best allowed column. */
  private cutoff(unit: number, prices: Float64Array): number {
    const { columns } = this.master.sets[unit];
    let best = -1;
    let least = Infinity;
    for (let index = 0; index < columns.length; index++) {
      const value = columns[index].barred ? Infinity : columns[index].value(prices);
      if (value >= least) continue;
      best = index;
      least = value;
    }
    if (best < 0) return Infinity;
    this.master.touch(columns[best]);
    const path = pathOf(columns[best]);
    const value = pathValue(path, this.lagrangian.sweep.buffer.pricesOf(unit));
    return value - TIE * (Math.abs(value) + Math.abs(path.cost));
  }
}
