import type { Int } from '../compiled/int';
import { type Column, ColumnSet, NONE } from './column';
import { Simplex } from './simplex';

/**
 * A linear program over sets of columns: each set's weights add up to its total, and each row's
 * price is held in a box. Everything is named by its index, so that the compiled form, which can
 * pass only numbers, has the same methods.
 */
export class MasterProgram {
  private readonly simplex: Simplex;
  /** By id. */
  private readonly columns: Column[] = [];
  private readonly freeIds: Int[] = [];
  private readonly droppedIds: Int[] = [];
  private trialPrices: Float64Array = new Float64Array(0);
  private round: Int = 0;

  /** `tolerance` is the MW by which a weight may be negative. */
  constructor(tolerance: number) {
    this.simplex = new Simplex(tolerance);
  }

  addRow(target: number): Int {
    return this.simplex.basis.addRow(target);
  }

  setTarget(row: Int, target: number): void {
    this.simplex.basis.slacks[row].target = target;
    this.simplex.basis.age = Infinity;
  }

  /** A row is missed, either way, where meeting it would take a price outside these. */
  setBox(row: Int, lowest: number, highest: number): void {
    this.simplex.basis.slacks[row].short.cost = highest;
    this.simplex.basis.slacks[row].over.cost = 0 - lowest;
  }

  /** Whether the row can go without disturbing the solution. */
  isLoose(row: Int): boolean {
    return this.simplex.basis.slacks[row].isLoose;
  }

  markLooseRow(row: Int): void {
    this.simplex.basis.slacks[row].goes = true;
  }

  removeMarkedRows(): void {
    this.simplex.basis.removeRows();
  }

  /** A set begins with one column, which is its origin: the others hold their difference from it for each MW. */
  addSet(total: number, originCost: number): Int {
    const set = new ColumnSet(total, originCost);
    this.register(set.key);
    return this.simplex.basis.sets.push(set) - 1;
  }

  addOriginEntry(set: Int, row: Int, entry: number): void {
    this.simplex.basis.sets[set].origin.add(row, entry);
  }

  addColumn(set: Int, cost: number): Int {
    return this.register(this.simplex.basis.sets[set].addColumn(cost));
  }

  addEntry(column: Int, row: Int, entry: number): void {
    this.columns[column].add(row, entry);
  }

  columnCount(set: Int): Int {
    return this.simplex.basis.sets[set].columns.length;
  }

  columnOf(set: Int, member: Int): Int {
    return this.simplex.basis.sets[set].columns[member].id;
  }

  /** A barred column is given no weight, provided that its set has another that is not. */
  bar(column: Int, barred: boolean): void {
    this.columns[column].barred = barred;
    this.columns[column].cost = this.columns[column].ownCost;
  }

  /** Gives a column its set's whole weight, before the first `optimise`. */
  startFrom(column: Int): void {
    const key = this.columns[column];
    key.set.key.weight = 0;
    key.set.key = key;
  }

  /**
   * Returns whether it reached the optimum within so many pivots. It passes over a column that gains
   * under `leastPrice` for each MW, or under `leastMoney` in all. `penalty` is a typical price.
   */
  optimise(maxPivots: Int, leastPrice: number, leastMoney: number, penalty: number): boolean {
    const basis = this.simplex.basis;
    for (let set = 0; set < basis.sets.length; set++)
      this.priceOut(basis.sets[set].key, penalty, leastMoney);
    for (let position = 0; position < basis.columns.length; position++)
      this.priceOut(basis.columns[position], penalty, leastMoney);
    return this.simplex.optimise(maxPivots, leastPrice, leastMoney);
  }

  pivots(): number {
    return this.simplex.pivots;
  }

  priceOf(row: Int): number {
    const slacks = this.simplex.basis.slacks[row];
    const lowest = 0 - slacks.over.cost;
    if (slacks.over.position !== NONE) return lowest;
    return Math.min(slacks.short.cost, Math.max(lowest, this.simplex.prices[row]));
  }

  /** The MW by which the row's sum is under its target, or minus those by which it is over. */
  shortfallOf(row: Int): number {
    const slacks = this.simplex.basis.slacks[row];
    return slacks.short.weight - slacks.over.weight;
  }

  weightOf(column: Int): number {
    return this.columns[column].weight;
  }

