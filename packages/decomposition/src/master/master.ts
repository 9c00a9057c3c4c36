import { FREE } from '@switchcurve/model';
import type { Lagrangian } from '../prices/lagrangian';
import type { PriceBox } from '../prices/price-box';
import type { Scale } from '../prices/scale';
import type { MixedUnit } from '../relaxation';
import { ON } from '../response/path';
import type { Path } from '../response/priced-path';
import type { Mix, Row, Variable } from '../rows/row';
import { NONE } from '../simplex/column';
import { createProgram } from '../simplex/create-program';
import type { MasterProgram } from '../simplex/master-program';
import { addAt } from '../vectors';

const WEIGHT_TOLERANCE = 1e-11;
/** The price tolerance is this share of the typical price, or less where the gap aimed at needs that. */
const PRICE_TOLERANCE = 1e-9;
const PRICE_TOLERANCE_PER_GAP = 10;
/** The price tolerance never falls under this share of the highest price in the box. */
const PRICE_ROUNDING = 1e-12;
/** Entries that differ from the reference path's by less than this share of the unit's size do not. */
const ENTRY_ROUNDING = 1e-12;
/** The cutoff of a unit's response lies this share of its sums under its best column, so that ties end early. */
const TIE = 1e-13;
const PIVOTS_PER_SET = 50;
/** A weight under this many times the tolerance is none. */
const LEAST_WEIGHT = 10;

interface UnitPath extends Path {
  readonly unit: number;
}

/**
 * The best mix of the paths found so far, with each row's price held in a box. A unit's columns
 * hold their difference from its first path, per MW of its size, which makes them sparse. The
 * program's first sets are the units, and its rows are the Lagrangian's.
 */
export class Master {
  /** Each row's price in the last solution. */
  duals: number[] = [];
  /** Money per MW under which a path is no improvement. */
  priceTolerance: number;
  private readonly program: MasterProgram;
  private readonly lagrangian: Lagrangian;
  private readonly box: PriceBox;
  private readonly scale: Scale;
  private readonly sizes: readonly number[];
  private readonly references: readonly Path[];
  /** By column. */
  private readonly paths: (UnitPath | undefined)[];
  /** The set of each variable, and its column for the top of its range. */
  private readonly variables = new Map<Variable, { set: number; top: number }>();
  private readonly averages: Float64Array[] = [];
  private lastMix: Mix | undefined;

  /** The Lagrangian's prices must be those that gave the first paths. */
  constructor(lagrangian: Lagrangian, box: PriceBox, scale: Scale, firstPaths: readonly Path[]) {
    this.program = createProgram(WEIGHT_TOLERANCE * scale.megawatts);
    this.priceTolerance = PRICE_TOLERANCE * scale.price;
    this.lagrangian = lagrangian;
    this.box = box;
    this.scale = scale;
    this.sizes = lagrangian.sweep.units.map(({ size }) => size);
    this.references = firstPaths;
    this.paths = firstPaths.map(({ quantities, cost }, unit) => {
      this.program.addSet(this.sizes[unit], cost);
      return { quantities, cost, unit };
    });
    for (const row of lagrangian.rows) this.addRow(row);
    for (const [{ reducedCost }, { top }] of this.variables)
      if (reducedCost < 0 && top !== NONE) this.program.startFrom(top);
  }

  get pivots(): number {
    return this.program.pivots();
  }

  addRow(row: Row): void {
    const { program, references } = this;
    const index = program.addRow(row.target);
    this.duals.push(0);
    for (let unit = 0; unit < references.length; unit++) {
      const reference = row.contribution(unit, references[unit].quantities);
      if (reference !== 0) program.addOriginEntry(unit, index, reference);
      for (let member = program.columnCount(unit) - 1; member >= 0; member--) {
        const column = program.columnOf(unit, member);
        const { quantities } = this.pathOf(column);
        if (quantities !== references[unit].quantities)
          this.enter(unit, column, index, row.contribution(unit, quantities) - reference);
      }
    }
    for (const [variable, weight] of this.lagrangian.supply.entriesOf(row)) {
      const { set, top } = this.variables.get(variable) ?? this.addVariable(variable);
      if (variable.min !== 0) program.addOriginEntry(set, index, weight * variable.min);
      if (top !== NONE) program.addEntry(top, index, weight);
    }
  }

