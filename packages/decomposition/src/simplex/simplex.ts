import { Basis } from './basis';
import { type Block, type Column, NOT_BASIC } from './column';

/** The ratio test ignores a weight that changes more slowly than this. */
const SMALLEST_PIVOT = 1e-9;
const PIVOTS_BETWEEN_REBUILDS = 1000;
/** How many improving blocks compete for each pivot. */
const CONTESTANTS = 8;
/** A rebuilt basis may hold weights that are negative by this many times the tolerance. */
const DRIFT = 1000;

export interface SimplexTolerances {
  /** MW by which a weight may be negative. */
  readonly weight: number;
  /** Money per MW under which a column is no improvement. */
  price: number;
  /** Nor is one that would gain less than this with its block's whole weight. */
  money: number;
}

/**
 * The primal simplex method over blocks. Every row has slacks either way, so every change to the
 * master is a change of costs, and the last basis is always a feasible start.
 */
export class Simplex {
  readonly basis = new Basis();
  /** By row. */
  prices: Float64Array = new Float64Array(0);
  pivots = 0;
  readonly tolerances: SimplexTolerances;

  /** Blocks that had an improving column when last looked at. */
  private readonly candidates: Block[] = [];
  private candidateCount = 0;
  private cursor = 0;
  /** What `bestColumn` and `ratioTest` found, beside the column that they return. */
  private gain = 0.5;
  private step = 0.5;

  constructor(tolerances: SimplexTolerances) {
    this.tolerances = tolerances;
  }

  /** Returns whether it reached the optimum within so many pivots. */
  optimise(maxPivots: number): boolean {
    const { basis } = this;
    if (basis.age >= PIVOTS_BETWEEN_REBUILDS) this.rebuild();
    this.reprice();
    this.candidateCount = 0;
    for (let left = maxPivots; left > 0; left--) {
      const entering = this.chooseEntering() ?? this.refillCandidates();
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
      const cost = columns[position].cost - columns[position].block.key.cost;
      if (cost !== 0) inverse.addRow(position, cost, this.prices);
    }
  }

  /** The block's most improving column, if it has one. */
  private bestColumn({ columns, key, total }: Block): Column | undefined {
    const { prices } = this;
    // A row's two slacks cancel out, so neither can improve on the other.
    if (total === Infinity && columns[1].position !== columns[2].position) return undefined;
    let best: Column | undefined;
    let least = Infinity;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index];
      if (column === key || column.position !== NOT_BASIC || column.barred) continue;
      const value = column.value(prices);
      if (value >= least) continue;
      best = column;
      least = value;
    }
    if (!best) return undefined;
    this.gain = key.value(prices) - least;
    const { price, money } = this.tolerances;
    return this.gain > price && this.gain * total > money ? best : undefined;
  }

  private refillCandidates(): Column | undefined {
    const { blocks } = this.basis;
    // Each pivot updates the prices. Their rounding error matters only where every gain does.
    if (this.tolerances.money === 0) this.reprice();
    this.candidateCount = this.cursor = 0;
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index];
      if (block.columns.length > 1 && this.bestColumn(block))
        this.candidates[this.candidateCount++] = block;
    }
    return this.chooseEntering();
  }

  private chooseEntering(): Column | undefined {
    const { candidates } = this;
    let entering: Column | undefined;
    let greatest = 0;
    for (let seen = 0; seen < CONTESTANTS && seen < this.candidateCount; ) {
      if (this.cursor >= this.candidateCount) this.cursor = 0;
      const column = this.bestColumn(candidates[this.cursor]);
      if (!column) {
        candidates[this.cursor] = candidates[--this.candidateCount];
        continue;
      }
      if (this.gain > greatest) {
        entering = column;
        greatest = this.gain;
      }
      seen++;
      this.cursor++;
    }
    this.gain = greatest;
    return entering;
  }

  private enter(entering: Column): void {
    const { basis } = this;
    const { inverse, columns } = basis;
    const { direction, support } = inverse;
    const home = entering.block;
    this.pivots++;
    basis.solve(entering);
    const leaving = this.ratioTest(home);

    const { step } = this;
    const { block } = leaving;
    const drain = block.drain;
    home.key.weight -= step;
    home.drain = 0;
    let member = NOT_BASIC;
    for (let index = 0; index < inverse.supportSize; index++) {
      const position = support[index];
      const column = columns[position];
      column.weight -= step * direction[position];
      column.block.key.weight += step * direction[position];
      column.block.drain = 0;
    }
    entering.weight = step;
    leaving.weight = 0;

    if (leaving === block.key) {
      for (const column of block.columns) member = Math.max(member, column.position);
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
    inverse.addRow(position, -this.gain, this.prices);
  }

  /** Harris's test: of the columns that reach zero about first, the one that falls fastest. */
  private ratioTest(home: Block): Column {
    const { columns, inverse } = this.basis;
    const { direction, support, supportSize } = inverse;
    const slack = this.tolerances.weight;
    home.drain = 1;
    for (let index = 0; index < supportSize; index++) {
      columns[support[index]].block.drain -= direction[support[index]];
    }

    let limit =
      home.drain > SMALLEST_PIVOT ? (Math.max(0, home.key.weight) + slack) / home.drain : Infinity;
    for (let index = 0; index < supportSize; index++) {
      const { weight, block } = columns[support[index]];
      const rate = direction[support[index]];
      if (rate > SMALLEST_PIVOT) limit = Math.min(limit, (Math.max(0, weight) + slack) / rate);
      if (block.drain > SMALLEST_PIVOT) {
        limit = Math.min(limit, (Math.max(0, block.key.weight) + slack) / block.drain);
      }
    }

    let leaving = home.key;
    let fastest =
      home.drain > SMALLEST_PIVOT && home.key.weight <= limit * home.drain ? home.drain : 0;
    for (let index = 0; index < supportSize; index++) {
      const column = columns[support[index]];
      const rate = direction[support[index]];
      const { key, drain } = column.block;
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
