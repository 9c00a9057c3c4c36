import type { Control, LinearSolver, SparseSolution } from '@switchcurve/model';
import type { Scale } from '../prices/scale';

export const AT_LOWER = 0;
export const BASIC = 1;
export const AT_UPPER = 2;

/** An entry this small, in MW for each MW of its column, is the rounding of a zero. */
const NEGLIGIBLE = 1e-11;
const PEAK_LOAD = 1e4;
const TYPICAL_PRICE = 30;

type Lists<Name extends string> = Record<Name, number[]>;

/** Writes a linear program one column at a time. It keeps its room from one program to the next. */
export class ProgramBuilder {
  private readonly scale: Scale;
  private readonly columns: Lists<'cost' | 'lower' | 'upper' | 'status' | 'starts'> = {
    cost: [],
    lower: [],
    upper: [],
    status: [],
    starts: [0],
  };
  private readonly rows: Lists<'lower' | 'upper' | 'status' | 'price'> = {
    lower: [],
    upper: [],
    status: [],
    price: [],
  };
  private indices = new Int32Array(1024);
  private entries = new Float64Array(1024);
  private length = 0;
  /** The column being written, by row, and the rows that it has touched. */
  private sums = new Float64Array(1024);
  private marked = new Uint8Array(1024);
  private touched = new Int32Array(1024);
  private touches = 0;

  constructor(scale: Scale) {
    this.scale = scale;
  }

  clear(): void {
    for (const list of [...Object.values(this.columns), ...Object.values(this.rows)])
      list.length = 0;
    this.columns.starts.push((this.length = 0));
  }

  /**
   * Not while a column is being entered. An equality may be given the `price` that it is to have for
   * as long as it is basic. The solver sees its price as a change from that one.
   */
  addRow(lower: number, upper: number, status: number, price = 0): number {
    const row = this.rows.status.push(status) - 1;
    this.rows.lower.push(lower);
    this.rows.upper.push(upper);
    this.rows.price.push(price);
    if (row === this.sums.length) {
      this.sums = new Float64Array(2 * row);
      this.marked = new Uint8Array(2 * row);
      this.touched = new Int32Array(2 * row);
    }
    return row;
  }

  /** Adds to an entry of the next column. */
  enter(row: number, entry: number): void {
    if (this.marked[row] === 0) {
      this.marked[row] = 1;
      this.touched[this.touches++] = row;
    }
    this.sums[row] += entry;
  }

  /** Closes the column that has been entered. */
  addColumn(cost: number, lower: number, upper: number, status: number): number {
    const { columns, sums, marked, touched, touches } = this;
    if (this.length + touches > this.entries.length) this.grow(2 * (this.length + touches));
    const { price } = this.rows;
    for (let each = 0; each < touches; each++) {
      const row = touched[each];
      if (Math.abs(sums[row]) > NEGLIGIBLE) {
        cost -= price[row] * sums[row];
        this.indices[this.length] = row;
        this.entries[this.length++] = sums[row];
      }
      sums[row] = marked[row] = 0;
    }
    this.touches = 0;
    columns.starts.push(this.length);
    columns.lower.push(lower);
    columns.upper.push(upper);
    columns.status.push(status);
    return columns.cost.push(cost) - 1;
  }

  private grow(capacity: number): void {
    const { indices, entries } = this;
    (this.indices = new Int32Array(capacity)).set(indices);
    (this.entries = new Float64Array(capacity)).set(entries);
  }

  /** The solver's tolerances are absolute, so it sees the program in units of a standard size. */
  async solve(solver: LinearSolver, control: Control): Promise<SparseSolution | undefined> {
    const { columns, rows, length } = this;
    const megawatts = this.scale.megawatts / PEAK_LOAD;
    const price = this.scale.price / TYPICAL_PRICE;
    const program = {
      cost: scaled(columns.cost, 1 / price),
      lower: scaled(columns.lower, 1 / megawatts),
      upper: scaled(columns.upper, 1 / megawatts),
      rowLower: scaled(rows.lower, 1 / megawatts),
      rowUpper: scaled(rows.upper, 1 / megawatts),
      starts: new Int32Array(columns.starts),
      rows: this.indices.subarray(0, length),
      entries: this.entries.subarray(0, length),
      basis: { columns: new Int32Array(columns.status), rows: new Int32Array(rows.status) },
    };
    const solution = await solver(program, control);
    return (
      solution && {
        ...solution,
        values: scaled(solution.values, megawatts),
        rowValues: scaled(solution.rowValues, megawatts),
        duals: solution.duals.map((change, row) => rows.price[row] + price * change),
      }
    );
  }
}

function scaled(values: ArrayLike<number>, factor: number): Float64Array {
  const result = new Float64Array(values);
  for (let index = 0; index < result.length; index++) result[index] *= factor;
  return result;
}