  /** Removes those of the rows that do not bind, and returns them. */
  removeLooseRows(among: (row: Row) => boolean): Set<Row> {
    const { program } = this;
    const { rows } = this.lagrangian;
    const gone = new Set(rows.filter((row, index) => program.isLoose(index) && among(row)));
    if (gone.size === 0) return gone;
    rows.forEach((row, index) => gone.has(row) && program.markLooseRow(index));
    program.removeMarkedRows();
    this.duals = this.duals.filter((_, index) => !gone.has(rows[index]));
    return gone;
  }

  /** Moves the rows' targets, and returns a function that moves them back. */
  shiftTargets(shiftOf: (row: Row) => number): () => void {
    const before = this.lagrangian.rows.map((row) => ({ row, target: row.target }));
    const move = (direction: number): void =>
      before.forEach(({ row, target }, index) => {
        row.target = target + direction * shiftOf(row);
        this.program.setTarget(index, row.target);
      });
    move(1);
    return () => move(0);
  }

  addPath(unit: number, { quantities, cost }: Path): void {
    const { rows } = this.lagrangian;
    const reference = this.references[unit];
    const column = this.program.addColumn(unit, (cost - reference.cost) / this.sizes[unit]);
    this.paths[column] = { quantities, cost, unit };
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const difference =
        row.contribution(unit, quantities) - row.contribution(unit, reference.quantities);
      this.enter(unit, column, index, difference);
    }
  }

  /** Bars the unit's columns that break its fixings, and frees the others. Returns whether any is left. */
  restrict(unit: number, fixings: Int8Array): boolean {
    const { program } = this;
    const on = ON * fixings.length;
    let allowed = false;
    for (let member = program.columnCount(unit) - 1; member >= 0; member--) {
      const column = program.columnOf(unit, member);
      const { quantities } = this.pathOf(column);
      let period = 0;
      while (
        period < fixings.length &&
        (fixings[period] === FREE || fixings[period] === quantities[on + period])
      )
        period++;
      program.bar(column, period < fixings.length);
      allowed ||= period === fixings.length;
    }
    return allowed;
  }

  /** For each unit asked, writes just under the value at these prices of its best allowed path. */
  writeCutoffs(prices: Float64Array, asked: Uint8Array, cutoffs: Float64Array): void {
    const { program } = this;
    program.beginRound();
    for (let row = 0; row < prices.length; row++) program.setTrialPrice(row, prices[row]);
    for (let unit = 0; unit < asked.length; unit++)
      if (asked[unit]) cutoffs[unit] = program.leastValue(unit, TIE);
  }

  /** Drops the paths that have been of no use for so many rounds. */
  forget(rounds: number): void {
    const { program, references } = this;
    program.dropUnused(references.length, rounds);
    for (let column; (column = program.nextDropped()) !== NONE; ) {
      const { unit, quantities } = this.pathOf(column);
      if (quantities !== references[unit].quantities)
        this.lagrangian.sweep.buffer.allocator.release(quantities);
      this.paths[column] = undefined;
    }
  }

  /** Optimises within the box, and sets each row's price. Returns whether it reached the optimum. */
  solve(slop: number, gap: number): boolean {
    const { program, scale, box, duals } = this;
    let highest = 0;
    for (let row = 0; row < duals.length; row++) {
      program.setBox(row, box.lowest(row), box.highest(row));
      highest = Math.max(highest, -box.lowest(row), box.highest(row));
    }
    const share = Math.min(PRICE_TOLERANCE, PRICE_TOLERANCE_PER_GAP * gap);
    this.priceTolerance = Math.max(share * scale.price, PRICE_ROUNDING * highest);
    this.lastMix = undefined;

    const sets = this.references.length + this.variables.size + duals.length;
    const optimal = program.optimise(PIVOTS_PER_SET * sets, this.priceTolerance, slop, scale.price);
    for (let row = 0; row < duals.length; row++) duals[row] = program.priceOf(row);
    return Boolean(optimal);
  }

  /** The MW by which the mix misses a row because its price is at the edge of its box. */
  shortage(index: number): number {
    if (this.box.isSuspended(index)) return 0;
    const shortfall = this.program.shortfallOf(index);
    return this.lagrangian.rows[index].equality ? Math.abs(shortfall) : Math.max(0, shortfall);
  }

  /** The MW by which the mix passes a row's target. */
  surplus(index: number): number {
    return Math.max(0, -this.program.shortfallOf(index));
  }

  /** Whether the box, rather than the row itself, is what holds the row's price. */
  isBoxed(index: number, tolerance: number): boolean {
    return (
      this.shortage(index) > tolerance ||
      (this.surplus(index) > tolerance && this.box.lowest(index) > 0)
    );
  }

  /** The cost of the mix, and what its slacks add to that. */
  objective(): { cost: number; slacks: number } {
    return {
      cost: this.lagrangian.fixedCost + this.program.cost(),
      slacks: this.program.slackCost(),
    };
  }

  /** The units that the mix takes more than one path of. */
  mixedUnits(): MixedUnit[] {
    const { program, sizes } = this;
    const least = LEAST_WEIGHT * WEIGHT_TOLERANCE * this.scale.megawatts;
    const partsOf = new Map<number, MixedUnit['parts'][number][]>();
    for (let position = 0; position < this.duals.length; position++) {
      const column = program.basicColumnAt(position);
      const path = column === NONE ? undefined : this.paths[column];
      if (!path || program.weightOf(column) <= least) continue;
      const part = { path: path.quantities, share: program.weightOf(column) / sizes[path.unit] };
      if (!partsOf.get(path.unit)?.push(part)) partsOf.set(path.unit, [part]);
    }
    return Array.from(partsOf, ([unit, parts]) => {
      const share = parts.reduce((rest, part) => rest - part.share, 1);
      if (share * sizes[unit] > least) parts.push({ path: this.keyPath(unit), share });
      return { unit, size: sizes[unit], parts };
    }).sort((a, b) => a.unit - b.unit);
  }

  /** The sum over the units of the mix at some indices of a path, for far less work than the mix. */
  totalsAt(indices: Int32Array): Float64Array {
    const { program, sizes } = this;
    const totals = new Float64Array(indices.length);
    for (let unit = 0; unit < sizes.length; unit++) addAt(totals, 1, this.keyPath(unit), indices);
    for (let position = 0; position < this.duals.length; position++) {
      const column = program.basicColumnAt(position);
      const path = column === NONE ? undefined : this.paths[column];
      if (!path) continue;
      const share = program.weightOf(column) / sizes[path.unit];
      addAt(totals, share, path.quantities, indices);
      addAt(totals, -share, this.keyPath(path.unit), indices);
    }
    return totals;
  }

  /** Valid until the next `solve`. */
  mix(): Mix {
    if (this.lastMix) return this.lastMix;
    const paths = this.references.map((_, unit) => this.keyPath(unit));
    for (const { unit, parts } of this.mixedUnits())
      paths[unit] = average(parts, (this.averages[unit] ??= new Float64Array(paths[unit].length)));
    return (this.lastMix = { paths, value: this.value });
  }

  private readonly value = (variable: Variable): number => {
    const top = this.variables.get(variable)?.top ?? NONE;
    const above = top === NONE ? 0 : Math.max(0, this.program.weightOf(top));
    return Math.min(variable.max, variable.min + above);
  };

  private addVariable(variable: Variable): { set: number; top: number } {
    const { min, max, cost } = variable;
    const set = this.program.addSet(max - min, cost * min);
    const place = { set, top: max > min ? this.program.addColumn(set, cost) : NONE };
    this.variables.set(variable, place);
    return place;
  }

  private enter(unit: number, column: number, row: number, difference: number): void {
    const entry = difference / this.sizes[unit];
    if (Math.abs(entry) > ENTRY_ROUNDING) this.program.addEntry(column, row, entry);
  }

  /** The path that takes whatever share of the unit its basic columns do not. */
  private keyPath(unit: number): Float64Array {
    return this.pathOf(this.program.keyOf(unit)).quantities;
  }

  private pathOf(column: number): UnitPath {
    const path = this.paths[column];
    if (!path) throw new Error('A column of a unit has no path.');
    return path;
  }
}

/** Measured from the first part, so that a quantity on which all agree is exact. */
function average(parts: MixedUnit['parts'], mixed: Float64Array): Float64Array {
  const first = parts[0].path;
  mixed.set(first);
  for (let part = 1; part < parts.length; part++) {
    const { path, share } = parts[part];
    for (let index = 0; index < mixed.length; index++)
      mixed[index] += share * (path[index] - first[index]);
  }
  return mixed;
}
