import { FREE } from '@switchcurve/model';
import type { Lagrangian } from '../prices/lagrangian';
import type { PriceBox } from '../prices/price-box';
import type { Scale } from '../prices/scale';
import type { MixedUnit } from '../relaxation';
import { ON, type Path } from '../response/path';
import type { Mix, Row, Variable } from '../rows/row';
import { ColumnSet, type Column, NOT_BASIC, pathOf } from '../simplex/column';
import { Simplex } from '../simplex/simplex';
import { averagePaths, mixedUnits } from './mix';

const WEIGHT_TOLERANCE = 1e-11;
/** The price tolerance is this share of the typical price, or less where the gap aimed at needs that. */
const PRICE_TOLERANCE = 1e-9;
const PRICE_TOLERANCE_PER_GAP = 10;
/** The price tolerance never falls under this share of the highest price in the box. */
const PRICE_ROUNDING = 1e-12;
/** Entries that differ from the reference path's by less than this share of the unit's size do not. */
const ENTRY_ROUNDING = 1e-12;
const PIVOTS_PER_SET = 50;
/** A weight under this many times the tolerance is none. */
const LEAST_WEIGHT = 10;

/**
 * The best mix of the paths found so far, with each row's price held in a box. A unit's columns
 * hold their difference from its first path, per MW of its size, which makes them sparse.
 */
export class Master {
  readonly simplex: Simplex;
  /** By unit. */
  readonly sets: readonly ColumnSet[];
  /** Each row's price in the last solution. */
  duals: number[] = [];
  private round = 0;
  private readonly box: PriceBox;
  private readonly references: readonly Path[];
  private readonly variables = new Map<Variable, Column>();
  private readonly lagrangian: Lagrangian;
  private readonly scale: Scale;
  private readonly mixed: Float64Array[] = [];

  /** Its rows follow the Lagrangian's, whose prices must be those that gave the first paths. */
  constructor(lagrangian: Lagrangian, box: PriceBox, scale: Scale, firstPaths: readonly Path[]) {
    this.box = box;
    this.lagrangian = lagrangian;
    this.scale = scale;
    this.references = firstPaths;
    this.simplex = new Simplex({
      weight: WEIGHT_TOLERANCE * scale.megawatts,
      price: PRICE_TOLERANCE * scale.price,
      money: 0,
    });
    this.sets = firstPaths.map((path, unit) => {
      const set = new ColumnSet(lagrangian.sweep.units[unit].size);
      set.key.path = path;
      this.simplex.basis.sets.push(set);
      return set;
    });
    for (const row of lagrangian.rows) this.addRow(row);
    for (const [{ reducedCost }, column] of this.variables)
      if (reducedCost < 0) this.moveKey(column);
  }

  /** Removes those of the rows that do not bind, and returns them. */
  removeLooseRows(among: (row: Row) => boolean): Set<Row> {
    const { lagrangian, simplex } = this;
    const { rows } = lagrangian;
    const gone = new Set(rows.filter((row, index) => simplex.basis.isLoose(index) && among(row)));
    if (gone.size === 0) return gone;
    simplex.basis.removeRows((index) => gone.has(rows[index]));
    this.duals = this.duals.filter((_, index) => !gone.has(rows[index]));
    return gone;
  }

  /** Moves the rows' targets, and returns a function that moves them back. */
  shiftTargets(shiftOf: (row: Row) => number): () => void {
    const { basis } = this.simplex;
    const rows = [...this.lagrangian.rows];
    const before = rows.map(({ target }, index) => [target, basis.targets[index]]);
    const move = (direction: number): void => {
      rows.forEach((row, index) => {
        const shift = direction * shiftOf(row);
        [row.target, basis.targets[index]] = before[index].map((target) => target + shift);
      });
      basis.age = Infinity;
    };
    move(1);
    return () => move(0);
  }

  addRow(row: Row): void {
    this.duals.push(0);
    const { basis } = this.simplex;
    const index = basis.addRow(row.target);
    this.sets.forEach(({ columns }, unit) => {
      const reference = row.contribution(unit, this.references[unit].quantities);
      basis.targets[index] -= reference;
      for (const column of columns)
        this.enter(column, index, row.contribution(unit, pathOf(column).quantities) - reference);
    });
    for (const [variable, weight] of row.entries) {
      basis.targets[index] -= weight * variable.min;
      if (variable.max > variable.min) this.columnOf(variable).add(index, weight);
    }
  }

  private enter(column: Column, row: number, difference: number): void {
    const entry = difference / column.set.total;
    if (Math.abs(entry) > ENTRY_ROUNDING) column.add(row, entry);
  }

  private columnOf(variable: Variable): Column {
    let column = this.variables.get(variable);
    if (!column) {
      column = new ColumnSet(variable.max - variable.min).addColumn(variable.cost);
      this.variables.set(variable, column);
      this.simplex.basis.sets.push(column.set);
    }
    return column;
  }

  private moveKey(column: Column): void {
    column.set.key.weight = 0;
    column.set.key = column;
  }

