import type { Int } from '../compiled/int';
import { type Column, type ColumnSet, NONE, Slacks } from './column';
import { Inverse } from './inverse';

/** A column that would enter a fresh factorisation on a smaller pivot depends on the others. */
const SINGULAR_PIVOT = 1e-9;
const SMALL_PIVOT = 1e-6;

/**
 * A feasible basis with generalised upper bounds (Dantzig and Van Slyke, 1967). Each set keeps
 * one key column outside the working basis, which holds `column − key` for the other basic
 * columns. So it is as large as the rows, however many sets there are.
 */
export class Basis {
  /** All but those of the slacks. */
  readonly sets: ColumnSet[] = [];
  readonly inverse: Inverse = new Inverse();
  /** By row. */
  slacks: Slacks[] = [];
  /** By position. */
  columns: Column[] = [];
  /** Pivots since the inverse was rebuilt; infinite once the rows have changed. */
  age: number = Infinity;
  /** A vector over the rows, which is zero between uses. */
  private scratch: Float64Array = new Float64Array(0);

  addRow(target: number): Int {
    const row = this.slacks.length;
    const slacks = new Slacks(row, target);
    this.slacks.push(slacks);
    this.columns.push(slacks.short);
    slacks.short.position = row;
    this.age = Infinity;
    return row;
  }

  /** Removes the loose rows that are marked to go. The others keep their order. */
  removeRows(): void {
    const moved = new Int32Array(this.slacks.length);
    const kept: Slacks[] = [];
    for (let row = 0; row < moved.length; row++) {
      const slacks = this.slacks[row];
      moved[row] = slacks.goes ? NONE : kept.push(slacks) - 1;
      slacks.short.renumber(moved);
      slacks.over.renumber(moved);
    }
    this.slacks = kept;
    this.columns = this.columns.filter(
      (column: Column): boolean => column.set.total < Infinity || column.length > 0,
    );
    for (let index = 0; index < this.sets.length; index++) {
      const set = this.sets[index];
      set.origin.renumber(moved);
      for (let member = 0; member < set.columns.length; member++)
        set.columns[member].renumber(moved);
    }
    this.age = Infinity;
  }

  /** Sets the inverse's direction to `B⁻¹·(column − key)`. */
  solve(column: Column): void {
    column.addTo(this.scratch, 1);
    column.set.key.addTo(this.scratch, -1);
    this.inverse.solve(this.scratch);
  }

  /** Puts the column last solved at a position. */
  replace(position: Int, column: Column): void {
    // A small pivot magnifies rounding error, so it counts as a lifetime of pivots.
    this.age += Math.abs(this.inverse.values[position]) < SMALL_PIVOT ? Infinity : 1;
    this.inverse.replace(position);
    this.put(position, column);
  }

  /**
   * Swaps a set's key with the column of that set at a position, whose row of the inverse
   * becomes minus the sum of the set's rows.
   */
  swapKey(position: Int): void {
    const column = this.columns[position];
    const set = column.set;
    for (let member = 0; member < set.columns.length; member++) {
      const basic = set.columns[member].position;
      if (basic !== NONE) this.inverse.addRow(basic, -1, this.scratch);
    }
    this.inverse.setRow(position, this.scratch);
    this.put(position, set.key);
    set.key = column;
  }

  /** Swaps the slack at a position for the other of its row, whose weight is the opposite. */
  flipSlack(position: Int): void {
    const column = this.columns[position];
    const slacks = this.slacks[column.rows[0]];
    const other = column === slacks.short ? slacks.over : slacks.short;
    this.inverse.addRow(position, -1, this.scratch);
    this.inverse.setRow(position, this.scratch);
    this.inverse.values[position] *= -1;
    other.weight = -column.weight;
    column.weight = 0;
    this.put(position, other);
  }

  /** Rebuilds the inverse and the weights. A basis that has drifted infeasible gives way to the slacks. */
  rebuild(tolerance: number): void {
    if (this.scratch.length < this.slacks.length)
      this.scratch = new Float64Array(2 * this.slacks.length);
    this.factorise(this.columns.filter((column: Column): boolean => column.set.total < Infinity));
    if (this.reweigh(tolerance)) return;
    this.factorise([]);
    this.reweigh(tolerance);
  }

  private put(position: Int, column: Column): void {
    this.columns[position].position = NONE;
    this.columns[position] = column;
    column.position = position;
  }

  /** Begins from the slacks, and brings these columns in at the rows whose slacks were not basic. */
  private factorise(wanted: Column[]): void {
    const inverse = this.inverse;
    const rows = this.slacks.length;
    const taken = new Uint8Array(rows);
    for (let row = 0; row < rows; row++) taken[row] = this.slacks[row].isLoose ? 1 : 0;
    for (let position = 0; position < rows; position++) {
      this.columns[position].position = NONE;
      this.columns[position].weight = 0;
    }
    for (let row = 0; row < rows; row++) {
      this.columns[row] = this.slacks[row].short;
      this.columns[row].position = row;
    }
    inverse.setIdentity(rows);

    wanted.sort((a: Column, b: Column): Int => a.length - b.length || a.id - b.id);
    for (let each = 0; each < wanted.length; each++) {
      this.solve(wanted[each]);
      let pivot = NONE;
      let largest = SINGULAR_PIVOT;
      for (let index = 0; index < inverse.supportSize; index++) {
        const position = inverse.support[index];
        const size = Math.abs(inverse.values[position]);
        if (taken[position] === 1 || size <= largest) continue;
        pivot = position;
        largest = size;
      }
      if (pivot === NONE) continue;
      taken[pivot] = 1;
      this.replace(pivot, wanted[each]);
    }
    this.age = 0;
  }

  /** Returns whether the weights are feasible. */
  private reweigh(tolerance: number): boolean {
    const columns = this.columns;
    for (let row = 0; row < columns.length; row++) this.scratch[row] = this.slacks[row].target;
    for (let index = 0; index < this.sets.length; index++) {
      const set = this.sets[index];
      set.key.weight = set.total;
      set.origin.addTo(this.scratch, -1);
      set.key.addTo(this.scratch, -set.total);
    }
    this.inverse.solve(this.scratch);
    let least = 0.0;
    for (let position = 0; position < columns.length; position++) {
      const column = columns[position];
      column.weight = this.inverse.values[position];
      if (column.set.total < Infinity) column.set.key.weight -= column.weight;
      else if (column.weight < 0) this.flipSlack(position);
      least = Math.min(least, Math.min(column.weight, column.set.key.weight));
    }
    return least >= -tolerance;
  }
}
