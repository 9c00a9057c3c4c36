import type { RowPrices } from '../relaxation';
import type { Row } from '../rows/row';
import { BOX } from '../tuning';

/** The range of one row's price. */
interface Side {
  readonly row: Row;
  centre: number;
  reach: number;
  suspended: boolean;
}

/** Whether the box, rather than the row itself, holds the price of the row at an index. */
export type IsBoxed = (index: number) => boolean;

/**
 * The box around the best prices so far, which keeps a master's prices from swinging. Its rows are
 * in the order of the Lagrangian's.
 */
export class PriceBox {
  private stretched = 0;
  private sides: Side[];
  private readonly typicalPrice: number;

  constructor(rows: readonly Row[], centres: ArrayLike<number>, typicalPrice: number) {
    this.typicalPrice = typicalPrice;
    this.sides = rows.map((row, index) => this.sideOf(row, centres[index], BOX.firstReach));
  }

  add(row: Row): void {
    this.sides.push(this.sideOf(row, 0, BOX.newcomerReach));
  }

  remove(gone: ReadonlySet<Row>): void {
    this.sides = this.sides.filter(({ row }) => !gone.has(row));
  }

  /** Holds the row's price at 0, or lets it go again. */
  suspend(row: Row, suspended: boolean): void {
    const side = this.sides.findLast((each) => each.row === row);
    if (side) side.suspended = suspended;
  }

  isSuspended(index: number): boolean {
    return this.sides[index].suspended;
  }

  /** Lets every price move by at least so many typical prices, until the next call. */
  stretch(factor: number): void {
    this.stretched = factor * this.typicalPrice;
  }

  binds(isBoxed: IsBoxed): boolean {
    return this.sides.some((_, index) => isBoxed(index));
  }

  centre(index: number): number {
    return this.sides[index].centre;
  }

  lowest(index: number): number {
    const { row, centre, reach, suspended } = this.sides[index];
    return suspended
      ? 0
      : Math.max(centre - Math.max(reach, this.stretched), row.equality ? -Infinity : 0);
  }

  highest(index: number): number {
    const { centre, reach, suspended } = this.sides[index];
    return suspended ? 0 : centre + Math.max(reach, this.stretched);
  }

  /** The prices that lie a share of the way from the centre to a master's. */
  towards(prices: ArrayLike<number>, step: number): Float64Array {
    const between = new Float64Array(this.sides.length);
    this.sides.forEach(({ centre, suspended }, index) => {
      if (!suspended) between[index] = centre + step * (prices[index] - centre);
    });
    return between;
  }

  /** Widens it where it binds and is still narrow. Returns whether it did. */
  widen(isBoxed: IsBoxed): boolean {
    const narrow = this.sides.filter(
      ({ centre, reach }, index) =>
        isBoxed(index) && reach < BOX.widestUnasked * this.sizeOf(centre),
    );
    for (const side of narrow) side.reach *= BOX.widening ** 2;
    return narrow.length > 0;
  }

  /** Moves it to these prices, widens it so many times where it binds, and scales it by `others` elsewhere. */
  recentre(
    prices: ArrayLike<number>,
    isBoxed: IsBoxed,
    widenings: number,
    others: number = BOX.narrowing,
  ): void {
    this.sides.forEach((side, index) => {
      const moved = Math.abs(prices[index] - side.centre);
      const reach = Math.max(side.reach, moved);
      side.centre = prices[index];
      side.reach = isBoxed(index)
        ? BOX.widening ** widenings * reach
        : Math.max(others * reach, BOX.leastReach * this.sizeOf(side.centre));
    });
  }

  centres(): RowPrices {
    const centres = new Map<Row, number>();
    for (const { row, centre } of this.sides) if (centre !== 0) centres.set(row, centre);
    return centres;
  }

  returnTo(centres: RowPrices): void {
    for (const side of this.sides) {
      side.centre = centres.get(side.row) ?? 0;
      side.reach = BOX.firstReach * this.sizeOf(side.centre);
    }
  }

  private sideOf(row: Row, centre: number, share: number): Side {
    return { row, centre, reach: share * this.sizeOf(centre), suspended: false };
  }

  private sizeOf(centre: number): number {
    return Math.max(this.typicalPrice, Math.abs(centre));
  }
}
