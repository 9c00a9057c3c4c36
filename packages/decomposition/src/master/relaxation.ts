import type { Control, Fixings, Prices, System } from '@switchcurve/model';
import type { Lagrangian } from '../prices/lagrangian';
import type { Scale } from '../prices/scale';
import { pathValue } from '../response/path';
import type { Coupling } from '../rows/coupling';
import type { Row } from '../rows/row';
import { costCeiling } from './cost-ceiling';
import { Master, pathOf } from './master';

const env = (k: string, d: number): number => +((globalThis.process?.env ?? {})[k] ?? d);
/** A row may be missed by this share of the peak load. */
const FEASIBILITY = 1e-9;
/** A new row's price may move by this share of the typical price, until its box widens. */
const FIRST_REACH = env('FR', 0.03);
const WIDENING = env('WI', 2);
const NARROWING = env('NA', 0.7);
const LEAST_REACH = env('LR', 0.01);
/** Prices this many times the typical price may prove that no mix is feasible. */
const SUSPECT_PRICE = 100;
const HOPELESS_PRICE = 1e9;
/** Magnified this much, prices drown out the costs. */
const MAGNIFICATION = 1e12;
/** The cutoff of a unit's response lies this share of its sums under its best column, so that ties end early. */
const TIE = 1e-13;
const ROUNDS_REMEMBERED = env('RR', 20);
const MAX_ROUNDS = 2000;
const BOLDNESS = env('BO', 0.3);
/** The master passes over a pivot that could gain less than this share of the gap that is left. */
const SLOP = env('SL', 0.15);

export interface Goal {
  /** The relative gap between the mix and the bound at which to stop. */
  readonly tolerance: number;
  /** Stop once the bound reaches this. */
  readonly cutoff?: number;
  /** A bound already known for these fixings. */
  readonly floor?: number;
  /** A mix that costs less than the cutoff needs a bound only within this share of the difference. */
  readonly roughness?: number;
  readonly onBound?: (bound: number) => void;
}

export interface Relaxed {
  /** True however the search for prices ended. `Infinity` proves that nothing keeps the fixings. */
  readonly bound: number;
  /** The cost of the master's mix if that meets every row, or else `Infinity`. */
  readonly cost: number;
}

/**
 * The convex-hull relaxation under some fixings, solved by column generation with the prices held
 * in a box around the best so far. It keeps its columns, basis and prices from one call to the next.
 */
export class Relaxation {
  readonly system: System;
  readonly coupling: Coupling;
  readonly lagrangian: Lagrangian;
  readonly scale: Scale;
  readonly master: Master;
  /** The bound at the first prices, under the first fixings. */
  readonly firstBound: number;
  /** MW. */
  readonly tolerance: number;
  /** A measure of effort that does not depend on the clock: unit-periods priced, and simplex work. */
  work = 0;

  control: Control;
  /** A lower bound on each unit's best response at the prices last evaluated. */
  readonly values: Float64Array;

  /** Marks the units that have no column under their fixings. */
  private readonly stranded: Uint8Array;
  private rowPrices: Float64Array = new Float64Array(0);
  private newColumns = 0;

  constructor(
    system: System,
    coupling: Coupling,
    lagrangian: Lagrangian,
    scale: Scale,
    firstBound: number,
    control: Control,
  ) {
    this.system = system;
    this.coupling = coupling;
    this.lagrangian = lagrangian;
    this.scale = scale;
    this.control = control;
    this.tolerance = FEASIBILITY * scale.megawatts;
    this.firstBound = firstBound;
    const { board, leaders } = lagrangian.sweep;
    const firstPaths = Array.from(leaders, (leader) => board.copyPath(leader));
    this.master = new Master(lagrangian, scale, firstPaths);
    this.values = new Float64Array(firstPaths.length);

    this.stranded = new Uint8Array(firstPaths.length);
    for (const row of lagrangian.rows) row.reach = this.firstReach(row);
  }

  private firstReach({ centre }: Row): number {
    return FIRST_REACH * Math.max(this.scale.price, Math.abs(centre));
  }

  addRow(row: Row): void {
    row.reach = env('NR', 4) * this.firstReach(row);
    this.master.addRow(row);
  }

  restrict(fixings: Fixings): void {
    const { periods } = this.system;
    const { board } = this.lagrangian.sweep;
    const held = board.fixings;
    for (let index = 0; index < fixings.length; index++) {
      if (fixings[index] === held[index]) continue;
      const unit = Math.floor(index / periods);
      for (const end = (unit + 1) * periods; index < end; index++) held[index] = fixings[index];
      index--;
      this.stranded[unit] = Number(!this.master.restrict(unit, board.unitFixings[unit]));
    }
  }

