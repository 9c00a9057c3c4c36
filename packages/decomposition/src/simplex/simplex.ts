import { Basis } from './basis';
import { type ColumnSet, type Column, NOT_BASIC } from './column';
import { Entering, type Thresholds } from './entering';

/** The ratio test ignores a weight that changes more slowly than this. */
const SMALLEST_PIVOT = 1e-9;
const PIVOTS_BETWEEN_REBUILDS = 1000;
/** A rebuilt basis may hold weights that are negative by this many times the tolerance. */
const DRIFT = 1000;

export interface SimplexTolerances extends Thresholds {
  /** MW by which a weight may be negative. */
  readonly weight: number;
}

/**
 * The primal simplex method over sets. Every row has slacks either way, so every change to the
 * master is a change of costs, and the last basis is always a feasible start.
 */
export class Simplex {
  readonly basis = new Basis();
  /** By row. */
  prices: Float64Array = new Float64Array(0);
  pivots = 0;
  readonly tolerances: SimplexTolerances;

  private readonly entering: Entering;
  /** What `ratioTest` found, beside the column that it returns. */
  private step = NaN;

  constructor(tolerances: SimplexTolerances) {
    this.tolerances = tolerances;
    this.entering = new Entering(tolerances);
  }

  /** Returns whether it reached the optimum within so many pivots. */
  optimise(maxPivots: number): boolean {
    const { basis } = this;
    if (basis.age >= PIVOTS_BETWEEN_REBUILDS) this.rebuild();
    this.reprice();
    this.entering.reset();
    for (let left = maxPivots; left > 0; left--) {
      const entering = this.entering.nearby(this.prices) ?? this.lookEverywhere();
      if (!entering) return true;
      this.enter(entering);
      if (basis.age < PIVOTS_BETWEEN_REBUILDS) continue;
      this.rebuild();
      this.reprice();
    }
    return false;
  }

  rebuild(): void {
    this.basis.rebuild(DRIFT * this.tolerances.weight);
    const rows = this.basis.targets.length;
    if (this.prices.length !== rows) this.prices = new Float64Array(rows);
  }

  private reprice(): void {
    const { columns, inverse } = this.basis;
    this.prices.fill(0);
    for (let position = 0; position < columns.length; position++) {
      const cost = columns[position].cost - columns[position].set.key.cost;
      if (cost !== 0) inverse.addRow(position, cost, this.prices);
    }
  }

  private lookEverywhere(): Column | undefined {
    // Each pivot updates the prices. Their rounding error matters only where every gain does.
    if (this.tolerances.money === 0) this.reprice();
    return this.entering.anywhere(this.basis.sets, this.prices);
  }

  private enter(entering: Column): void {
    const { basis } = this;
    const { inverse, columns } = basis;
    const { direction, support } = inverse;
    const home = entering.set;
    this.pivots++;
    basis.solve(entering);
    const leaving = this.ratioTest(home);

    const { step } = this;
    const { set } = leaving;
    const drain = set.drain;
    home.key.weight -= step;
    home.drain = 0;
    let member = NOT_BASIC;
    for (let index = 0; index < inverse.supportSize; index++) {
      const position = support[index];
      const column = columns[position];
      column.weight -= step * direction[position];
      column.set.key.weight += step * direction[position];
      column.set.drain = 0;
    }
    entering.weight = step;
    leaving.weight = 0;

    if (leaving === set.key) {
      for (const column of set.columns) member = Math.max(member, column.position);
      if (member === NOT_BASIC) {
        home.key = entering;
        return;
      }
      basis.swapKey(member);
      direction[member] = drain;
      inverse.findSupport();
    }
    const { position } = leaving;
    basis.replace(position, entering);
    inverse.addRow(position, -this.entering.gain, this.prices);
  }

  /** Harris's test: of the columns that reach zero about first, the one that falls fastest. */
  private ratioTest(home: ColumnSet): Column {
    const { columns, inverse } = this.basis;
    const { direction, support, supportSize } = inverse;
    const slack = this.tolerances.weight;
    home.drain = 1;
    for (let index = 0; index < supportSize; index++) {
      columns[support[index]].set.drain -= direction[support[index]];
    }

    let limit =
      home.drain > SMALLEST_PIVOT ? (Math.max(0, home.key.weight) + slack) / home.drain : Infinity;
    for (let index = 0; index < supportSize; index++) {
      const { weight, set } = columns[support[index]];
      const rate = direction[support[index]];
      if (rate > SMALLEST_PIVOT) limit = Math.min(limit, (Math.max(0, weight) + slack) / rate);
      if (set.drain > SMALLEST_PIVOT) {
        limit = Math.min(limit, (Math.max(0, set.key.weight) + slack) / set.drain);
      }
    }

    let leaving = home.key;
    let fastest =
      home.drain > SMALLEST_PIVOT && home.key.weight <= limit * home.drain ? home.drain : 0;
    for (let index = 0; index < supportSize; index++) {
      const column = columns[support[index]];
      const rate = direction[support[index]];
      const { key, drain } = column.set;
      if (rate > fastest && column.weight <= limit * rate) {
        leaving = column;
        fastest = rate;
      }
      if (drain > fastest && key.weight <= limit * drain) {
        leaving = key;
        fastest = drain;
      }
    }
    this.step = Math.max(0, leaving.weight) / fastest;
    return leaving;
  }
}
