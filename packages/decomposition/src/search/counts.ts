import type { Relaxation } from '../relaxation';
import { ON } from '../response/path';
import type { UnitModel } from '../response/unit-model';
import { Row, term } from '../rows/row';
import { TREE } from '../tuning';

/** How many suspended rows may pile up before they are cleared out. */
const SUSPENDED_ROWS = 12;

/** Units of one size and place, between which a mix can pass its fractions at little cost. */
export interface Family {
  readonly name: string;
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

  /** Units that are alike, broader bands of size, and the units that share energy or fuel. */
  get families(): readonly Family[] {
    if (this.grouped) return this.grouped;
    const { units } = this.relaxation;
    const familyOf = (members: readonly number[]): Family => ({
      name: members.join(),
      units: members,
      size: members.reduce((sum, unit) => sum + units[unit].size, 0) / members.length,
    });
    const groupBy = (keyOf: (model: UnitModel, unit: number) => string | number): Family[] => {
      const groups = new Map<string | number, number[]>();
      units.forEach((model, unit) =>
        groups.set(keyOf(model, unit), [...(groups.get(keyOf(model, unit)) ?? []), unit]),
      );
      return [...groups.values()].map(familyOf);
    };
    const alike = groupBy(({ size, rules }, unit) =>
      [
        size,
        rules.minOutput[0],
        rules.minUp,
        rules.minDown,
        this.relaxation.system.units[unit].node,
      ].join(),
    );
    const largest = units.reduce((most, { size }) => Math.max(most, size), 0);
    const bands = groupBy(({ size }) =>
      Math.floor(Math.log(largest / size) / Math.log(TREE.bandWidth)),
    );
    const limited = this.relaxation.system.groupLimits
      .filter(({ weights }) => weights)
      .map((limit) => familyOf(limit.units));
    const byName = new Map([...alike, ...bands, ...limited].map((family) => [family.name, family]));
    return (this.grouped = [...byName.values()]);
  }

  /** Makes these limits hold, and no others. */
  impose(limits: readonly CountLimit[]): void {
    const { rows, relaxation } = this;
    const wanted = new Set(limits.map((limit) => this.rowFor(limit)));
    for (const row of rows.values()) relaxation.suspend(row, !wanted.has(row));
    if (rows.size < limits.length + SUSPENDED_ROWS) return;
    const unwanted = new Set([...rows.values()].filter((row) => !wanted.has(row)));
    const gone = relaxation.removeLooseRows((row) => unwanted.has(row));
    for (const [key, row] of rows) if (gone.has(row)) rows.delete(key);
  }

  private rowFor({ family, period, sign, count }: CountLimit): Row {
    const key = [family.name, period, sign, count].join();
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
