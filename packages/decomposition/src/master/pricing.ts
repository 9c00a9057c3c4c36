import type { Fixings } from '@switchcurve/model';
import type { Lagrangian } from '../prices/lagrangian';
import type { Master } from './master';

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
    this.values = new Float64Array(lagrangian.everyone.length);
    this.stranded = new Uint8Array(lagrangian.everyone.length);
  }

  restrict(fixings: Fixings): void {
    const { buffer } = this.lagrangian.sweep;
    buffer.fix(fixings, (unit) => {
      this.stranded[unit] = Number(!this.master.restrict(unit, buffer.unitFixings[unit]));
    });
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
    master.writeCutoffs(prices, asked, values);
    buffer.cutoffs.set(values);
    sweep.run(asked, true);
    this.work += buffer.taskCount * this.periods;

    this.newColumns = 0;
    for (let unit = 0; unit < values.length; unit++) {
      if (!asked[unit]) continue;
      const leader = leaders[unit];
      const gain = (values[unit] - buffer.values[leader]) / sweep.units[unit].size;
      values[unit] = Math.min(values[unit], buffer.values[leader]);
      if (!(gain > 2 * master.priceTolerance)) continue;
      master.addPath(unit, buffer.copyPath(leader));
      this.newColumns++;
    }
    return lagrangian.bound(prices, values);
  }
}
