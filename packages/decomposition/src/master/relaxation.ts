import type { Control, Fixings, Prices, System } from '@switchcurve/model';
import type { Lagrangian } from '../prices/lagrangian';
import type { Scale } from '../prices/scale';
import type { Coupling } from '../rows/coupling';
import type { Row } from '../rows/row';
import { provesInfeasible } from './infeasibility';
import { Master } from './master';
import { PriceBox } from './price-box';
import { Pricing } from './pricing';

/** A row may be missed by this share of the peak load. */
const FEASIBILITY = 1e-9;
/** Prices this many times the typical price may prove that no mix is feasible. */
const SUSPECT_PRICE = 100;
const HOPELESS_PRICE = 1e9;
/** An unused column is kept for this many rounds over the number of units, within these limits. */
const UNIT_ROUNDS_REMEMBERED = 4000;
const SHORTEST_MEMORY = 2;
const LONGEST_MEMORY = 20;
const MAX_ROUNDS = 2000;
/** The units are asked this share of the way from the box's centre to the master's prices. */
const CAUTIOUS = 0.3;
const AFTER_A_RISE = 0.7;
/** The master passes over a pivot that could gain less than this share of the gap that is left. */
const SLOP = 0.15;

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
  readonly box: PriceBox;
  /** The bound at the first prices, under the first fixings. */
  readonly firstBound: number;
  /** MW. */
  readonly tolerance: number;
  control: Control;
  private readonly pricing: Pricing;
  private readonly roundsRemembered: number;
  private simplexWork = 0;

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
    const { buffer, leaders } = lagrangian.sweep;
    const firstPaths = Array.from(leaders, (leader) => buffer.copyPath(leader));
    this.master = new Master(lagrangian, scale, firstPaths);
    this.box = new PriceBox(lagrangian, this.master, scale, this.tolerance);
    this.pricing = new Pricing(lagrangian, this.master, system.periods);
    this.roundsRemembered = Math.max(
      SHORTEST_MEMORY,
      Math.min(LONGEST_MEMORY, UNIT_ROUNDS_REMEMBERED / firstPaths.length),
    );
  }

  /** A measure of effort that does not depend on the clock. */
  get work(): number {
    return this.pricing.work + this.simplexWork;
  }

  addRow(row: Row): void {
    this.box.admit(row);
    this.master.addRow(row);
  }

  restrict(fixings: Fixings): void {
    this.pricing.restrict(fixings);
  }

  /** The prices that gave the last `solve` its highest bound. */
  prices(): Prices {
    return this.coupling.prices(this.lagrangian.rows, (row) => row.best);
  }

  async solve(goal: Goal): Promise<Relaxed> {
    const { tolerance, cutoff = Infinity, floor = -Infinity, roughness = 0, onBound } = goal;
    const { master, lagrangian, control, box, pricing } = this;
    const unsolved = (bound: number): Relaxed => ({ bound, cost: Infinity });
    if (!pricing.rescueStranded()) return unsolved(Infinity);

    let bound = floor;
    let centreValue = floor;
    let boldness = CAUTIOUS;
    const slopShare = SLOP / Math.sqrt(1 + master.sets.length);
    let slop = floor > -Infinity ? slopShare * tolerance * Math.abs(floor) : 0;
    for (let round = 0; round < MAX_ROUNDS && !control.shouldStop(); round++) {
      const { optimal, feasible, cost, boxedCost } = this.mixColumns(slop, tolerance);
      const room = cutoff < Infinity ? cutoff - boxedCost : 0;
      const margin = Math.max(tolerance * Math.abs(cost), roughness * room);
      if (this.addBrokenRows(feasible)) continue;
      if (feasible && cost - bound <= margin) return { bound, cost };
      // While the boxed master is still good enough, the columns in hand may do with a wider box.
      if (optimal && boxedCost - bound <= margin && box.widen()) continue;

      master.round++;
      box.aim(boldness);
      const value = pricing.round(lagrangian.everyone);
      if (value > bound) for (const row of lagrangian.rows) row.best = row.price;
      bound = Math.max(bound, value);
      onBound?.(bound);
      if (bound >= cutoff) return unsolved(bound);

      const rose = value > centreValue;
      const stalled = pricing.newColumns === 0 && boldness === 1;
      const exhausted = optimal && ((stalled && slop === 0) || boxedCost - value <= margin);
      if (feasible && (cost - bound <= margin || (exhausted && !box.binds()))) {
        if (rose) box.recentre(0);
        return { bound, cost };
      }
      if (pricing.newColumns === 0 || exhausted) boldness = 1;
      else boldness = feasible && rose ? AFTER_A_RISE : CAUTIOUS;
      slop = stalled ? 0 : slopShare * Math.max(margin, boxedCost - Math.max(value, centreValue));

      if (rose || exhausted) {
        centreValue = value;
        box.recentre(exhausted ? 2 : 1);
        const highest = lagrangian.highestPrice() / this.scale.price;
        const suspect = !feasible && highest > SUSPECT_PRICE;
        if (suspect && provesInfeasible(lagrangian, value, this.tolerance))
          return unsolved(Infinity);
        if (highest > HOPELESS_PRICE) break;
      }
      master.forget(this.roundsRemembered);
      await control.pause();
    }
    return unsolved(bound);
  }

  /** Solves the master. `boxedCost` charges what the mix misses at the prices of the box's edges. */
  private mixColumns(
    slop: number,
    gap: number,
  ): {
    optimal: boolean;
    feasible: boolean;
    cost: number;
    boxedCost: number;
  } {
    const { master, tolerance } = this;
    const { rows } = this.lagrangian;
    const { pivots } = master.simplex;
    const optimal = master.solve(slop, gap);
    this.simplexWork += (master.simplex.pivots - pivots) * rows.length;
    const { cost, slacks } = master.objective();
    const feasible = optimal && rows.every((_, index) => master.shortage(index) <= tolerance);
    return { optimal, feasible, cost, boxedCost: cost + slacks };
  }

  private addBrokenRows(feasible: boolean): boolean {
    const { coupling, tolerance } = this;
    const mix = this.master.mix();
    const rows = [
      ...coupling.brokenReserves(mix, tolerance),
      ...(feasible ? coupling.brokenRows(mix, tolerance) : []),
    ];
    for (const row of rows) this.addRow(row);
    return rows.length > 0;
  }
}
