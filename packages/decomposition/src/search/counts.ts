import type { Relaxation } from '../master/relaxation';
import { ON } from '../response/path';
import { Row, term } from '../rows/row';

/** How many idle rows may pile up before they are cleared out. */
const IDLE_ROWS = 12;

/** Units of one size and place, between which a mix can pass its fractions at little cost. */
export interface Family {
  readonly units: readonly number[];
  readonly size: number;
}

/** At least (`sign` 1), or at most (−1), so many of a family run in a period. */
export interface CountLimit {
  readonly family: Family;
  readonly period: number;
  readonly sign: 1 | -1;
  readonly count: number;
}

/** Holds a search node's limits on how many like units run, as rows of the relaxation. */
export class Counts {
  private readonly relaxation: Relaxation;
  private readonly rows = new Map<string, Row>();
  private grouped: Family[] | undefined;

  constructor(relaxation: Relaxation) {
    this.relaxation = relaxation;
  }

  get families(): readonly Family[] {
    if (this.grouped) return this.grouped;
    const families = new Map<string, { units: number[]; size: number }>();
    this.relaxation.system.units.forEach(({ minOutput, minUp, minDown, node }, unit) => {
      const { size } = this.relaxation.lagrangian.sweep.units[unit];
      const key = [size, minOutput[0], minUp, minDown, node].join();
      const family = families.get(key) ?? { units: [], size };
      families.set(key, family);
      family.units.push(unit);
    });
    return (this.grouped = [...families.values()]);
  }

  /** Makes these limits hold, and no others. */
  impose(limits: readonly CountLimit[]): void {
    const { rows, relaxation } = this;
    for (const row of rows.values()) row.idle = true;
    for (const limit of limits) this.rowFor(limit).idle = false;
    if (rows.size < limits.length + IDLE_ROWS) return;
    const gone = relaxation.master.removeLooseRows((row) => row.idle);
    for (const [key, row] of rows) if (gone.has(row)) rows.delete(key);
  }

  private rowFor({ family, period, sign, count }: CountLimit): Row {
    const key = [family.units[0], period, sign, count].join();
    let row = this.rows.get(key);
    if (!row) {
      const { units, periods } = this.relaxation.system;
      const weights = new Float64Array(units.length);
      for (const unit of family.units) weights[unit] = sign * family.size;
      row = new Row({
        terms: [term(ON * periods + period, weights)],
        target: sign * family.size * count,
      });
      this.rows.set(key, row);
      this.relaxation.addRow(row);
    }
    return row;
  }
}
