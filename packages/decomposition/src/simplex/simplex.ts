import type { Int } from '../compiled/int';
import { Basis } from './basis';
import { type Column, type ColumnSet, NONE } from './column';
import { Entering } from './entering';

/** The ratio test ignores a weight that changes more slowly than this. */
const SMALLEST_PIVOT = 1e-9;
const PIVOTS_BETWEEN_REBUILDS = 1000;
/** A rebuilt basis may hold weights that are negative by this many times the tolerance. */
const DRIFT = 1000;

/**
 * The primal simplex method over sets of columns. Every row has slacks either way, so every change
 * to the master is a change of costs, and the last basis is always a feasible start.
 */
export class Simplex {
  readonly basis: Basis = new Basis();
  /** By row. */
  prices: Float64Array = new Float64Array(0);
  pivots: number = 0;
  /** MW by which a weight may be negative. */
  private readonly tolerance: number;
  private readonly entering!: Entering;
  /** What `ratioTest` found, beside the column that it returns. */
  private step: number = 0;

  constructor(tolerance: number) {
    this.tolerance = tolerance;
    this.entering = new Entering(this.basis);
  }

  /** Returns whether it reached the optimum within so many pivots, but for gains under the two least. */
  optimise(maxPivots: Int, leastPrice: number, leastMoney: number): boolean {
    this.refresh();
    this.entering.reset(leastPrice, leastMoney);
    for (let left = maxPivots; left > 0; left--) {
      let entering = this.entering.nearby(this.prices);
      if (!entering) {
        // Each pivot updates the prices. Their rounding error matters only where every gain does.
        if (leastMoney === 0) this.refresh();
        entering = this.entering.anywhere(this.prices);
      }
      if (!entering) return true;
      this.enter(entering);
      if (this.basis.age >= PIVOTS_BETWEEN_REBUILDS) this.refresh();
    }
    return false;
  }

  /** Works the prices out afresh, and the inverse too if it is old. */
  private refresh(): void {
    const basis = this.basis;
    const rows = basis.slacks.length;
    if (basis.age >= PIVOTS_BETWEEN_REBUILDS) basis.rebuild(DRIFT * this.tolerance);
    if (this.prices.length !== rows) this.prices = new Float64Array(rows);
    this.prices.fill(0);
    for (let position = 0; position < rows; position++) {
      const column = basis.columns[position];
      const cost = column.cost - column.set.key.cost;
      if (cost !== 0) basis.inverse.addRow(position, cost, this.prices);
    }
  }

  private enter(entering: Column): void {
    const basis = this.basis;
    const inverse = basis.inverse;
    const home = entering.set;
    this.pivots++;
    basis.solve(entering);
    const leaving = this.longStep(home);
    const set = leaving.set;
    const drain = set.drain;
    this.move(entering);
    leaving.weight = 0;

    if (leaving === set.key) {
      let member = NONE;
      for (let index = 0; index < set.columns.length; index++)
        if (set.columns[index].position > member) member = set.columns[index].position;
      if (member === NONE) {
        home.key = entering;
        return;
      }
      basis.swapKey(member);
      inverse.values[member] = drain;
      inverse.findSupport();
    }
    const position = leaving.position;
    basis.replace(position, entering);
    inverse.addRow(position, -home.gain, this.prices);
  }

  /** Takes the step that the ratio test found. */
  private move(entering: Column): void {
    const inverse = this.basis.inverse;
    entering.weight = this.step;
    entering.set.key.weight -= this.step;
    entering.set.drain = 0;
    for (let index = 0; index < inverse.supportSize; index++) {
      const position = inverse.support[index];
      const column = this.basis.columns[position];
      const change = this.step * inverse.values[position];
      column.weight -= change;
      column.set.key.weight += change;
      column.set.drain = 0;
    }
  }

  /**
   * The column to leave. A slack that reaches zero need not: while the step still gains with the
   * row's price at the other edge of its box, the other slack takes over, at no pivot.
   */
  private longStep(home: ColumnSet): Column {
    const basis = this.basis;
    const inverse = basis.inverse;
    home.drain = 1;
    for (let index = 0; index < inverse.supportSize; index++) {
      const position = inverse.support[index];
      basis.columns[position].set.drain -= inverse.values[position];
    }
    let leaving = this.ratioTest(home);
    while (leaving.set.total === Infinity && leaving.position !== NONE) {
      const width = leaving.set.columns[1].cost + leaving.set.columns[2].cost;
      const gain = home.gain - width * inverse.values[leaving.position];
      if (gain <= this.entering.leastPrice) break;
      home.gain = gain;
      inverse.addRow(leaving.position, -width, this.prices);
      basis.flipSlack(leaving.position);
      leaving = this.ratioTest(home);
    }
    return leaving;
  }

  /** Harris's test: of the columns that reach zero about first, the one that falls fastest. */
  private ratioTest(home: ColumnSet): Column {
    const columns = this.basis.columns;
    const direction = this.basis.inverse.values;
    const support = this.basis.inverse.support;
    const size = this.basis.inverse.supportSize;

    let limit = this.shortened(Infinity, home.key.weight, home.drain);
    for (let index = 0; index < size; index++) {
      const column = columns[support[index]];
      limit = this.shortened(limit, column.weight, direction[support[index]]);
      limit = this.shortened(limit, column.set.key.weight, column.set.drain);
    }

    let leaving = home.key;
    let fastest =
      home.drain > SMALLEST_PIVOT && leaving.weight <= limit * home.drain ? home.drain : 0.0;
    for (let index = 0; index < size; index++) {
      const column = columns[support[index]];
      const rate = direction[support[index]];
      const set = column.set;
      if (column.weight <= limit * rate && rate > fastest) {
        leaving = column;
        fastest = rate;
      }
      if (set.key.weight <= limit * set.drain && set.drain > fastest) {
        leaving = set.key;
        fastest = set.drain;
      }
    }
    this.step = Math.max(0, leaving.weight) / fastest;
    return leaving;
  }

  /** A step, cut short where it would take a weight that falls at this rate under its tolerance. */
  private shortened(step: number, weight: number, rate: number): number {
    const room = (weight > 0 ? weight : 0.0) + this.tolerance;
    return room < step * rate && rate > SMALLEST_PIVOT ? room / rate : step;
  }
}