  /** Only a set's key and the basic columns have any weight. */
  keyOf(set: Int): Int {
    return this.simplex.basis.sets[set].key.id;
  }

  /** There is a position for each row. `NONE` where a slack holds it. */
  basicColumnAt(position: Int): Int {
    return this.simplex.basis.columns[position].id;
  }

  /** Of the solution, without its slacks. */
  cost(): number {
    const basis = this.simplex.basis;
    let cost = 0.0;
    for (let index = 0; index < basis.sets.length; index++) {
      const set = basis.sets[index];
      cost += set.origin.cost + set.key.weight * set.key.ownCost;
    }
    for (let position = 0; position < basis.columns.length; position++)
      cost += basis.columns[position].weight * basis.columns[position].ownCost;
    return cost;
  }

  slackCost(): number {
    const columns = this.simplex.basis.columns;
    let cost = 0.0;
    for (let position = 0; position < columns.length; position++)
      if (columns[position].id === NONE) cost += columns[position].weight * columns[position].cost;
    return cost;
  }

  /** Opens a round of asking `leastValue`, at prices that are then set row by row. */
  beginRound(): void {
    const rows = this.simplex.basis.slacks.length;
    if (this.trialPrices.length !== rows) this.trialPrices = new Float64Array(rows);
    this.round++;
  }

  setTrialPrice(row: Int, price: number): void {
    this.trialPrices[row] = price;
  }

  /**
   * The least `cost − prices·entries` of the set's whole weight on a column that is not barred, less
   * a share `margin` of the sums in it.
   */
  leastValue(set: Int, margin: number): number {
    const members = this.simplex.basis.sets[set];
    let best: Column | null = null;
    let least = Infinity;
    for (let index = 0; index < members.columns.length; index++) {
      const column = members.columns[index];
      const value = column.barred ? Infinity : column.value(this.trialPrices);
      if (value >= least) continue;
      best = column;
      least = value;
    }
    if (!best) return Infinity;
    best.lastUsed = this.round;
    const origin = members.origin.value(this.trialPrices);
    const sums =
      Math.abs(origin) +
      Math.abs(members.origin.cost) +
      members.total * (Math.abs(least) + Math.abs(best.cost));
    return origin + members.total * least - margin * sums;
  }

  /** Drops the columns of the first so many sets that have been of no use for so many rounds. */
  dropUnused(sets: Int, rounds: Int): void {
    for (let index = 0; index < sets; index++) {
      const set = this.simplex.basis.sets[index];
      let kept = 0;
      for (let member = 0; member < set.columns.length; member++) {
        const column = set.columns[member];
        if (column === set.key || column.position !== NONE) column.lastUsed = this.round;
        if (this.round - column.lastUsed <= rounds) set.columns[kept++] = column;
        else this.droppedIds.push(column.id);
      }
      if (kept < set.columns.length) set.columns.length = kept;
    }
  }

  /** Each column that was dropped, once, and then `NONE`. Its id may then be given to another. */
  nextDropped(): Int {
    const count = this.droppedIds.length;
    if (count === 0) return NONE;
    const id = this.droppedIds[count - 1];
    this.droppedIds.pop();
    this.freeIds.push(id);
    return id;
  }

  private register(column: Column): Int {
    const free = this.freeIds.length;
    column.id = free > 0 ? this.freeIds[free - 1] : this.columns.push(column) - 1;
    if (free > 0) this.freeIds.pop();
    column.lastUsed = this.round;
    this.columns[column.id] = column;
    return column.id;
  }

  /** Makes a barred column dearer than an allowed one at any prices in the box, so that it leaves. */
  private priceOut(column: Column, penalty: number, leastMoney: number): void {
    const set = column.set;
    for (let member = set.columns.length - 1; column.barred && member >= 0; member--) {
      const allowed = set.columns[member];
      if (allowed.barred) continue;
      const swing = this.swingOf(allowed) + this.swingOf(column);
      column.cost = allowed.cost + 2 * swing + penalty + leastMoney / set.total;
      return;
    }
  }

  /** The most that prices in the box can add to a column's value, or take from it. */
  private swingOf(column: Column): number {
    let swing = 0.0;
    for (let index = 0; index < column.length; index++) {
      const slacks = this.simplex.basis.slacks[column.rows[index]];
      swing += Math.abs(column.entries[index]) * Math.max(slacks.short.cost, slacks.over.cost);
    }
    return swing;
  }
}
