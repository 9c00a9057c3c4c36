import type { Lagrangian } from '../prices/lagrangian';
import type { Scale } from '../prices/scale';
import type { Row } from '../rows/row';
import type { Master } from './master';

/** A row's price may at first move by this share of its size, and never by less than the least. */
const FIRST_REACH = 0.03;
const LEAST_REACH = 0.01;
/** A row that is added later has no price yet, so it starts this many times as wide. */
const NEWCOMER = 4;
/** Past this share of its size, a box widens only after the units have answered its prices. */
const WIDEST_UNASKED = 0.5;
const WIDENING = 2;
const NARROWING = 0.7;

export type Centres = ReadonlyMap<Row, number>;

/** The box around the best prices so far, which keeps the master's prices from swinging. */
export class PriceBox {
  private readonly lagrangian: Lagrangian;
  private readonly master: Master;
  private readonly scale: Scale;
  private readonly tolerance: number;

  /** `tolerance` is the MW by which a row may be missed. */
  constructor(lagrangian: Lagrangian, master: Master, scale: Scale, tolerance: number) {
    this.lagrangian = lagrangian;
    this.master = master;
    this.scale = scale;
    this.tolerance = tolerance;
    for (const row of lagrangian.rows) row.reach = FIRST_REACH * this.sizeOf(row);
  }

  admit(row: Row): void {
    row.reach = NEWCOMER * FIRST_REACH * this.sizeOf(row);
  }

  /** Whether it holds any row's price. */
  binds(): boolean {
    return this.lagrangian.rows.some((_, index) => this.master.isBoxed(index, this.tolerance));
  }

  /** Sets each row's price a share of the way from its centre to the master's price. */
  aim(boldness: number): void {
    for (const row of this.lagrangian.rows)
      row.price = row.idle ? 0 : row.centre + boldness * (row.dual - row.centre);
  }

  /** Widens it where it binds and is still narrow. Returns whether it did. */
  widen(): boolean {
    const narrow = this.lagrangian.rows.filter(
      (row, index) =>
        this.master.isBoxed(index, this.tolerance) && row.reach < WIDEST_UNASKED * this.sizeOf(row),
    );
    for (const row of narrow) row.reach *= WIDENING ** 2;
    return narrow.length > 0;
  }

  /** Moves it to the present prices, and widens it so many times where it binds. */
  recentre(widenings: number): void {
    this.lagrangian.rows.forEach((row, index) => {
      row.centre = row.price;
      row.reach = this.master.isBoxed(index, this.tolerance)
        ? WIDENING ** widenings * row.reach
        : Math.max(NARROWING * row.reach, LEAST_REACH * this.sizeOf(row));
    });
  }

  /** Where it stands, to come back to. */
  centres(): Centres {
    return new Map(this.lagrangian.rows.map((row) => [row, row.centre]));
  }

  returnTo(centres: Centres): void {
    for (const row of this.lagrangian.rows) {
      row.centre = centres.get(row) ?? 0;
      row.reach = FIRST_REACH * this.sizeOf(row);
    }
  }

  private sizeOf({ centre }: Row): number {
    return Math.max(this.scale.price, Math.abs(centre));
  }
}
