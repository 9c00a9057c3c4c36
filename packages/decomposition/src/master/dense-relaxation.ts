import type { Control, Fixings, Prices, System } from '@switchcurve/model';
import type { FirstPrices } from '../prices/first-prices';
import { provesInfeasible } from '../prices/infeasibility';
import type { Lagrangian } from '../prices/lagrangian';
import { PriceBox } from '../prices/price-box';
import { largest, type Scale } from '../prices/scale';
import type { Goal, MixedUnit, Relaxation, Relaxed, RowPrices } from '../relaxation';
import type { UnitModel } from '../response/unit-model';
import type { Coupling } from '../rows/coupling';
import type { Mix, Row } from '../rows/row';
import { ROUNDS } from '../tuning';
import { Master } from './master';
import { Pace } from './pace';
import { Pricing } from './pricing';

/** A row may be missed by this share of the peak load. */
const FEASIBILITY = 1e-9;
/** Prices this many times the typical price may prove that no mix is feasible. */
const SUSPECT_PRICE = 100;
const HOPELESS_PRICE = 1e9;
const MAX_ROUNDS = 2000;

/** The convex-hull relaxation, by column generation over whole paths, with the prices held in a box. */
export class DenseRelaxation implements Relaxation {
  readonly system: System;
  readonly units: readonly UnitModel[];
  readonly coupling: Coupling;
  readonly scale: Scale;
  readonly tolerance: number;
  readonly firstBound: number;
  private readonly control: Control;
  private readonly lagrangian: Lagrangian;
  private readonly box: PriceBox;
  private readonly master: Master;
  private readonly pricing: Pricing;
  private readonly roundsRemembered: number;
  /** The prices of the highest bound in the last `solve` that raised one, and the rows at that time. */
  private best: { readonly rows: readonly Row[]; readonly prices: Float64Array };
  private simplexWork = 0;

  constructor(first: FirstPrices, control: Control) {
    const { system, coupling, lagrangian, scale, prices, bound } = first;
    const { buffer, leaders, units } = lagrangian.sweep;
    this.system = system;
    this.units = units;
    this.coupling = coupling;
    this.scale = scale;
    this.tolerance = FEASIBILITY * scale.megawatts;
    this.firstBound = bound;
    this.control = control;
    this.lagrangian = lagrangian;
    this.best = { rows: lagrangian.rows.slice(), prices };
    this.box = new PriceBox(lagrangian.rows, prices, scale.price);
    const firstPaths = Array.from(leaders, (leader) => buffer.copyPath(leader));
    this.master = new Master(lagrangian, this.box, scale, firstPaths);
    this.pricing = new Pricing(lagrangian, this.master, system.periods);
    this.roundsRemembered = Math.max(
      ROUNDS.shortestMemory,
      Math.min(ROUNDS.longestMemory, ROUNDS.unitRoundsRemembered / units.length),
    );
  }

  get work(): number {
    return this.pricing.work + this.simplexWork;
  }

  restrict(fixings: Fixings): void {
    this.pricing.restrict(fixings);
  }

  async solve(goal: Goal): Promise<Relaxed> {
    const { tolerance, cutoff = Infinity, floor = -Infinity, roughness = 0 } = goal;
    const { onBound, control = this.control } = goal;
    const { master, lagrangian, box, pricing, isBoxed } = this;
    if (!pricing.rescueStranded(box.towards(master.duals, 0))) return unsolved(Infinity);

    const pace = new Pace(this.units.length, floor, tolerance);
    let bound = floor;
    for (let round = 0; round < MAX_ROUNDS && !control.shouldStop(); round++) {
      // Mix the paths in hand.
      const { optimal, feasible, cost, boxedCost } = this.mixColumns(pace.slop, tolerance);
      const room = cutoff < Infinity ? cutoff - boxedCost : 0;
      const margin = Math.max(tolerance * Math.abs(cost), roughness * room);
      if (this.addBrokenRows(feasible)) continue;
      if (feasible && cost - bound <= margin) return { bound, cost };
      // While the boxed master is still good enough, the columns in hand may do with a wider box.
      if (optimal && boxedCost - bound <= margin && box.widen(isBoxed)) continue;

      // Ask the units for better ones.
      const prices = box.towards(master.duals, pace.step);
      const value = pricing.round(prices, lagrangian.everyone);
      if (value > bound) [bound, this.best] = [value, { rows: lagrangian.rows.slice(), prices }];
      onBound?.(bound);
      if (bound >= cutoff) return unsolved(bound);

      // Move the box.
      const { newColumns } = pricing;
      const { rose, exhausted } = pace.adjust({
        value,
        newColumns,
        optimal,
        feasible,
        boxedCost,
        margin,
      });
      if (feasible && (cost - bound <= margin || (exhausted && !this.boxBinds()))) {
        if (rose) box.recentre(prices, isBoxed, 0);
        return { bound, cost };
      }
      if (rose || exhausted) {
        box.recentre(prices, isBoxed, exhausted ? 2 : 1);
        const highest = largest(prices) / this.scale.price;
        const suspect = !feasible && highest > SUSPECT_PRICE;
        if (suspect && provesInfeasible(lagrangian, prices, value, this.tolerance))
          return unsolved(Infinity);
        if (highest > HOPELESS_PRICE) break;
      }
      master.forget(this.roundsRemembered);
      await control.pause();
    }
    return unsolved(bound);
  }

  mix(): Mix {
    return this.master.mix();
  }

  mixedUnits(): MixedUnit[] {
    return this.master.mixedUnits();
  }

  mixPrices(): Prices {
    return this.coupling.prices(this.lagrangian.rows, this.master.duals);
  }

  boundPrices(): Prices {
    return this.coupling.prices(this.best.rows, this.best.prices);
  }

  missedRows(): Row[] {
    return this.lagrangian.rows.filter((_, index) => this.master.shortage(index) > this.tolerance);
  }

  looseRows(): Set<Row> {
    const { lagrangian, master, tolerance } = this;
    return new Set(lagrangian.rows.filter((_, index) => master.surplus(index) > tolerance));
  }

  addRow(row: Row): void {
    this.lagrangian.add(row);
    this.box.add(row);
    this.master.addRow(row);
  }

  suspend(row: Row, suspended: boolean): void {
    this.box.suspend(row, suspended);
  }

  removeLooseRows(among: (row: Row) => boolean): Set<Row> {
    const gone = this.master.removeLooseRows(among);
    this.box.remove(gone);
    this.lagrangian.remove(gone);
    return gone;
  }

  shiftTargets(shiftOf: (row: Row) => number): () => void {
    return this.master.shiftTargets(shiftOf);
  }

  checkpoint(): RowPrices {
    return this.box.centres();
  }

  returnTo(checkpoint: RowPrices): void {
    this.box.returnTo(checkpoint);
  }

  private readonly isBoxed = (index: number): boolean => this.master.isBoxed(index, this.tolerance);

  private boxBinds(): boolean {
    return this.lagrangian.rows.some((_, index) => this.isBoxed(index));
  }

  /** Solves the master. `boxedCost` charges what the mix misses at the prices of the box's edges. */
  private mixColumns(
    slop: number,
    gap: number,
  ): { optimal: boolean; feasible: boolean; cost: number; boxedCost: number } {
    const { master } = this;
    const { pivots } = master;
    const optimal = master.solve(slop, gap);
    this.simplexWork += (master.pivots - pivots) * this.lagrangian.rows.length;
    const { cost, slacks } = master.objective();
    const feasible = optimal && this.missedRows().length === 0;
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

function unsolved(bound: number): Relaxed {
  return { bound, cost: Infinity };
}