  addPath(unit: number, path: Path): Column {
    const { rows } = this.lagrangian;
    const reference = this.references[unit].quantities;
    const column = this.sets[unit].addColumn(this.costOf(unit, path));
    column.path = path;
    column.lastUsed = this.round;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      this.enter(
        column,
        index,
        row.contribution(unit, path.quantities) - row.contribution(unit, reference),
      );
    }
    return column;
  }

  private costOf(unit: number, path: Path): number {
    return (path.cost - this.references[unit].cost) / this.sets[unit].total;
  }

  /** Bars the unit's columns that break its fixings, and frees the others. Returns whether any is left. */
  restrict(unit: number, fixings: Int8Array): boolean {
    const on = ON * fixings.length;
    let allowed = false;
    for (const column of this.sets[unit].columns) {
      const path = pathOf(column);
      let period = 0;
      while (
        period < fixings.length &&
        (fixings[period] === FREE || fixings[period] === path.quantities[on + period])
      )
        period++;
      column.barred = period < fixings.length;
      column.cost = this.costOf(unit, path);
      allowed ||= !column.barred;
    }
    return allowed;
  }

  /** Notes that a column is still of use. */
  touch(column: Column): void {
    column.lastUsed = this.round;
  }

  beginRound(): void {
    this.round++;
  }

  /** Drops the columns that have been of no use for so many rounds. */
  forget(rounds: number): void {
    const { allocator } = this.lagrangian.sweep.buffer;
    this.sets.forEach((set, unit) => {
      const { columns } = set;
      let kept = 0;
      for (const column of columns) {
        if (column === set.key || column.position !== NOT_BASIC) column.lastUsed = this.round;
        if (this.round - column.lastUsed <= rounds) columns[kept++] = column;
        else if (column.path !== this.references[unit])
          allocator.release(pathOf(column).quantities);
      }
      if (kept < columns.length) columns.length = kept;
    });
  }

  /** Optimises within the box, and sets each row's price. Returns whether it reached the optimum. */
  solve(slop: number, gap: number): boolean {
    const { simplex, scale, box, duals } = this;
    const { slacks, sets } = simplex.basis;
    let highest = 0;
    slacks.forEach(({ short, over }, index) => {
      short.cost = box.highest(index);
      over.cost = 0 - box.lowest(index);
      highest = Math.max(highest, short.cost, over.cost);
    });
    const share = Math.min(PRICE_TOLERANCE, PRICE_TOLERANCE_PER_GAP * gap);
    simplex.tolerances.price = Math.max(share * scale.price, PRICE_ROUNDING * highest);
    simplex.tolerances.money = slop;
    this.priceOutBarredColumns(slop);

    const optimal = simplex.optimise(PIVOTS_PER_SET * sets.length);
    slacks.forEach(({ short, over }, index) => {
      const onFloor = over.position !== NOT_BASIC;
      duals[index] = onFloor
        ? 0 - over.cost
        : Math.min(short.cost, Math.max(-over.cost, simplex.prices[index]));
    });
    return optimal;
  }

  /** Makes each barred column dearer than an allowed one at any prices in the box, so that it leaves. */
  private priceOutBarredColumns(slop: number): void {
    const { slacks, columns } = this.simplex.basis;
    const swing = ({ rows, entries }: Column): number =>
      rows.reduce((sum, row, index) => {
        const { short, over } = slacks[row];
        return sum + Math.abs(entries[index]) * Math.max(short.cost, over.cost);
      }, 0);
    const priceOut = (column: Column): void => {
      const allowed = column.barred && column.set.columns.findLast(({ barred }) => !barred);
      if (allowed)
        column.cost =
          allowed.cost +
          2 * (swing(allowed) + swing(column)) +
          this.scale.price +
          slop / column.set.total;
    };
    for (const { key } of this.sets) priceOut(key);
    for (const column of columns) priceOut(column);
  }

  /** The MW by which the mix misses a row because its price is at the edge of its box. */
  shortage(index: number): number {
    const { short, over } = this.simplex.basis.slacks[index];
    const { equality } = this.lagrangian.rows[index];
    return this.box.isSuspended(index) ? 0 : short.weight + (equality ? over.weight : 0);
  }

  /** The MW by which the mix passes a row's target. */
  surplus(index: number): number {
    return this.simplex.basis.slacks[index].over.weight;
  }

  /** Whether the box, rather than the row itself, is what holds the row's price. */
  isBoxed(index: number, tolerance: number): boolean {
    const { over } = this.simplex.basis.slacks[index];
    return this.shortage(index) > tolerance || (over.weight > tolerance && over.cost < 0);
  }

  /** The cost of the mix, and what its slacks add to that. */
  objective(): { cost: number; slacks: number } {
    let cost = this.lagrangian.fixedCost;
    for (const { columns, total } of this.sets) {
      for (const column of columns)
        if (column.weight !== 0) cost += (column.weight / total) * pathOf(column).cost;
    }
    for (const variable of this.lagrangian.variables) cost += variable.cost * this.value(variable);
    let slacks = 0;
    for (const { short, over } of this.simplex.basis.slacks)
      slacks += short.weight * short.cost + over.weight * over.cost;
    return { cost, slacks };
  }

  private readonly value = (variable: Variable): number => {
    const above = Math.max(0, this.variables.get(variable)?.weight ?? 0);
    return Math.min(variable.max, variable.min + above);
  };

  /** The units that the mix takes more than one path of. */
  mixedUnits(): MixedUnit[] {
    return mixedUnits(this.sets, LEAST_WEIGHT * this.simplex.tolerances.weight);
  }

  /** Valid until the next call. */
  mix(): Mix {
    const least = LEAST_WEIGHT * this.simplex.tolerances.weight;
    return { paths: averagePaths(this.sets, least, this.mixed), value: this.value };
  }
}
