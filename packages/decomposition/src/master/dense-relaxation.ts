import type { Control, Fixings, Prices } from '@switchcurve/model';
import { BoxedRelaxation, MAX_ROUNDS, unsolved } from '../prices/boxed-relaxation';
import type { FirstPrices } from '../prices/first-prices';
import type { Goal, MixedUnit, Relaxation, Relaxed } from '../relaxation';
import type { Mix, Row } from '../rows/row';
import { ROUNDS } from '../tuning';
import { Master } from './master';
import { Pace } from './pace';
import { Pricing } from './pricing';

/** The convex-hull relaxation, by column generation over whole paths, with the prices held in a box. */
export class DenseRelaxation extends BoxedRelaxation implements Relaxation {
  readonly isSparse = false;
  private readonly master: Master;
  private readonly pricing: Pricing;
  private readonly roundsRemembered: number;
  private simplexWork = 0;

  constructor(first: FirstPrices, control: Control) {
    super(first, control);
    const { system, lagrangian, scale } = first;
    const { buffer, leaders, units } = lagrangian.sweep;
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
      if (value > bound) this.keepAsBest(prices);
      bound = Math.max(bound, value);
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
      if (feasible && (cost - bound <= margin || (exhausted && !box.binds(isBoxed)))) {
        if (rose) box.recentre(prices, isBoxed, 0);
        return { bound, cost };
      }
      if (rose || exhausted) {
        box.recentre(prices, isBoxed, exhausted ? 2 : 1);
        const end = this.endAt(prices, value, feasible, bound);
        if (end) return end;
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

  missedRows(): Row[] {
    return this.lagrangian.rows.filter((_, index) => this.master.shortage(index) > this.tolerance);
  }

  looseRows(): Set<Row> {
    const { lagrangian, master, tolerance } = this;
    return new Set(lagrangian.rows.filter((_, index) => master.surplus(index) > tolerance));
  }

  override addRow(row: Row): void {
    super.addRow(row);
    this.master.addRow(row);
  }

  removeLooseRows(among: (row: Row) => boolean): Set<Row> {
    return this.removeRows(this.master.removeLooseRows(among));
  }

  shiftTargets(shiftOf: (row: Row) => number): () => void {
    return this.master.shiftTargets(shiftOf);
  }

  protected totalsAt(indices: Int32Array): Float64Array {
    return this.master.totalsAt(indices);
  }

  private readonly isBoxed = (index: number): boolean => this.master.isBoxed(index, this.tolerance);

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
}