  async solve(goal: Goal): Promise<Relaxed> {
    const { tolerance, cutoff = Infinity, floor = -Infinity, roughness = 0, onBound } = goal;
    const { master, lagrangian, control } = this;
    const unsolved = (bound: number): Relaxed => ({ bound, cost: Infinity });
    if (!this.findColumnsForStranded()) return unsolved(Infinity);

    let bound = floor;
    let centreValue = env('CV', 1) ? floor : -Infinity;
    let boldness = BOLDNESS;
    let bestValue = env('CV', 1) ? floor : -Infinity;
    const slopShare = SLOP / Math.sqrt(1 + master.blocks.length);
    let slop = floor > -Infinity ? slopShare * tolerance * Math.abs(floor) : 0;
    for (let round = 0; round < MAX_ROUNDS && !control.shouldStop(); round++) {
      const pivots = master.simplex.pivots;
      const optimal = master.solve(slop);
      this.work += (master.simplex.pivots - pivots) * lagrangian.rows.length;
      const { cost, slacks } = master.objective();
      const room = cutoff < Infinity ? cutoff - cost - slacks : 0;
      const margin = Math.max(tolerance * Math.abs(cost), roughness * room);
      const feasible =
        optimal && lagrangian.rows.every((_, index) => master.shortage(index) <= this.tolerance);
      if (this.addBrokenRows(feasible)) continue;
      if (feasible && cost - bound <= margin) return { bound, cost };

      // While the boxed master is still good enough, the columns in hand may do with a wider box.
      const hopeful = optimal && cost + slacks - bound <= margin;
      if (hopeful && env('HO', 1) && this.widen()) continue;

      master.round++;
      for (const row of lagrangian.rows)
        row.price = row.idle ? 0 : row.centre + boldness * (row.dual - row.centre);
      const value = this.evaluate(lagrangian.everyone);
      if (env('LOG', 0))
        console.log(
          round,
          value.toFixed(2),
          (cost + slacks).toFixed(2),
          feasible,
          lagrangian.rows.length,
          this.newColumns,
          master.simplex.pivots - pivots,
          performance.now().toFixed(0),
        );
      if (value > bestValue) for (const row of lagrangian.rows) row.best = row.price;
      bestValue = Math.max(bestValue, value);
      bound = Math.max(bound, value);
      onBound?.(bound);
      if (bound >= cutoff) return unsolved(bound);

      const stalled = this.newColumns === 0 && boldness === 1;
      boldness =
        this.newColumns <= env('NC', 0) * lagrangian.rows.length
          ? 1
          : feasible && value > centreValue
            ? env('BF', 0.7)
            : BOLDNESS;
      const exhausted = optimal && ((stalled && slop === 0) || cost + slacks - value <= margin);
      slop = stalled
        ? 0
        : slopShare * Math.max(margin, cost + slacks - Math.max(value, centreValue));
      const boxed = lagrangian.rows.some((_, index) => master.isBoxed(index, this.tolerance));
      if (feasible && (cost - bound <= margin || (exhausted && !boxed))) {
        if (value > centreValue) this.recentre(1);
        return { bound, cost };
      }
      if (value > centreValue || exhausted) {
        centreValue = value;
        if (exhausted) boldness = 1;
        const highest = this.recentre(exhausted ? 2 * WIDENING : WIDENING) / this.scale.price;
        if (!feasible && highest > SUSPECT_PRICE && this.provesInfeasible(value))
          return unsolved(Infinity);
        if (highest > HOPELESS_PRICE) break;
      }
      master.forget(ROUNDS_REMEMBERED);
      await control.pause();
    }
    return unsolved(bound);
  }

  /** Widens the box where it binds, short of suspect prices. Returns whether it did. */
  private widen(): boolean {
    const boxed = this.lagrangian.rows.filter((_, index) =>
      this.master.isBoxed(index, this.tolerance),
    );
    const narrow = boxed.filter(
      ({ reach, centre }) => reach < env('WM', 0.5) * Math.max(this.scale.price, Math.abs(centre)),
    );
    for (const row of narrow) row.reach *= 2 * WIDENING;
    return narrow.length > 0;
  }

