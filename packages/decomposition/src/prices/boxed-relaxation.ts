import type { Control, Prices, System } from '@switchcurve/model';
import type { Relaxed, RowPrices } from '../relaxation';
import type { UnitModel } from '../response/unit-model';
import type { Coupling } from '../rows/coupling';
import type { Mix, Row } from '../rows/row';
import type { FirstPrices } from './first-prices';
import { provesInfeasible } from './infeasibility';
import type { Lagrangian } from './lagrangian';
import { PriceBox } from './price-box';
import { largest, type Scale } from './scale';

/** A row may be missed by this share of the peak load. */
const FEASIBILITY = 1e-9;
/** Prices this many times the typical price may prove that no mix is feasible. */
const SUSPECT_PRICE = 100;
const HOPELESS_PRICE = 1e9;
export const MAX_ROUNDS = 2000;

/** What the dense and the sparse relaxation share: the rows, the box around their prices, and the best prices. */
export abstract class BoxedRelaxation {
  readonly system: System;
  readonly units: readonly UnitModel[];
  readonly coupling: Coupling;
  readonly scale: Scale;
  readonly tolerance: number;
  readonly firstBound: number;
  protected readonly control: Control;
  protected readonly lagrangian: Lagrangian;
  protected readonly box: PriceBox;
  /** The prices of the highest bound in the last `solve` that raised one, and the rows at that time. */
  private best: { readonly rows: readonly Row[]; readonly prices: Float64Array };

  constructor(
    { system, coupling, lagrangian, scale, prices, bound }: FirstPrices,
    control: Control,
  ) {
    this.system = system;
    this.units = lagrangian.sweep.units;
    this.coupling = coupling;
    this.scale = scale;
    this.tolerance = FEASIBILITY * scale.megawatts;
    this.firstBound = bound;
    this.control = control;
    this.lagrangian = lagrangian;
    this.best = { rows: lagrangian.rows.slice(), prices };
    this.box = new PriceBox(lagrangian.rows, prices, scale.price);
  }

  abstract mix(): Mix;

  /** The sum over the units of the mix, at some indices of a path. */
  protected abstract totalsAt(indices: Int32Array): Float64Array;

  addRow(row: Row): void {
    this.lagrangian.add(row);
    this.box.add(row);
  }

  suspend(row: Row, suspended: boolean): void {
    this.box.suspend(row, suspended);
  }

  boundPrices(): Prices {
    return this.coupling.prices(this.best.rows, this.best.prices);
  }

  checkpoint(): RowPrices {
    return this.box.centres();
  }

  returnTo(checkpoint: RowPrices): void {
    this.box.returnTo(checkpoint);
  }

  protected keepAsBest(prices: Float64Array): void {
    this.best = { rows: this.lagrangian.rows.slice(), prices };
  }

  /** Adds the reserve rows that the mix breaks and, if asked, every other. Returns whether there were any. */
  protected addBrokenRows(all: boolean): boolean {
    const { coupling, tolerance } = this;
    const rows = [
      ...coupling.brokenReserves((indices) => this.totalsAt(indices), tolerance),
      ...(all && coupling.watchesAny ? coupling.brokenRows(this.mix(), tolerance) : []),
    ];
    for (const row of rows) this.addRow(row);
    return rows.length > 0;
  }

  protected removeRows(gone: Set<Row>): Set<Row> {
    this.box.remove(gone);
    this.lagrangian.remove(gone);
    return gone;
  }

  /**
   * How a `solve` ends, if the prices that gave `value` have run so high that it must: with a proof
   * that no mix is feasible, or with just the bound so far.
   */
  protected endAt(
    prices: Float64Array,
    value: number,
    feasible: boolean,
    bound: number,
  ): Relaxed | undefined {
    const highest = largest(prices) / this.scale.price;
    const suspect = !feasible && highest > SUSPECT_PRICE;
    if (suspect && provesInfeasible(this.lagrangian, prices, value, this.tolerance))
      return unsolved(Infinity);
    return highest > HOPELESS_PRICE ? unsolved(bound) : undefined;
  }
}

export function unsolved(bound: number): Relaxed {
  return { bound, cost: Infinity };
}
