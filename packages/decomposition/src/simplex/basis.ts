import { ColumnSet, type Column, NOT_BASIC } from './column';
import { Inverse } from './inverse';

/** A column that would enter a fresh factorisation on a smaller pivot depends on the others. */
const SINGULAR_PIVOT = 1e-9;
const SMALL_PIVOT = 1e-6;

/** The two columns that make up any imbalance in a row. Their costs hold its price in a box. */
export interface Slacks {
  readonly short: Column;
  readonly over: Column;
}

/**
 * A feasible basis with generalised upper bounds (Dantzig and Van Slyke, 1967). Each set keeps
 * one key column outside the working basis, which holds `column − key` for the other basic
 * columns. So it is as large as the rows, however many sets there are.
 */
export class Basis {
  readonly sets: ColumnSet[] = [];
  readonly inverse = new Inverse();
  slacks: Slacks[] = [];
  targets: number[] = [];
  /** By position. */
  columns: Column[] = [];
  /** A vector over the rows, which is zero between uses. */
  scratch: Float64Array = new Float64Array(0);
  /** Pivots since the inverse was rebuilt; infinite once the rows have changed. */
  age = Infinity;

  addRow(target: number): number {
    const row = this.targets.push(target) - 1;
    const set = new ColumnSet(Infinity);
    const slacks = { short: set.addColumn(0), over: set.addColumn(0) };
    slacks.short.add(row, 1);
    slacks.over.add(row, -1);
    this.slacks.push(slacks);
    this.sets.push(set);
    this.columns.push(slacks.short);
    slacks.short.position = row;
    this.age = Infinity;
    return row;
  }

  /** Whether a row can go without disturbing the solution. */
  isLoose(row: number): boolean {
    const { short, over } = this.slacks[row];
    return short.position !== NOT_BASIC || over.position !== NOT_BASIC;
  }

  /** Removes loose rows. The others keep their order. */
  removeRows(goes: (row: number) => boolean): void {
    let next = 0;
    const moved = Int32Array.from(this.targets, (_, row) => (goes(row) ? -1 : next++));
    const gone = new Set(
      this.slacks.flatMap(({ short }, row) => (moved[row] < 0 ? short.set : [])),
    );
    this.targets = this.targets.filter((_, row) => moved[row] >= 0);
    this.slacks = this.slacks.filter((_, row) => moved[row] >= 0);
    this.columns = this.columns.filter((column) => !gone.has(column.set));
    let kept = 0;
    for (const set of this.sets) {
      if (gone.has(set)) continue;
      for (const column of set.columns) column.renumber(moved);
      this.sets[kept++] = set;
    }
    this.sets.length = kept;
    this.age = Infinity;
  }

  /** Sets the inverse's direction to `B⁻¹·(column − key)`. */
  solve(column: Column): void {
    column.addTo(this.scratch, 1);
    column.set.key.addTo(this.scratch, -1);
    this.inverse.solve(this.scratch);
  }

  /** Puts the column last solved at a position. */
  replace(position: number, column: Column): void {
    // A small pivot magnifies rounding error, so it counts as a lifetime of pivots.
    this.age += Math.abs(this.inverse.direction[position]) < SMALL_PIVOT ? Infinity : 1;
    this.inverse.replace(position);
    this.columns[position].position = NOT_BASIC;
    this.columns[position] = column;
    column.position = position;
  }

  /**
   * Swaps a set's key with the column of that set at a position, whose row of the inverse
   * becomes minus the sum of the set's rows.
   */
  swapKey(position: number): void {
    const { columns, inverse, scratch } = this;
    const column = columns[position];
    const { set } = column;
    for (let member = 0; member < columns.length; member++) {
      if (columns[member].set === set) inverse.addRow(member, -1, scratch);
    }
    inverse.setRow(position, scratch);
    columns[position] = set.key;
    set.key.position = position;
    set.key = column;
    column.position = NOT_BASIC;
  }

  /** Rebuilds the inverse and the weights. A basis that has drifted infeasible gives way to the slacks. */
  rebuild(tolerance: number): void {
    if (this.scratch.length < this.targets.length)
      this.scratch = new Float64Array(2 * this.targets.length);
    this.factorise(this.columns);
    if (this.reweigh(tolerance)) return;
    this.factorise([]);
    this.reweigh(tolerance);
  }

  private factorise(wanted: readonly Column[]): void {
    const { inverse, slacks } = this;
    const taken = slacks.map((_, row) => wanted.length > 0 && this.isLoose(row));
    const others = wanted.filter((column) => column.set.total < Infinity);
    for (const column of this.columns) {
      column.position = NOT_BASIC;
      column.weight = 0;
    }
    this.columns = slacks.map(({ short }) => short);
    this.columns.forEach((column, position) => (column.position = position));
    inverse.setIdentity(slacks.length);

    for (const column of others.sort((a, b) => a.rows.length - b.rows.length)) {
      this.solve(column);
      let pivot = NOT_BASIC;
      let largest = SINGULAR_PIVOT;
      for (let index = 0; index < inverse.supportSize; index++) {
        const position = inverse.support[index];
        const size = Math.abs(inverse.direction[position]);
        if (taken[position] || size <= largest) continue;
        pivot = position;
        largest = size;
      }
      if (pivot === NOT_BASIC) continue;
      taken[pivot] = true;
      this.replace(pivot, column);
    }
    this.age = 0;
  }

  /** Returns whether the weights are feasible. */
  private reweigh(tolerance: number): boolean {
    const { scratch, inverse, columns } = this;
    scratch.set(this.targets);
    for (const { key, total } of this.sets) {
      key.weight = total;
      if (total < Infinity) key.addTo(scratch, -total);
    }
    inverse.solve(scratch);
    for (let position = 0; position < columns.length; position++) {
      const weight = inverse.direction[position];
      if (weight < 0 && columns[position].set.total === Infinity) this.flipSlack(position);
      const column = columns[position];
      column.weight = column.set.total === Infinity ? Math.abs(weight) : weight;
      column.set.key.weight -= column.weight;
    }
    return columns.every(({ weight, set }) => Math.min(weight, set.key.weight) >= -tolerance);
  }

  private flipSlack(position: number): void {
    const { short, over } = this.slacks[position];
    this.inverse.addRow(position, -1, this.scratch);
    this.inverse.setRow(position, this.scratch);
    short.position = NOT_BASIC;
    over.position = position;
    this.columns[position] = over;
  }
}