  /** Moves the box to the present prices, and widens it where it binds. Returns the highest price. */
  private recentre(widening: number): number {
    let highest = 0;
    this.lagrangian.rows.forEach((row, index) => {
      row.centre = row.price;
      row.reach = this.master.isBoxed(index, this.tolerance)
        ? widening * row.reach
        : Math.max(
            NARROWING * row.reach,
            LEAST_REACH * Math.max(this.scale.price, Math.abs(row.centre)),
          );
      highest = Math.max(highest, Math.abs(row.price));
    });
    return highest;
  }

  /** The prices that gave the last `solve` its highest bound. */
  prices(): Prices {
    return this.coupling.prices(this.lagrangian.rows, (row) => row.best);
  }

  /** The rows' centres, to come back to. */
  centres(): Map<Row, number> {
    return new Map(this.lagrangian.rows.map((row) => [row, row.centre]));
  }

  returnTo(centres: ReadonlyMap<Row, number>): void {
    for (const row of this.lagrangian.rows) {
      row.centre = centres.get(row) ?? 0;
      row.reach = this.firstReach(row) * env('RT', 1);
    }
  }

  private addBrokenRows(feasible: boolean): boolean {
    const { coupling, tolerance } = this;
    const mix = this.master.mix();
    const rows = [
      ...coupling.brokenReserves(mix, tolerance),
      ...(feasible || env('EAGER', 0) ? coupling.brokenRows(mix, tolerance) : []),
    ];
    for (const row of rows) this.addRow(row);
    return rows.length > 0;
  }

  private findColumnsForStranded(): boolean {
    const { stranded, values } = this;
    if (!stranded.includes(1)) return true;
    for (const row of this.lagrangian.rows) row.price = row.idle ? 0 : row.centre;
    this.evaluate(stranded);
    for (let unit = 0; unit < stranded.length; unit++)
      if (values[unit] < Infinity) stranded[unit] = 0;
    return !stranded.includes(1);
  }

  /** Whether the bound at the present prices, magnified, passes what any schedule could cost. */
  private provesInfeasible(value: number): boolean {
    const { lagrangian } = this;
    const { rows } = lagrangian;
    const ceiling = costCeiling(lagrangian);
    const passes = (bound: number): boolean =>
      bound -
        0.1 * this.tolerance * rows.reduce((most, row) => Math.max(most, Math.abs(row.price)), 0) >
      ceiling;
    if (passes(value)) return true;
    for (const row of rows) row.price *= MAGNIFICATION;
    const proved = passes(lagrangian.evaluate(true));
    for (const row of rows) row.price /= MAGNIFICATION;
    return proved;
  }

  /** Asks units for their best responses at the rows' prices, and adds those that beat their columns. */
  evaluate(asked: Uint8Array): number {
    const { lagrangian, master, values } = this;
    const { sweep, rows } = lagrangian;
    const { board, leaders } = sweep;
    lagrangian.post();
    if (this.rowPrices.length !== rows.length) this.rowPrices = new Float64Array(rows.length);
    rows.forEach((row, index) => (this.rowPrices[index] = row.price));
    for (let unit = 0; unit < values.length; unit++) {
      if (asked[unit]) board.cutoffs[unit] = values[unit] = this.cutoff(unit);
    }
    sweep.run(asked, true);
    this.work += board.taskCount * this.system.periods;
    (globalThis as any).SWP += (board.taskCount * this.system.periods) / 1e4;

    this.newColumns = 0;
    for (let unit = 0; unit < values.length; unit++) {
      if (!asked[unit]) continue;
      const leader = leaders[unit];
      const gain = (values[unit] - board.values[leader]) / master.blocks[unit].total;
      values[unit] = Math.min(values[unit], board.values[leader]);
      if (!(gain > 2 * master.simplex.tolerances.price)) continue;
      master.addPath(unit, board.copyPath(leader));
      this.newColumns++;
    }
    return lagrangian.bound(values);
  }

  /** Just under the value of the unit's best allowed column. */
  private cutoff(unit: number): number {
    const { columns } = this.master.blocks[unit];
    let best = -1;
    let least = Infinity;
    for (let index = 0; index < columns.length; index++) {
      const value = columns[index].barred ? Infinity : columns[index].value(this.rowPrices);
      if (value >= least) continue;
      best = index;
      least = value;
    }
    if (best < 0) return Infinity;
    columns[best].lastUsed = this.master.round;
    const path = pathOf(columns[best]);
    const value = pathValue(path, this.lagrangian.sweep.board.pricesOf(unit));
    return value - TIE * (Math.abs(value) + Math.abs(path.cost));
  }
}
